import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { addArgument } from '../../content/command/edits.ts';
import { newCard, newLine, toCard } from '../../content/dialogue/build.ts';
import * as dialogue from '../../content/dialogue/edits.ts';
import { portsOf } from '../../content/dialogue/model.ts';
import { addEntry } from '../../content/hooks/edits.ts';
import { newTransition } from '../../content/npc/build.ts';
import * as npc from '../../content/npc/edits.ts';
import * as schema from '../../content/schema/edits.ts';
import { DEFINITION_KINDS } from '../../content/schema/table.ts';
import { newId } from '../../core/ids.ts';
import { changesBetween, readProject, withChanges, writeProject } from '../../project/files.ts';
import { KINDS } from '../../project/kinds.ts';
import { documentsOf } from '../../project/project.ts';
import { renameRefusal, withSymbolRenamed } from '../../project/rename.ts';
import { findMatches, withReplacements } from '../../project/replace.ts';
import { sampleProject } from '../../project/sample/index.ts';
import { symbolsOf } from '../../project/symbols.ts';
import { createDocument, deleteDocument, duplicateDocument } from './documents.ts';
import { renameDocument } from './renaming.ts';
import { commit, edit, redo, showProject, undo, useStudio } from './studio.ts';

vi.stubGlobal('document', {});

const project = () => useStudio.getState().project;

/** An edit of some document of one kind. `pick` takes one of a list, or of a record's values. */
const ofKind = (kind, change) => (pick, text) => {
  const chosen = pick(documentsOf(project()).filter((each) => each.kind === kind));
  if (chosen) edit('Edit', ({ documents }) => change(documents[chosen.id], pick, text));
};
const ofCard = (change) =>
  ofKind('dialogue', (draft, pick, text) => pick(draft.cards) && change(pick(draft.cards), draft, pick, text));
const ofClass = (change) =>
  ofKind('schema', (draft, pick) => pick(draft.classes) && change(pick(draft.classes).id, draft, pick));
const ofDocument = (change) => (pick, text) =>
  pick(documentsOf(project())) && change(pick(documentsOf(project())), text);

const EDITS = [
  (pick, text) => createDocument(pick(KINDS), text),
  ofDocument(duplicateDocument),
  ofDocument(renameDocument),
  ofDocument(deleteDocument),
  (pick, text) => {
    const symbol = pick(symbolsOf(project()));
    if (symbol && !renameRefusal(project(), symbol, text)) commit('Rename', withSymbolRenamed(project(), symbol, text));
  },
  (pick, text) => {
    const matches = findMatches(project(), { text: pick(['the', 'oil', 'e']) }, text);
    commit('Replace', withReplacements(project(), matches, text));
  },
  ofKind('dialogue', (draft, _pick, text) => {
    const card = newCard(text, [newLine({ kind: 'player' }, text)]);
    draft.cards[card.id] = card;
    draft.positions[card.id] = { x: 5, y: -7 };
  }),
  ofCard((card, draft) => dialogue.removeNodes(draft, [card.id])),
  ofCard((card, draft) => dialogue.addEntry(draft, card)),
  ofCard((card, _draft, pick) => dialogue.setExitType(card, pick(['go', 'menu', 'branch']))),
  ofCard((card, draft, pick) => dialogue.setLink(card, pick(portsOf(card))?.id, toCard(pick(draft.cards)))),
  ofCard((card, _draft, pick) => dialogue.removeRow(card, pick([...card.statements, ...portsOf(card)])?.id)),
  ofKind('npc', (draft, pick, text) => npc.insertRow(draft, newTransition(pick(draft.states).id, [text], text))),
  ofKind('npc', (draft, pick, text) => npc.renameState(draft, pick(draft.states).id, text)),
  ofKind('npc', (draft, pick) => npc.removeNodes(draft, [pick(draft.states).id])),
  ofKind('hooks', (draft, _pick, text) => (draft.text = addEntry(draft.text, 'constants', { key: text }))),
  ofClass((id, draft, pick) => schema.addDefinition(draft, id, schema.newDefinition(pick(DEFINITION_KINDS)))),
  ofClass((id, draft, pick) => schema.setParent(draft, id, pick(draft.classes).id)),
  ofClass((id, draft) => schema.removeNodes(draft, [id])),
  ofKind('command', (draft) => addArgument(draft, [])),
  ofKind('events', (draft, _pick, text) => draft.timers.push({ id: newId(), name: text, delay: 5, actions: [text] })),
];

const aText = fc.oneof(
  fc.constantFrom('Ferryman', 'ferryman', '__proto__', '灯台', 'a/../b'),
  fc.string({ unit: 'grapheme', minLength: 1 }),
);
const anEdit = fc.tuple(fc.constantFrom(...EDITS), fc.nat(), aText);

test('any edits, saved and loaded, give the same project, and undone give the first', () => {
  const first = sampleProject();
  const property = fc.property(fc.array(anEdit, { minLength: 5, maxLength: 25 }), (edits) => {
    showProject(first);
    let files = writeProject(first);
    for (const [makeEdit, number, text] of edits) {
      const before = project();
      makeEdit((choices) => Object.values(choices)[number % Object.keys(choices).length], text);
      files = withChanges(files, changesBetween(files, before, project()));
    }
    const last = project();
    expect(readProject(files)).toEqual(last);

    edits.forEach(undo);
    expect(project()).toEqual(first);
    expect(withChanges(files, changesBetween(files, last, project()))).toEqual(writeProject(first));
    edits.forEach(redo);
    expect(project()).toEqual(last);
  });
  fc.assert(property, { seed: 7, numRuns: 60 });
});
