import { defineCodes, type Diagnostic, fileProblem, Refusal } from '../../../../../core/diagnostics.ts';
import { LIMITS } from '../../../../../core/limits.ts';
import {
  calledName,
  type KotlinFile,
  type Node,
  type NodeOf,
  nodesOf,
  placeOf,
} from '../../../../../source/kotlin/tree.ts';
import type { Variable } from '../../../../../world/world.ts';
import { BASE_CLASS } from '../conventions.ts';

const CODES = {
  /** A message is queued behind a menu. The graph shows it after the chosen option's messages. */
  'behind-menu': 'warning',
  /** The engine reads a value once, or while it queues. The graph reads it when play gets there. */
  'read-early': 'warning',
  /** The engine runs an action earlier than the graph can. */
  'runs-early': 'warning',
  /** The graph plays otherwise than the class in some other way, as with a message too long for the engine. */
  'engine-differs': 'warning',
  /** Code that queues messages, such as a loop, is exported again but cannot be played. */
  'kept-as-code': 'warning',
  /** Something is not imported, such as an id that is no constant or a class with a base class of its own. */
  'left-out': 'warning',
} as const;

export const report = defineCodes('ruse-kotlin', CODES);

/** The calls that queue something or start a dialogue: the engine's, and those that our support file adds. */
const ENGINE_FLOW =
  /^(?:(?:npc|player|item|plain|option|close)Message|plainMessageNoContinue|openNewDialogue|startDialogue|queue|execute)$/;
const STAGED_FLOW = /^(?:(?:npc|player|item|plain)Line|then|jump|menu|option)$/;

export type Declaration = NodeOf<'property' | 'function' | 'class'>;

export function isDeclaration(node: Node): node is Declaration {
  return node.kind === 'property' || node.kind === 'function' || node.kind === 'class';
}

/** Declarations by name. What an object declares is also found as `Object.name`. */
export type Names = Map<string, Declaration[]>;

export function namesOf(nodes: Node[]): Names {
  const names: Names = new Map();
  const add = (name: string, node: Declaration): void => void names.set(name, [...(names.get(name) ?? []), node]);
  for (const node of nodes.filter(isDeclaration)) {
    add(node.name, node);
    if (node.kind !== 'class') continue;
    const inner = node.members.flatMap((member) => (isCompanion(member) ? member.members : [member]));
    for (const member of inner.filter(isDeclaration)) {
      add(isCompanion(node) || isPart(node) ? member.name : `${node.name}.${member.name}`, member);
    }
  }
  return names;
}

function isCompanion(node: Node): node is NodeOf<'class'> & { name: 'Companion' } {
  return node.kind === 'class' && node.name === 'Companion';
}

/** One of the inner classes over which a large export is spread. */
export function isPart(node: Node): node is NodeOf<'class'> & { name: `Part${number}` } {
  return node.kind === 'class' && /^Part\d+$/.test(node.name) && node.modifiers.includes('inner');
}

/** One dialogue class: what its code can refer to, and what reading it has found so far. */
export class Unit {
  readonly declaration: NodeOf<'class'>;
  readonly file: KotlinFile;
  /** It extends the class of our support file. */
  readonly isStaged: boolean;
  readonly variables = new Map<Declaration, Variable>();
  /** Declarations whose meaning is now in the graph. */
  readonly understood = new Set<Node>();
  readonly keptCode = new Set<string>();
  private readonly warnings = new Map<string, Diagnostic>();
  private readonly names: Names[];
  private work: number;

  constructor(declaration: NodeOf<'class'>, file: KotlinFile, outerNames: Names[]) {
    this.declaration = declaration;
    this.file = file;
    this.isStaged = declaration.parent?.name === BASE_CLASS;
    this.names = [namesOf(declaration.members), ...outerNames];
    this.work = LIMITS.cardsInDocument + declaration.end - declaration.start;
  }

  /** Looks in the class, then in its file, then in the other files. Several results are overloads. */
  lookUp(name: string): Declaration[] {
    return this.names.find((names) => names.has(name))?.get(name) ?? [];
  }

  /** Whether the code, or a function that it calls, queues a message or starts a dialogue. */
  hasFlow(node: Node): boolean {
    return this.reaches(node, (inner) => {
      const name = inner.kind === 'name' || inner.kind === 'member' ? inner.name : '';
      return ENGINE_FLOW.test(name) || (this.isStaged && STAGED_FLOW.test(calledName(inner) ?? ''));
    });
  }

  /** Searches the code and the declarations that it uses. */
  reaches(root: Node, isWanted: (node: Node) => boolean): boolean {
    const reached = new Set([root]);
    for (const code of reached) {
      for (const node of nodesOf(code)) {
        if (isWanted(node)) return true;
        if (node.kind !== 'name') continue;
        for (const used of this.lookUp(node.name)) if (used.kind !== 'class') reached.add(used);
      }
    }
    return false;
  }

  /** Helpers and constants are written out at each use, so a small file could grow without bound. */
  spend(node: Node, depth: number): void {
    if (depth > LIMITS.nesting) refuse(`This is nested deeper than the limit of ${LIMITS.nesting}.`, node);
    if (--this.work < 0) refuse(`With its helpers written out, this passes the limit of ${CARD_LIMIT} rows.`, node);
  }

  warn(code: keyof typeof CODES, message: string, node: Node): void {
    const place = placeOf(node);
    this.warnings.set(`${place.file} ${place.line} ${message}`, report(code, message, place));
  }

  diagnostics(): Diagnostic[] {
    return [...this.warnings.values()].sort((a, b) => (a.place.line ?? 0) - (b.place.line ?? 0));
  }
}

export const CARD_LIMIT = LIMITS.cardsInDocument.toLocaleString('en');

export function refuse(message: string, node: Node): never {
  throw new Refusal(fileProblem('too-large', message, placeOf(node)));
}
