import { CodeWriter } from '../../../../../core/code-writer.ts';
import { commentLines, quote } from '../../../../../source/java/writing.ts';
import { classesById, type Definition, type Schema } from '../../../model.ts';
import { FLAGS, UNLIMITED } from '../../../table.ts';
import { type Method, planMethods } from './methods.ts';

interface Target {
  packageName: string;
  name: string;
  isBaked: boolean;
}

const GAME = 'marauroa.common.game';
const ENTRY = 'public static void generateRPClasses()';

export function writeClass(schema: Schema, { packageName, name, isBaked }: Target): string {
  const code = new CodeWriter('\t');
  const definitions = schema.classes.flatMap((each) => each.definitions);
  comment(`Made with Questwright from the schema ${quote(schema.name)}. The next export replaces this file.`, code);
  code.line(`package ${packageName};`).gap();
  if (definitions.some(namesFlags)) code.line(`import ${GAME}.Definition;`);
  if (definitions.some(({ type }) => type)) code.line(`import ${GAME}.Definition.Type;`);
  code.line(`import ${GAME}.RPClass;`).gap();

  const groups = planMethods(schema.classes);
  code.block(`public final class ${name}`, () => {
    comment('Call this once, before any object is made. The order of the calls decides the codes on the wire.', code);
    if (isBaked)
      comment('This server bakes its classes: it must call RPClass.bakeAll() once all of them are defined.', code);
    if (groups.length === 1) return writeMethods(ENTRY, groups.flat(), schema, code);

    code.block(ENTRY, () => groups.forEach((_group, index) => code.line(`Part${index + 1}.define();`)));
    groups.forEach((methods, index) => {
      code
        .gap()
        .block(`private static final class Part${index + 1}`, () =>
          writeMethods('static void define()', methods, schema, code),
        );
    });
  });
  return code.toString();
}

/** The method with this head calls the others. */
function writeMethods(head: string, methods: readonly Method[], { classes }: Schema, code: CodeWriter): void {
  code.block(head, () => methods.forEach(({ name }) => code.line(`${name}();`)));
  for (const { name, owner, isFirst, definitions } of methods) {
    const parent = classesById(classes).get(owner.parent ?? '')?.name ?? owner.missingParent;
    code.gap().block(`private static void ${name}()`, () => {
      if (isFirst) comment(owner.comment, code);
      code.line(`RPClass rpclass = ${isFirst ? 'new RPClass' : 'RPClass.getRPClass'}(${quote(owner.name)});`);
      if (isFirst && parent !== undefined) code.line(`rpclass.isA(${quote(parent)});`);
      for (const definition of definitions) {
        comment(definition.comment, code);
        code.line(`rpclass.${callFor(definition)};`);
      }
    });
  }
}

function callFor(definition: Definition): string {
  const { kind, name, type, capacity = UNLIMITED, value } = definition;
  const call = (method: string, ...details: string[]): string =>
    `${method}(${[quote(name), ...details, ...(namesFlags(definition) ? [flagsOf(definition)] : [])].join(', ')})`;
  switch (kind) {
    case 'ATTRIBUTE':
      return call('addAttribute', type ? `Type.${type}` : 'null');
    case 'RPSLOT':
      // Without a capacity before them, Java would take the flags for one.
      return call('addRPSlot', String(capacity));
    case 'RPEVENT':
      return call('addRPEvent');
    case 'RPLINK':
      return call('addRPLink');
    case 'STATIC':
      return call('addStaticAttribute', value === undefined ? 'null' : quote(value));
  }
}

/** Only attributes and slots can be added without flags. */
function namesFlags({ kind, flags }: Definition): boolean {
  return flags.length > 0 || (kind !== 'ATTRIBUTE' && kind !== 'RPSLOT');
}

function flagsOf({ flags }: Definition): string {
  const names = FLAGS.filter((flag) => flags.includes(flag)).map((flag) => `Definition.${flag}`);
  return names.length > 1 ? `(byte) (${names.join(' | ')})` : (names[0] ?? 'Definition.STANDARD');
}

function comment(text: string | undefined, code: CodeWriter): void {
  for (const line of commentLines(text)) code.line(line);
}
