import type { Diagnostic } from '../../../../../core/diagnostics.ts';
import type { Id } from '../../../../../core/ids.ts';
import { loadJavaParser } from '../../../../../source/java/parse.ts';
import {
  blockCommentAbove,
  childOf,
  childrenOf,
  commentAbove,
  hasModifier,
  nameOf,
  type Node,
  nodesOf,
  partOf,
  placeOf,
  quoted,
  sourceOf,
} from '../../../../../source/java/tree.ts';
import { EMPTY_WORLD, findListing, type World } from '../../../../../world/world.ts';
import type { Origin, ReadFiles } from '../../../../format.ts';
import { newCommand } from '../../../build.ts';
import { type Command, usageOf } from '../../../model.ts';
import { methodsFor } from '../export/body.ts';
import { SUPPORT_CLASS } from '../export/support.ts';
import { type Notes, notesIn } from '../notes.ts';
import { report } from '../report.ts';
import { annotationOn, readAnnotation } from './annotation.ts';
import { BodyReader } from './body.ts';
import { keptJava } from './kept.ts';
import { trapsIn } from './traps.ts';
import { NotUnderstood, shapeOf, squeezed } from './understanding.ts';

export const read: ReadFiles = async (files, { library, loadWasm }) => {
  const parse = await loadJavaParser(loadWasm);
  const documents: Command[] = [];
  const diagnostics: Diagnostic[] = [];
  const origins = new Map<Id, Origin>();
  const allNotes: Notes[] = [];
  for (const root of files.map(parse)) {
    const notes = notesIn(root.file.text);
    allNotes.push(notes);
    const types = [...nodesOf(root)].filter(({ type }) => type === 'class_declaration');
    const found = types.flatMap((type) => {
      const run = runOf(type);
      // A class within a command stays among that command's members.
      const isWithin = types.some((outer) => outer.start < type.start && outer.end > type.end && runOf(outer));
      return run && !isWithin ? [{ type, run }] : [];
    });
    if (found.length === 0 && !types.some((type) => nameOf(type) === SUPPORT_CLASS)) {
      const message = 'No class here has a method run(Player, String[]), so there is no command to import.';
      diagnostics.push(report('no-command', message, placeOf(types[0] ?? root)));
    }
    for (const { type, run } of found) {
      const command = readClass(root, type, run, notes, diagnostics);
      documents.push(command);
      origins.set(command.id, placeOf(annotationOn(run) ?? type));
    }
  }
  const variables = new Map(allNotes.flatMap((notes) => notes.variables ?? []).map((each) => [each.name, each]));
  const items = new Map(allNotes.flatMap((notes) => notes.items ?? []).map((each) => [each.name, each]));
  const added = [...items.values()].filter(({ name }) => !findListing(library.items, name));
  return {
    documents,
    diagnostics,
    origins,
    variables: [...variables.values()],
    ...(added.length > 0 && { items: { complete: false, entries: added } }),
  };
};

function runOf(type: Node): Node | undefined {
  return childrenOf(childOf(type, 'class_body'), 'method_declaration').find((method) => {
    const parameters = childOf(method, 'formal_parameters');
    return (
      nameOf(method) === 'run' &&
      childOf(method, 'block') &&
      parameters?.children.length === 2 &&
      /Player.*,.*String/.test(shapeOf(parameters))
    );
  });
}

function readClass(root: Node, type: Node, run: Node, notes: Notes, diagnostics: Diagnostic[]): Command {
  diagnostics.push(...trapsIn(type, run));
  const { usage, ...declared } = readAnnotation(annotationOn(run) ?? annotationOn(type), type, diagnostics);
  const comment = commentAbove(type) ?? blockCommentAbove(type);
  const command: Command = { ...newCommand(notes.title ?? nameOf(type)), ...declared, ...(comment && { comment }) };
  const others = root.children.filter(
    (node) => /^(?:class|enum|interface)_declaration$/.test(node.type) && !runOf(node) && !hasModifier(node, 'public'),
  );
  const world: World = {
    ...EMPTY_WORLD,
    variables: notes.variables ?? [],
    items: { complete: false, entries: notes.items ?? [] },
  };
  try {
    const extra = childOf(type, 'superclass') ?? others[0];
    if (extra) throw new NotUnderstood(extra);
    Object.assign(command, new BodyReader(run, usage ?? '', world).read(constantsOf(type, run), partOf(run, -1)));
  } catch (error) {
    if (!(error instanceof NotUnderstood)) throw error;
    command.java = keptJava(root, type, run, others);
    const message = `${quoted(error.node)} ${error.message}, so ${nameOf(type)} is kept as Java. It is exported again, but not played.`;
    diagnostics.push(report('kept-as-written', message, placeOf(error.node)));
  }
  return usage === undefined || usage === usageOf(command) ? command : { ...command, usage };
}

/** Throws at a member that is neither a private constant nor one of the export's own methods. */
function constantsOf(type: Node, run: Node): Node[] {
  const ours = squeezed(methodsFor(sourceOf(run)).join(''));
  return partOf(type, -1).children.filter((member) => {
    if (member === run || ours.includes(shapeOf(member)) || shapeOf(member) === `public${nameOf(type)}(){}`)
      return false;
    if (member.type === 'field_declaration' && hasModifier(member, 'final') && !hasModifier(member, 'public'))
      return true;
    throw new NotUnderstood(member);
  });
}
