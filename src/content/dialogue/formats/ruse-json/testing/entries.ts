import { libraryOf } from '../../../testing/author.ts';
import { readDialogues } from '../read-dialogues.ts';
import { write } from '../write.ts';

const USUAL = { type: 'NPC_STATEMENT', anim: 'NORMAL', lines: 1, line1: 'Words', next: -1, npcId: 0 };

export const entry = (id, changes = {}) => ({ id, ...USUAL, ...changes });

/** Takes a file's text, or entries, which stand one on each line from line 2. */
export function imported(source, world = {}) {
  const text = Array.isArray(source) ? `[\n${source.map((item) => JSON.stringify(item)).join(',\n')}\n]` : source;
  const result = readDialogues([{ path: 'dialogues.json', text }], { library: libraryOf([], {}, world) });
  return { ...result, dialogue: result.documents[0] };
}

export function exported(dialogues, { firstId = '100', others = [] } = {}) {
  const chosen = [dialogues].flat();
  const { files, diagnostics } = write(chosen, { library: libraryOf([...chosen, ...others]), settings: { firstId } });
  const [json, java] = files.map((file) => file.text);
  return { json, java, entries: JSON.parse(json), diagnostics };
}

export const summaries = (diagnostics) =>
  diagnostics.map(({ severity, code, place }) => `${place.line} ${severity} ${code.replace('ruse-json/', '')}`);
