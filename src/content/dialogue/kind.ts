import { produce } from 'immer';
import type { Id } from '../../core/ids.ts';
import type { Declaration, DocumentKind } from '../kind.ts';
import { newCard, newDialogue, newLine } from './build.ts';
import { drawDialogue } from './drawing.ts';
import { computedSourcesOf, sourcesOf } from './fields.ts';
import { readDialogue } from './file.ts';
import * as ruseJson from './formats/ruse-json/index.ts';
import * as ruseKotlin from './formats/ruse-kotlin/index.ts';
import * as yarn from './formats/yarn/index.ts';
import { withPositions } from './layout.ts';
import { type Dialogue, portsOf } from './model.ts';
import { describePlace, passagesOf, referencesOf, textsOf } from './naming.ts';
import { writeDialogue } from './write-file.ts';

export const dialogueKind: DocumentKind<Dialogue> = {
  kind: 'dialogue',
  noun: 'dialogue',
  heading: 'Dialogues',
  folder: 'dialogues',
  extension: '.json',
  create: (name) => withPositions(newDialogue(name, [newCard('Greeting', [newLine({ kind: 'npc' })])])),
  read: readDialogue,
  write: writeDialogue,
  describe: describePlace,
  texts: textsOf,
  passages: passagesOf,
  references: referencesOf,
  sources: ({ cards }) => Object.values(cards).flatMap(sourcesOf),
  computedSources: computedSourcesOf,
  declares,
  draw: (dialogue, library) => ({ board: dialogue, cards: drawDialogue(dialogue, library) }),
  inheritedIds,
  withIds,
  importers: [...ruseJson.importers, ...ruseKotlin.importers, yarn.importer],
  exporters: [ruseKotlin.exporter, ruseJson.exporter, yarn.exporter],
};

function declares({ id: document, name, entries }: Dialogue): Declaration[] {
  return [
    { referent: 'dialogue', name, place: { document } },
    ...entries.map((entry): Declaration => ({
      referent: 'dialogue',
      name: `${name}/${entry.name}`,
      place: { document, card: entry.card },
      id: entry.id,
      within: name,
      set: (text) => (entry.name = text),
    })),
  ];
}

function inheritedIds(incoming: Dialogue, replaced: Dialogue): [Id, Id][] {
  const oldIds = new Map(replaced.entries.map(({ name, id }) => [name, id]));
  return incoming.entries.map(({ name, id }) => [id, oldIds.get(name) ?? id]);
}

function withIds(dialogue: Dialogue, changed: ReadonlyMap<Id, Id>): Dialogue {
  const renamed = (id: Id): Id => changed.get(id) ?? id;
  return produce(dialogue, (draft) => {
    draft.id = renamed(draft.id);
    for (const entry of draft.entries) entry.id = renamed(entry.id);
    for (const card of Object.values(dialogue.cards)) {
      if (!portsOf(card).some(({ link }) => link.type === 'entry')) continue;
      for (const { link } of portsOf(draft.cards[card.id] ?? card)) {
        if (link.type === 'entry')
          Object.assign(link, { dialogue: renamed(link.dialogue), entry: renamed(link.entry) });
      }
    }
  });
}
