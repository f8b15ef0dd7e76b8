import type { InputFile } from '../../../../core/decode.ts';
import type { Diagnostic } from '../../../../core/diagnostics.ts';
import type { Id } from '../../../../core/ids.ts';
import { counted, shortened } from '../../../../core/names.ts';
import type { ImportContext, Imported, Origin } from '../../../format.ts';
import type { Library } from '../../../library.ts';
import { newSchema } from '../../build.ts';
import { classListOf, type RPClass } from '../../engine/classes.ts';
import { classesFrom, isSchema, parentsFirst, type SchemaClass } from '../../model.ts';
import { BUILT_INS, type TableDefinition } from '../../table.ts';
import { KIND_NOUNS } from '../../wording.ts';
import { report, schemaNameFor } from '../common.ts';
import { type Declared, declarationsOf, isBuiltIn } from './declarations.ts';
import { parseClassList, type WireRow } from './parse.ts';
import { hiddenRepeats, inOrder } from './repeats.ts';

const STAND_IN = 'Stands in for a repeat that baking had hidden, so that later codes stay as they were.';

export function readClassLists(files: InputFile[], { library }: ImportContext): Imported {
  const lists = files.map((file) => {
    const { classes, diagnostics } = parseClassList(file);
    return { origin: { file: file.path, line: 1 }, declared: declarationsOf(classes), diagnostics };
  });
  const traces = lists.flatMap(({ declared }) => declared.flatMap(({ isBaked }) => isBaked ?? []));
  const setsBaking = traces.length > 0 && traces.every(Boolean) && isUndecided(library);

  const origins = new Map<Id, Origin>();
  const found: Diagnostic[][] = [];
  const documents = lists.map(({ origin, declared, diagnostics }) => {
    const repeats = hiddenRepeats(declared);
    const classes = classesOf(declared, repeats);
    const schema = newSchema(schemaNameFor(origin.file), classes);
    origins.set(schema.id, origin);
    const { all } = classListOf(classes, false);
    const defined = new Map(parentsFirst(classes).map((each, index) => [each, all[index]]));
    const rebuilt = classes.map((each) => defined.get(each));
    found.push(
      bakingNotes(declared, library, setsBaking, origin),
      diagnostics,
      declared.flatMap((each, index) => differences(each, repeats[index] ?? [], rebuilt[index], origin)),
    );
    return schema;
  });
  return { documents, origins, diagnostics: found.flat(), ...(setsBaking && { bakesClasses: true }) };
}

/** The setting changes what every schema means, so a file decides it only while there is none. */
function isUndecided({ bakesClasses, documents }: Library): boolean {
  return bakesClasses === undefined && !Object.values(documents).some(isSchema);
}

function classesOf(declared: readonly Declared[], repeats: readonly WireRow[][]): SchemaClass[] {
  const marked = (row: WireRow): WireRow => {
    const definition: TableDefinition & { comment: string } = { ...row.definition, comment: STAND_IN };
    return { ...row, definition };
  };
  return classesFrom(
    declared.map((each, index) => ({
      ...each,
      definitions: inOrder(each.own, repeats[index]?.map(marked) ?? []).map(({ definition }) => definition),
    })),
  );
}

function bakingNotes(
  declared: readonly Declared[],
  library: Library,
  setsBaking: boolean,
  origin: Origin,
): Diagnostic[] {
  const [baked, unbaked] = [true, false].map((wanted) => declared.find(({ isBaked }) => isBaked === wanted));
  const note = (message: string): Diagnostic[] => [report('baking', message, origin)];
  if (baked && unbaked) {
    return note(
      `The class “${baked.name}” is baked and “${unbaked.name}” is not. A project bakes all classes or none.`,
    );
  }
  if (baked && library.bakesClasses !== true) {
    const setting = setsBaking
      ? 'The project is set to bake too.'
      : 'The project is not set to bake: set it so if the server does.';
    return note(`These classes were baked, so their inherited rows are taken out. ${setting}`);
  }
  return unbaked && library.bakesClasses ? note('These classes are not baked, though the project is set to bake.') : [];
}

/** Where the schema's class is not the file's. */
function differences(
  declared: Declared,
  repeats: WireRow[],
  rebuilt: RPClass | undefined,
  origin: Origin,
): Diagnostic[] {
  const { name, offset, rows, own, collisions } = declared;
  const subject = `The class “${name}” at offset ${offset}`;
  const found = collisions.map(([{ definition, code }, other]) => {
    const message = `${subject} gives code ${signed(code)} to the ${KIND_NOUNS[definition.kind]}s “${other.definition.name}” and “${definition.name}”, so one arrives as the other. That comes of a late isA, or of a parent that grew after it. The schema gives each a code of its own.`;
    return report('code-collision', message, origin);
  });
  if (rows.filter(isBuiltIn).length !== BUILT_INS.length) {
    const message = `${subject} does not have Marauroa’s four built-in attributes as they should be. In a schema every class has them.`;
    found.push(report('left-out', message, origin));
  }
  if (repeats.length > 0) {
    const listed = repeats.map(({ definition, code }) => `“${definition.name}” at code ${signed(code)}`).join(', ');
    const message = `${subject} repeated an inherited name, which baking has hidden. The file does not say for sure which. To keep the codes, the schema repeats ${shortened(listed, 200)}.`;
    found.push(report('hidden-repeat', message, origin));
  }
  const moved = inOrder(own, repeats).flatMap(({ definition, code }, index) => {
    const now = rebuilt?.declared[index]?.code;
    return now === signed(code)
      ? []
      : `“${definition.name}” has code ${signed(code)} in the file and ${now} in the schema`;
  });
  if (moved.length > 0) {
    const more = moved.length > 1 ? `, and ${counted(moved.length - 1, 'more code differs', 'more codes differ')}` : '';
    found.push(
      report(
        'code-changed',
        `${subject} has codes that do not run on from its parent’s, as a schema’s do: ${moved[0]}${more}.`,
        origin,
      ),
    );
  }
  return found;
}

function signed(code: number): number {
  return (code << 16) >> 16;
}
