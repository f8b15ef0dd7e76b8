import { memoByIdentity, ResultCache } from '../../../core/memo.ts';
import type { NameList } from '../../../world/world.ts';
import type { Library } from '../../library.ts';
import { isNpc } from '../model.ts';
import { DEFAULT_WORDS } from './language/default-words.ts';
import { readWordList, WordList } from './language/word-list.ts';
import { registerName } from './language/words.ts';

const withItems = new ResultCache<NameList, WordList>();
const withNpcs = new ResultCache<WordList, WordList>();

/** As one text, which stays equal through every edit but a change of name. */
const npcNames = memoByIdentity((documents: Library['documents']) =>
  Object.values(documents)
    .filter(isNpc)
    .map(({ name }) => name)
    .sort()
    .join('\n'),
);

/** The words that a server with this project's content knows before it loads any trigger. */
export function vocabularyOf({ words = DEFAULT_WORDS, items, documents }: Library): WordList {
  const things = withItems.get(items, [words], () => {
    const list = readWordList(words);
    // A whole server's list of ids is another engine's, and Stendhal knows none of its names.
    const known = items.entries.filter(({ id }) => id === undefined || !items.complete);
    for (const { name } of known) registerName(list, name, 'OBJ');
    return list;
  });
  const names = npcNames(documents);
  return withNpcs.get(things, [names], () => {
    const list = new WordList(things);
    for (const name of names.split('\n')) registerName(list, name, 'SUB-NAM');
    return list;
  });
}
