import { commentLines, KEYWORDS, quote, wordsOf } from '../../../../../source/kotlin/writing.ts';
import type { Variable, World } from '../../../../../world/world.ts';
import { type Dialogue, type Npc, npcName } from '../../../model.ts';
import { pascalCase, TAKEN_MEMBER_NAMES } from '../conventions.ts';
import { KOTLIN } from './dialect.ts';
import { ExpressionWriter, Unwritable, writeId } from '../../../../../source/expression-writer.ts';
import type { Lines } from './lines.ts';

const KOTLIN_TYPES = { boolean: 'Boolean', number: 'Double', text: 'String' };

/** The names, properties and imports of one class, gathered while its cards are written. */
export class Declarations {
  readonly world: World;
  readonly expressions = new ExpressionWriter(KOTLIN, this);
  /** By the name that each brings in. */
  private readonly imports = new Map<string, string>();
  private readonly variables = new Map<Variable, string>();
  private readonly npcs = new Map<string, { property: string; lines: Lines }>();
  private readonly takenNames: Set<string>;
  private readonly lastNumbers = new Map<string, number>();

  constructor({ kotlin }: Dialogue, world: World) {
    this.world = world;
    this.takenNames = new Set([...TAKEN_MEMBER_NAMES, ...wordsOf(kotlin?.members ?? '')].map(accessorKey));
    for (const name of kotlin?.imports ?? []) this.addImport(name.trim().replace(/^import\s+|\s*;$/g, ''));
  }

  /** The first import of a name wins, so a dialogue's own can stand in for one that its server keeps elsewhere. */
  addImport(name: string): void {
    const key = name.endsWith('*') ? name : wordsOf(name).at(-1);
    if (key && !this.imports.has(key)) this.imports.set(key, name);
  }

  importLines(): Lines {
    return [...this.imports.values()].sort().map((name) => `import ${name}`);
  }

  /** A name that nothing else in the class has. */
  claim(wanted: string): string {
    let name = wanted;
    let number = this.lastNumbers.get(wanted) ?? 1;
    while (this.takenNames.has(accessorKey(name))) name = `${wanted}${++number}`;
    this.lastNumbers.set(wanted, number);
    this.takenNames.add(accessorKey(name));
    return name;
  }

  propertyOf(variable: Variable): string {
    const property = this.variables.get(variable) ?? this.claim(propertyName(variable.name, 'variable'));
    this.variables.set(variable, property);
    return property;
  }

  npcProperty(npc: Npc): string {
    const name = npcName(npc, this.world);
    const key = `${npc.id} ${name}`;
    let known = this.npcs.get(key);
    if (!known) {
      const property = this.claim(propertyName(name.replace(/^NPC\b/, 'npc'), 'npc'));
      known = { property, lines: [...commentLines(name), `private val ${property} = ${writeId(npc.id)}`] };
      this.npcs.set(key, known);
    }
    return known.property;
  }

  /** The NPCs' ids, then the variables. */
  propertySections(): Lines[] {
    const variables: Lines = [];
    // A formula can add variables to the map, and this loop gets to them too.
    for (const [variable, property] of this.variables) {
      for (const line of [...commentLines(variable.comment), this.declaration(variable, property)])
        variables.push(line);
    }
    return [[...this.npcs.values()].flatMap(({ lines }) => lines), variables];
  }

  private declaration({ name, type, initial, formula }: Variable, property: string): string {
    if (formula === undefined) {
      return `private var ${property} by variable(${quote(name)}, ${this.expressions.value(initial)})`;
    }
    const head = `private val ${property}: ${KOTLIN_TYPES[type]} by computed<${KOTLIN_TYPES[type]}>(${quote(name)})`;
    try {
      return `${head} { ${this.expressions.expression(formula, type)} }`;
    } catch (error) {
      if (!(error instanceof Unwritable)) throw error;
      return `${head} { error(${quote(`This formula has an error: ${formula}`)}) }`;
    }
  }
}

function propertyName(title: string, kind: string): string {
  const words = pascalCase(title);
  const name = words.charAt(0).toLowerCase() + words.slice(1);
  // The Kotlin grammar that reads exports back takes the start of `in_debt` for the keyword.
  const isUsable = /^(?!(?:in|is|as)[\d_])[a-z]/.test(name) && !KEYWORDS.includes(name);
  return isUsable ? name : kind + words;
}

/** The JVM gives `met`, `Met` and `isMet` the same setter. */
function accessorKey(name: string): string {
  return name.replace(/^is(?=[^a-z])/, '').toLowerCase();
}
