import { produce } from 'immer';
import { checkHooks } from '../index.ts';

const hookFile = (text, jars) => ({ id: 'h', kind: 'hooks', name: 'Hooks', slug: 'hooks', text, ...jars });

export const check = (text, jars = {}) => checkHooks(hookFile(text, jars));

export const applied = (fix, text) =>
  produce({ documents: { h: hookFile(text, {}) } }, (draft) => void fix.apply(draft)).documents.h.text;

/** From `{ getters: ['accessor=Game field=d'] }`, with one entry on each line. */
export function xml(sections) {
  const entry = (pairs) => `<add>${pairs.replace(/(\w+)=(\S*) ?/g, '<$1>$2</$1>')}</add>\n`;
  const written = Object.entries(sections).map(([name, all]) => `<${name}>\n${all.map(entry).join('')}</${name}>\n`);
  return `<injector>\n${written.join('')}</injector>\n`;
}
