// Reads `run` as checks of the arguments, then one condition, then actions.
import { Unwritable } from '../../../../../source/expression-writer.ts';
import {
  childOf,
  childrenOf,
  commentAbove,
  commentBeside,
  nameOf,
  type Node,
  partOf,
  sourceOf,
  typeOf,
} from '../../../../../source/java/tree.ts';
import { print } from '../../../../../world/expression/print.ts';
import type { Expression } from '../../../../../world/expression/tree.ts';
import type { World } from '../../../../../world/world.ts';
import type { Command } from '../../../model.ts';
import { USUAL_REFUSAL } from '../../../play/step.ts';
import { scriptWriter } from '../export/script.ts';
import { ArgumentReader } from './arguments.ts';
import { ExpressionReader } from './expressions.ts';
import { NotUnderstood, resultOf, shapeOf, squeezed, statementsIn } from './understanding.ts';

type Script = Pick<Command, 'arguments' | 'condition' | 'refusal' | 'actions'>;

export class BodyReader {
  private readonly script: Omit<Script, 'arguments'> = { actions: [] };
  private readonly words: ArgumentReader;
  private readonly expressions: ExpressionReader;
  private readonly player: string;
  private readonly world: World;
  /** A teleport stops the walk by itself, so this call needs one. */
  private stopsWalking?: Node;
  private hasReturned = false;
  /** The constants that Java variables hold. */
  private readonly initials = new Map<string, Node>();
  /** Statements that were read as the other way of an `if` before them. */
  private readonly taken = new Set<Node>();

  constructor(run: Node, usage: string, world: World) {
    const names = childOf(run, 'formal_parameters')?.children.map(nameOf) ?? [];
    this.player = names[0] ?? '';
    this.world = world;
    this.words = new ArgumentReader(names[1] ?? '', usage);
    this.expressions = new ExpressionReader(this.player, this.words);
  }

  /** Throws `NotUnderstood`. */
  read(constants: readonly Node[], body: Node): Script {
    for (const field of constants) this.declaration(field);
    this.statements(body.children);
    if (!this.hasReturned) throw new NotUnderstood(body);
    if (this.stopsWalking && !this.script.actions.some((action) => action.startsWith('teleport(')))
      throw new NotUnderstood(this.stopsWalking);
    return { ...this.script, arguments: this.words.all() };
  }

  private statements(all: readonly Node[]): void {
    for (let index = 0, node = all[0]; node; node = all[index]) {
      if (this.taken.has(node)) return;
      if (this.hasReturned) throw new NotUnderstood(node);
      const noted = this.notedAction(node, all.slice(index));
      if (noted === 0) this.statement(node, all.slice(index + 1));
      index += noted || 1;
    }
  }

  private statement(node: Node, following: readonly Node[]): void {
    if (resultOf([node]) === 'SUCCESS') this.hasReturned = true;
    else if (node.type === 'try_statement') this.guarded(node);
    else if (node.type === 'if_statement') this.branch(node, following);
    else if (node.type === 'local_variable_declaration') this.declaration(node);
    else if (node.type !== 'expression_statement') throw new NotUnderstood(node);
    else if (shapeOf(node) === `${this.player}.resetWalkSteps();`) this.stopsWalking = node;
    else {
      const inner = partOf(node, 0);
      if (inner.type === 'assignment_expression' && inner.words[0] === '=')
        this.hold(partOf(inner, 0), partOf(inner, 1), node);
      else this.addAction(this.writable(node, print(this.expressions.call(inner)), 'action'));
    }
  }

  private addAction(source: string): void {
    this.script.actions.push(source);
    this.words.isLate = true;
  }

  private declaration(node: Node): void {
    if (!/^(?:int|Integer|String|var)$/.test(typeOf(node))) throw new NotUnderstood(node);
    for (const { children } of childrenOf(node, 'variable_declarator')) {
      if (children[0] && children[1]) this.hold(children[0], children[1], node);
    }
  }

  private hold(variable: Node, value: Node, statement: Node): void {
    const name = sourceOf(variable);
    if (variable.type !== 'identifier') throw new NotUnderstood(statement);
    const argument = this.words.read(value, /^\$(\S+)$/.exec(commentBeside(statement) ?? '')?.[1] ?? name);
    this.initials.delete(name);
    if (argument) return void this.words.held.set(name, argument);
    const constant = this.expressions.value(value);
    if (constant.type !== 'literal') throw new NotUnderstood(statement);
    this.words.held.delete(name);
    this.initials.set(name, value);
    this.expressions.constants.set(name, constant);
  }

