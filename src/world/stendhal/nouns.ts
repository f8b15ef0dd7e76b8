// The English in which the server names items: "a piece of cheese", "3 #'bottles of potion'".

const MEASURES: Record<string, string[]> = {
  piece: ['meat', 'ham', 'cheese', 'wood', 'paper', 'iron', 'chicken', 'coal', 'beeswax'],
  sack: ['flour', 'sugar'],
  sheaf: ['grain'],
  loaf: ['bread'],
  stick: ['butter'],
  jar: ['honey'],
  glass: ['wine'],
  cup: ['tea'],
  sprig: ['arandula'],
  root: ['mandragora'],
  bulb: ['garlic'],
  bunch: ['daisies', 'grapes', 'pinto beans'],
  can: ['oil'],
  bottle: ['beer', 'water', 'milk', 'holy water', 'fierywater', 'olive oil', 'vinegar'],
  vial: ['antivenom', 'sedative', 'cobra venom'],
};

const MEASURES_BY_ENDING = Object.entries({
  bottle: /(potion|poison|antidote)$/,
  nugget: / ore$/,
  spool: / thread$/,
  pair: / (legs|boots)$/,
});

/** The first pattern that fits decides. `$&` leaves the word as it is. */
type Endings = [pattern: RegExp, replacement: string][];

const PLURALS: Endings = [
  [/(money|dice|sheep)$|^(deer|moose|magic|oni)$/, '$&'],
  [/(staff|chief)$/, '$&s'],
  [/(?<=.[aeiourl])f$|fe$/, 'ves'],
  [/(?<=[ml])ouse$/, 'ice'],
  [/(?<!cab|n)oose$/, 'eese'],
  [/ooth$/, 'eeth'],
  [/foot$/, 'feet'],
  [/child$/, '$&ren'],
  [/eau$/, '$&x'],
  [/ato$/, '$&es'],
  [/ium$/, 'ia'],
  [/(alga|hypha|larva)$/, '$&e'],
  [/(?<=..)(?<!lot|wump)us$/, 'i'],
  [/(?<!sha|hu)man$/, 'men'],
  [/(?<=rt|ind)ex$|(?<=tr)ix$/, 'ices'],
  [/sis$/, 'ses'],
  [/erinys$/, 'erinyes'],
  [/mumak$/, '$&il'],
  [/(djinn|efreet)i$/, '$1'],
  [/porcin[io]$/, 'porcini'],
  [/(?<=.[^aeiou])y$/, 'ies'],
  [/^glücke?$/, 'glücke'],
];

const SINGULARS: Endings = [
  [/(money|dice|sheep|legs|boots|pegasus|djinn|erinys|cyclops|lotus|wumpus|deus)$|^(deer|moose|magic)$/, '$&'],
  [/(staff|chief|house|caboose)s$/, '$1'],
  [/(?<=.[aeiourl])(?<!kni)ves$/, 'f'],
  [/ves$/, 'fe'],
  [/(?<=[ml])ice$/, 'ouse'],
  [/(?<!cab|ch)eese$/, 'oose'],
  [/eeth$/, 'ooth'],
  [/feet$/, 'foot'],
  [/children$/, 'child'],
  [/eaux$/, 'eau'],
  [/atoes$/, 'ato'],
  [/(heli|sodi)a$/, '$1um'],
  [/(alga|hypha|larva)e$/, '$1'],
  [/(?<=.)ei$/, 'eus'],
  [/men$/, 'man'],
  [/matrices$/, 'matrix'],
  [/ices$/, 'ex'],
  [/erinyes$/, 'erinys'],
  [/mumakil$/, 'mumak'],
  [/djin$/, 'djinni'],
  [/efreet$/, 'efreeti'],
  [/porcin[io]$/, 'porcino'],
  [/ys[ei]s$/, 'ysis'],
  [/(?<=.[zxs]|ch|sh)(?<!ax|bardich|noos)es$/, ''],
  [/(?<=.[^aeiou])(?<!zomb)ies$/, 'y'],
  [/(?<!s)s$/, ''],
  [/^glücke$/, 'glück'],
];

function withEnding(word: string, endings: Endings): string | undefined {
  const rule = endings.find(([pattern]) => pattern.test(word));
  return rule && word.replace(...rule);
}

/** Only the words before an "of" or a "+" change. */
function inflected(phrase: string, change: (head: string) => string): string {
  const end = phrase.search(/ of | ?\+/);
  return end < 0 ? change(phrase) : change(phrase.slice(0, end)) + phrase.slice(end);
}

/** In lower case, with its measure. */
function fullName(name: string): string {
  const lower = name.toLowerCase();
  const bare = lower.replaceAll('#', '');
  const measured = (measure?: string): string =>
    !measure || lower.startsWith(`${measure} of `) || lower.startsWith(`${measure}s of `)
      ? lower
      : `${measure} of ${lower}`;
  if (bare.startsWith('book ')) return `${bare.slice('book '.length)} book`;
  if (bare.includes(' armor')) return measured('suit');
  const measure =
    Object.keys(MEASURES).find((key) => MEASURES[key]?.includes(bare)) ??
    MEASURES_BY_ENDING.find(([, ending]) => ending.test(bare))?.[0];
  return measured(measure).replaceAll('icecream', 'ice cream');
}

function singular(phrase: string): string {
  return inflected(phrase, (head) => withEnding(head, SINGULARS) ?? head);
}

function plural(name: string): string {
  return inflected(fullName(name), (head) => {
    const isPlural = singular(head) !== head;
    return withEnding(head, PLURALS) ?? (isPlural ? head : head + (/(ch|sh|.[sxz])$/.test(head) ? 'es' : 's'));
  });
}

function article(noun: string): string {
  return /^(?!eu|u$)([aeiou]|y[^aeiou])/.test(noun) ? 'an' : 'a';
}

export function nounFor(amount: number, name: string): string {
  return amount === 1 ? singular(fullName(name)) : plural(name);
}

export function withArticle(name: string): string {
  const noun = fullName(name);
  return `${article(noun)} ${noun}`;
}

/** "an onion", "2 carrots". */
export function withAmount(amount: number, name: string): string {
  return amount === 1 ? withArticle(nounFor(1, name)) : `${amount} ${plural(name)}`;
}

/** "an #onion", "2 #'pieces of wood'". */
export function asKeyword(amount: number, name: string): string {
  const noun = nounFor(amount, name);
  return `${amount === 1 ? article(noun) : amount} #${noun.includes(' ') ? `'${noun}'` : noun}`;
}

/** "a", "a and b", "a, b, and c". */
export function enumerated(phrases: string[]): string {
  return phrases.length > 2 ? `${phrases.slice(0, -1).join(', ')}, and ${phrases.at(-1)}` : phrases.join(' and ');
}
