// What is remembered from one edit to the next must never show.
import { produce } from 'immer';
import { expect, test } from 'vitest';
import { go, newCard, newDialogue, newLine, toCard } from '../content/dialogue/build.ts';
import { checkProject } from './check.ts';
import { emptyProject, withDocument } from './project.ts';
import { allUses } from './use-index.ts';
import { mentionsIn } from './uses.ts';

const findingsOf = (project) =>
  JSON.stringify([checkProject(project), allUses(project), mentionsIn(Object.values(project.documents))]);

test('each edit gives the findings of a project that was never checked', () => {
  const [first, second, other] = ['First', 'Second', 'Other'].map((name) =>
    newCard(name, [{ ...newLine({ kind: 'npc' }), text: 'Hello.' }]),
  );
  second.exit = go(toCard(second));
  const [tide, harbour] = [newDialogue('Tide', [first, second]), newDialogue('Harbour', [other])];
  const cardIn = (draft, { id }) => draft.documents[tide.id].cards[id];
  const edits = [
    (draft) => (cardIn(draft, first).statements[0].text = ''),
    (draft) => (cardIn(draft, first).statements[0].text = '{quest_state("oil")}'),
    (draft) => (cardIn(draft, first).exit = go(toCard(second))),
    (draft) => (cardIn(draft, second).statements[0].condition = 'has_item("oil")'),
    (draft) => (cardIn(draft, second).exit = go({ type: 'entry', dialogue: harbour.id, entry: harbour.entries[0].id })),
    (draft) => (draft.documents[harbour.id].system = 'runtime'),
    (draft) => (draft.documents[harbour.id].name = 'Quay'),
    (draft) => (draft.documents[harbour.id].entries = []),
    (draft) => delete draft.documents[harbour.id],
    (draft) => (draft.documents[tide.id].entries[0].card = second.id),
  ];
  const versions = [[tide, harbour].reduce(withDocument, emptyProject('Gullhaven'))];
  for (const edit of edits) versions.push(produce(versions.at(-1), (draft) => void edit(draft)));

  const findings = versions.map(findingsOf);
  expect(new Set(findings).size).toBe(versions.length);
  expect(findings).toEqual(versions.map((project) => findingsOf(structuredClone(project))));
});