  private guarded(node: Node): void {
    const [block, ...clauses] = node.children;
    const results = clauses.map((clause) => {
      const result = clause.type === 'catch_clause' ? resultOf(partOf(clause, -1).children) : undefined;
      if (result !== 'INVALID_ARGS' && result !== 'EXCEPTION') throw new NotUnderstood(clause);
      const caught = sourceOf(partOf(clause, 0));
      return /\b(?:Throwable|(?:NumberFormat|IllegalArgument|Runtime)?Exception)\b/.test(caught) ? result : undefined;
    });
    const outer = this.words.catchesBadNumbers;
    const first = results.find(Boolean);
    this.words.catchesBadNumbers = first ? first === 'INVALID_ARGS' : outer;
    this.statements(block?.children ?? []);
    this.words.catchesBadNumbers = outer;
  }

  /** One way leads to a refusal, and the other goes on. `following` is what comes after the `if`. */
  private branch(node: Node, following: readonly Node[]): void {
    const test = partOf(node, 0);
    const then = statementsIn(partOf(node, 1));
    const otherwise = node.children[2] ? statementsIn(node.children[2]) : undefined;
    if (!otherwise && this.takesOptional(test, then)) return;
    const isRefusal = (statements: readonly Node[]): boolean =>
      /^(?:INVALID_ARGS|NO_RIGHTS)$/.test(resultOf(statements.slice(-1)) ?? '');
    const refused = isRefusal(then);
    const [refusing, going] = refused ? [then, otherwise ?? []] : [otherwise ?? following, then];
    if (resultOf(refusing) === 'INVALID_ARGS') this.words.refuse(test, refused);
    else this.condition(node, refusing, refused);
    this.statements(going);
    if (refused || otherwise) return;
    if (!this.hasReturned) throw new NotUnderstood(node);
    for (const statement of following) this.taken.add(statement);
  }

  /** For `int amount = 1; if (args.length > 1) amount = …`. */
  private takesOptional(test: Node, then: readonly Node[]): boolean {
    const assignment = then.length === 1 ? childOf(then[0], 'assignment_expression') : undefined;
    if (assignment?.words[0] !== '=') return false;
    const name = sourceOf(partOf(assignment, 0));
    const initial = this.initials.get(name);
    const argument = initial && this.words.optional(test, partOf(assignment, 1), initial, name);
    if (argument) this.words.held.set(name, argument);
    this.initials.delete(name);
    return argument !== undefined;
  }

  private condition(statement: Node, [said, ...rest]: readonly Node[], refused: boolean): void {
    if (said?.type !== 'expression_statement' || resultOf(rest) !== 'NO_RIGHTS' || this.words.isLate)
      throw new NotUnderstood(statement);
    this.words.isLate = true;
    const { name, args } = this.expressions.call(partOf(said, 0));
    const refusal = name === 'message' && args[0]?.type === 'literal' ? args[0].value : undefined;
    if (typeof refusal !== 'string') throw new NotUnderstood(said);
    if (refusal !== USUAL_REFUSAL) this.script.refusal = refusal;

    const test = partOf(statement, 0);
    const noted = commentAbove(statement) ?? '';
    if (refused && `!(${this.javaOf(noted, 'condition')})` === shapeOf(test)) {
      this.script.condition = noted;
      return;
    }
    const tree = this.expressions.value(test);
    const opposite: Expression = tree.type === 'not' ? tree.operand : { type: 'not', operand: tree };
    this.script.condition = this.writable(test, print(refused ? opposite : tree), 'condition');
  }

  /** The comment that the export wrote counts only while the code under it is still what it gives. */
  private notedAction(first: Node, following: readonly Node[]): number {
    const noted = commentAbove(first);
    const java = noted && this.javaOf(noted, 'action');
    if (!java) return 0;
    for (const [index, { file, end }] of following.entries()) {
      const code = squeezed(file.text.slice(first.start, end));
      if (code.length > java.length + 1) break;
      if (code !== `${java};` && code !== java) continue;
      this.addAction(noted);
      return index + 1;
    }
    return 0;
  }

  private writable(node: Node, source: string, role: 'action' | 'condition'): string {
    if (this.javaOf(source, role, true) === undefined) throw new NotUnderstood(node);
    return source;
  }

  private javaOf(source: string, role: 'action' | 'condition', withUnnamed = false): string | undefined {
    const held = withUnnamed ? this.words.known().map((each) => ['held', each] as const) : [...this.words.held];
    const locals = held.map(([javaName, { name, type }]) => ({
      name,
      javaName,
      type: type === 'whole' ? type : ('text' as const),
    }));
    const writer = scriptWriter(this.world, locals);
    try {
      return squeezed(role === 'action' ? writer.action(source) : writer.expression(source, 'boolean'));
    } catch (error) {
      if (error instanceof Unwritable) return undefined;
      throw error;
    }
  }
}
