import { loadWasm } from '../../../../../source/testing/wasm.ts';
import { EMPTY_WORLD } from '../../../../../world/world.ts';
import { read } from '../import/read.ts';
import { libraryOf } from './dialogues.ts';

/** What was imported, and a library of it to play. */
export async function importKotlin(files, project = libraryOf([], EMPTY_WORLD)) {
  const imported = await read(files, { library: project, loadWasm });
  return { ...imported, library: libraryOf(imported.documents, { ...EMPTY_WORLD, variables: imported.variables }) };
}
