import type { TextFile } from '../../../../../core/decode.ts';
import type { Diagnostic } from '../../../../../core/diagnostics.ts';
import { shortened } from '../../../../../core/names.ts';
import { loadKotlinParser } from '../../../../../source/kotlin/parse.ts';
import {
  calledName,
  type KotlinFile,
  type Node,
  type NodeOf,
  placeOf,
  sourceOf,
} from '../../../../../source/kotlin/tree.ts';
import type { ImportContext, Imported } from '../../../../format.ts';
import type { Library } from '../../../../library.ts';
import { isDialogue, type Link } from '../../../model.ts';
import { BASE_CLASS, classNameOf } from '../conventions.ts';
import { type Batch, ClassReader } from './class-reader.ts';
import { isUnderstood } from './members.ts';
import type { Scope } from './scope.ts';
import { isDeclaration, namesOf, report, Unit } from './unit.ts';
import { readConstant } from './values.ts';

export async function read(texts: TextFile[], { library, loadWasm }: ImportContext): Promise<Imported> {
  const parse = await loadKotlinParser(loadWasm);
  const parsed = texts.map(parse);
  const files = parsed.filter((file) => !isSupportFile(file));
  const batch: Batch = {
    origins: new Map(),
    pending: [],
    linkToClass(making, scope) {
      const namesakes = readers.filter(({ unit }) => unit.declaration.name === calledName(making));
      const reader = namesakes.find(({ unit }) => unit.file === scope.unit.file) ?? namesakes[0];
      return reader ? reader.linkFor(making, scope) : linkIntoProject(making, scope, library);
    },
  };

  const allNames = namesOf(files.flatMap((file) => file.declarations));
  const readers: ClassReader[] = files.flatMap((file) => {
    const names = [namesOf(file.declarations), allNames];
    return file.declarations.filter(isDialogueClass).map((node) => new ClassReader(new Unit(node, file, names), batch));
  });
  for (const reader of readers) reader.begin();
  // The loop also meets the work that is added on the way.
  for (const readCard of batch.pending) readCard();

  const documents = readers.map((reader) => reader.finish());
  const units = readers.map(({ unit }) => unit);
  const variables = new Map(
    units.flatMap((unit) => [...unit.variables.values()]).map((variable) => [JSON.stringify(variable), variable]),
  );
  return {
    documents,
    variables: [...variables.values()],
    diagnostics: [
      ...units.flatMap((unit) => unit.diagnostics()),
      ...leftOut(files, units),
      ...(units.length === 0 ? parsed.map(holdsNothing) : []),
    ],
    origins: batch.origins,
  };
}

function isSupportFile({ declarations }: KotlinFile): boolean {
  return declarations.some((node) => node.kind === 'class' && node.name === BASE_CLASS);
}

function isDialogueClass(node: Node): node is NodeOf<'class'> {
  return (
    node.kind === 'class' &&
    !node.modifiers.includes('abstract') &&
    ['Dialogue', BASE_CLASS].includes(node.parent?.name ?? '')
  );
}

/** A class that is not among the files may be a dialogue that the project already has. */
function linkIntoProject(making: NodeOf<'call'>, scope: Scope, library: Library): Link | undefined {
  const dialogue = Object.values(library.documents)
    .filter(isDialogue)
    .find(({ name }) => classNameOf(name) === calledName(making));
  const [, stage, ...more] = making.args;
  const name = readConstant(stage?.value, scope);
  const entry = more.length === 0 && dialogue?.entries.find((each) => !stage || each.name === name);
  return dialogue && entry ? { type: 'entry', dialogue: dialogue.id, entry: entry.id } : undefined;
}

function leftOut(files: KotlinFile[], units: Unit[]): Diagnostic[] {
  const understood = new Set(units.flatMap((unit) => [unit.declaration, ...unit.understood]));
  return files
    .flatMap(({ declarations }) => declarations.filter((node) => !isUnderstood(node, { understood })))
    .map((node) => {
      const name = isDeclaration(node) ? node.name : `“${shortened(sourceOf(node), 40)}”`;
      const message = `${name} is not imported, or only the constants that dialogues use. Only classes that extend Dialogue directly become dialogues.`;
      return report('left-out', message, placeOf(node));
    });
}

function holdsNothing({ source }: KotlinFile): Diagnostic {
  return report('left-out', 'This file holds no dialogue.', { file: source.path, line: 1 });
}
