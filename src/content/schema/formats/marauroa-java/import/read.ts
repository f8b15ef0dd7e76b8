import { readUnit, type Unit } from '../../../../../source/java/classes.ts';
import { loadJavaParser } from '../../../../../source/java/parse.ts';
import { Program } from '../../../../../source/java/program.ts';
import { childOf, nameOf, type Node, nodesOf, placeOf, quoted } from '../../../../../source/java/tree.ts';
import type { Imported, ReadFiles } from '../../../../format.ts';
import type { Document } from '../../../../library.ts';
import { newSchema } from '../../../build.ts';
import { assemble } from './assemble.ts';
import type { Draft } from './drafts.ts';
import type { Engine } from './engine.ts';
import { reportOrdering } from './ordering.ts';
import { exportedName } from './own-export.ts';
import { report } from './reports.ts';
import { isSite, mentionsClasses } from './sites.ts';
import { followStartUp } from './start-up.ts';

export const read: ReadFiles = async (files, { library, loadWasm }) => {
  const parse = await loadJavaParser(loadWasm);
  const units = files
    .map(parse)
    .map(readUnit)
    .filter((unit) => !isEngine(unit));
  const exports = units.filter(({ root }) => exportedName(root.file.text) !== undefined);
  const own = exports.map(readExport);
  const schemas = own.flatMap(({ documents = [] }) => documents);
  const written = units.filter((unit) => !exports.includes(unit));
  const rest = readUnits(written, [...schemas, ...Object.values(library.documents)]);
  const [changed] = rest.extended ?? [];
  const parts = [...own, rest];
  const diagnostics = parts.flatMap((part) => part.diagnostics ?? []);
  const first = written.find(({ root }) => mentionsClasses(root.file));
  if (first && own.length === 0 && !rest.origins && diagnostics.length === 0) {
    diagnostics.push(report('no-class', 'This file defines no RPClass and adds to none.', placeOf(first.root)));
  }
  return {
    documents: [...schemas.map((each) => (each.id === changed?.id ? changed : each)), ...(rest.documents ?? [])],
    extended: changed && Object.hasOwn(library.documents, changed.id) ? [changed] : [],
    diagnostics,
    origins: new Map(parts.flatMap(({ origins = [] }) => [...origins])),
  };
};

/** Each exported file was a schema of its own, and becomes one again. */
function readExport(unit: Unit): Imported {
  const imported = readUnits([unit], []);
  const name = exportedName(unit.root.file.text) ?? '';
  const [schema = newSchema(name, [])] = imported.documents ?? [];
  return { ...imported, documents: [{ ...schema, name }] };
}

function readUnits(units: readonly Unit[], existing: readonly Document[]): Imported {
  const engine = followStartUp(new Program(units));
  const { drafts, reports } = engine;
  const roots = units.map(({ root }) => root).filter(({ file }) => mentionsClasses(file));
  for (const root of roots) reportUnfollowed(root, engine);
  reportOrdering(drafts, reports);

  const main = largestGroup(drafts);
  const mainFile = main[0]?.made?.entry.file;
  const name = classNameOf(roots.find(({ file }) => file === mainFile)) || 'Classes';
  if (main.some(({ made }) => made?.node.file !== mainFile) && main.length > 2 * (drafts.length - main.length)) {
    for (const { made, name: stray } of drafts.filter((draft) => !main.includes(draft))) {
      const message = `${name} registers the other classes but not “${stray}”, so the server may not have it. It is kept.`;
      if (made) reports.add('not-registered', message, made.node);
    }
  }
  const imported = assemble(engine, name, existing);
  return { ...imported, diagnostics: reports.all };
}

/** The importer stands in for these, even when Marauroa's own sources are among the files. */
function isEngine(unit: Unit): boolean {
  return (
    unit.package === 'marauroa.common.game' && /^(?:RPClass|Definition|DefaultRPClass)$/.test(classNameOf(unit.root))
  );
}

function classNameOf(root: Node | undefined): string {
  const declaration = childOf(root, 'class_declaration', 'enum_declaration', 'interface_declaration');
  return declaration ? nameOf(declaration) : '';
}

function reportUnfollowed(root: Node, { followed, reports }: Engine): void {
  for (const node of nodesOf(root)) {
    if (followed.has(node) || !isSite(node, root)) continue;
    const message = `${quoted(node)} is left out: it is not reached as the classes are defined, or its class could not be worked out.`;
    reports.add('left-out', message, node);
  }
}

/** The classes of the entry that makes the most. */
function largestGroup(drafts: readonly Draft[]): Draft[] {
  const entries = [...new Set(drafts.map(({ made }) => made?.entry))];
  const groups = entries.map((entry) => drafts.filter(({ made }) => made?.entry === entry));
  return groups.reduce((best, group) => (group.length > best.length ? group : best), []);
}
