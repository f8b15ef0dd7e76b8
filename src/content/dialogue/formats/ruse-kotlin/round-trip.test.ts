import { describe, expect, it } from 'vitest';
import { write } from './export/write.ts';
import { bigDialogue, kitchenSink, libraryOf, randomDialogues, WORLD } from './testing/dialogues.ts';
import { importKotlin } from './testing/importing.ts';
import { playRandomRoute } from './testing/routes.ts';

const filesOf = (library) => write(Object.values(library.documents), { library, settings: {} }).files;
const byName = (items) => items.toSorted((a, b) => (a.name < b.name ? -1 : 1));
const namesOf = (parts) => Object.values(parts).map(({ name }) => name);

async function roundTrip(dialogues, routes) {
  const library = libraryOf(dialogues);
  const imported = await importKotlin(filesOf(library));
  expect(imported.diagnostics).toEqual([]);
  dialogues.forEach((dialogue, index) => {
    const copy = imported.documents[index];
    expect([copy.name, copy.closeable, namesOf(copy.entries)]).toEqual([
      dialogue.name,
      dialogue.closeable,
      namesOf(dialogue.entries),
    ]);
    dialogue.entries.forEach((entry, number) => {
      for (let seed = 0; seed < routes; seed++) {
        expect(playRandomRoute(imported.library, copy, copy.entries[number], seed)).toEqual(
          playRandomRoute(library, dialogue, entry, seed),
        );
      }
    });
  });
  return imported;
}

describe('importing our own export', () => {
  it('keeps the play, the names, the variables and the server’s code', async () => {
    const dialogues = kitchenSink();
    const { documents, variables } = await roundTrip(dialogues, 30);
    expect(namesOf(documents[0].cards).sort()).toEqual(namesOf(dialogues[0].cards).sort());
    expect(byName(variables)).toEqual(
      byName(WORLD.variables).map(({ formula, ...rest }) =>
        formula ? { ...rest, formula: formula.replace('"coins"', '995') } : rest,
      ),
    );
    expect(documents[0].kotlin).toEqual(dialogues[0].kotlin);
    expect(JSON.stringify(documents).match(/server_\w+/g)).toEqual(['server_do', 'server_test', 'server_text']);
  });

  it('needs no support file, and exports the same files again', async () => {
    const files = filesOf(libraryOf(randomDialogues(7)));
    const { library } = await importKotlin(files.slice(0, -1));
    expect(filesOf(library)).toEqual(files);
  });

  it.each([1, 2, 3, 4, 5, 6])('keeps the play of random dialogues %i', async (seed) => {
    const dialogues = randomDialogues(seed);
    const { documents } = await roundTrip(dialogues, 5);
    expect(namesOf(documents[0].cards).sort()).toEqual(namesOf(dialogues[0].cards).sort());
  });

  it('reads a dialogue that was spread over several classes', async () => {
    const { documents } = await roundTrip([bigDialogue(300)], 2);
    expect(documents[0].kotlin).toBeUndefined();
  });
});
