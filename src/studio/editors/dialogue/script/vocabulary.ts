// Yarn's own words, as completion offers them.
import type { Offer } from './offers.ts';

const snippet = (label: string, detail: string, text: string): Offer => ({
  label,
  detail,
  sort: 'Snippet',
  snippet: text,
});

export const HEADERS: Offer[] = [
  snippet('node', 'a new node', 'title: ${1:Title}\n---\n$0\n==='),
  snippet('title', 'a new node', 'title: ${1:Title}\n---\n$0\n==='),
  snippet('entry', 'lets a talk begin here', 'entry: ${1:name}'),
];

export const SNIPPETS: Offer[] = [
  snippet('option', 'a choice and its reply', '-> ${1:Choice}\n\t$0'),
  snippet('if', 'lines under a condition', '<<if ${1:true}>>\n\t$0\n<<endif>>'),
  snippet('if else', 'one of two ways', '<<if ${1:true}>>\n\t$2\n<<else>>\n\t$0\n<<endif>>'),
];

/** What may follow `<<`, without the closing marks. */
export const STATEMENTS: (Offer & { snippet: string })[] = Object.entries({
  jump: 'jump $1',
  set: 'set $1 to $2',
  declare: 'declare \\$${1:name} = ${2:0}',
  if: 'if $1',
  elseif: 'elseif $1',
  else: 'else',
  endif: 'endif',
  stop: 'stop',
}).map(([label, text]) => ({ label, sort: 'Keyword', snippet: text }));

export const TAGS: Offer[] = Object.entries({
  'expression:': 'the speaker’s face',
  'item:': 'shows an item, by id or name',
  'npc:': 'the speaker’s NPC id',
  'continue:': 'the words to click on',
  no_continue: 'leaves nothing to click',
  at_once: 'the commands under it run as it appears',
  menu: 'makes the line a menu’s title',
  'frame:': 'its id in dialogues.json',
}).map(([name, detail]) => ({ label: `#${name}`, sort: 'Property', detail }));
