// One generated story, as Yarn and as ink: cards of two lines and a two-way menu, with links back.

/** @typedef {{ name: string, lines: string[], options: { text: string, to: string | undefined }[] }} StoryCard */

const WORDS = 'the tide turns before dawn and every boat in this harbour waits for oil rope salt or news'.split(' ');

/**
 * @param {number} size
 * @returns {StoryCard[]} the same for the same size
 */
function cardsOf(size) {
  let seed = 1;
  /** @type {(limit: number) => number} */
  const below = (limit) => (seed = (seed * 48271) % 2147483647) % limit;
  /** @type {(length: number) => string} */
  const sentence = (length) => `So ${Array.from({ length }, () => WORDS[below(WORDS.length)]).join(' ')}.`;
  /** @type {(index: number) => string | undefined} */
  const nameOf = (index) => (index < size ? `Card${Math.max(0, index)}` : undefined);
  return Array.from({ length: size }, (_, index) => ({
    name: `Card${index}`,
    lines: [`Keeper: ${sentence(6 + below(6))}`, `Player: ${sentence(4 + below(6))}`],
    options: [
      { text: `Go on. ${sentence(2)}`, to: nameOf(index + 1) },
      { text: `Wait. ${sentence(2)}`, to: nameOf(index % 2 === 0 ? index + 2 + below(4) : index - 1 - below(10)) },
    ],
  }));
}

/**
 * @param {number} size
 * @returns {string}
 */
export function yarnStory(size) {
  return cardsOf(size)
    .flatMap(({ name, lines, options }) => [
      `title: ${name}`,
      '---',
      ...lines,
      ...options.flatMap(({ text, to }) => [`-> ${text}`, to ? `    <<jump ${to}>>` : '    <<stop>>']),
      '===',
    ])
    .join('\n');
}

/**
 * @param {number} size
 * @returns {string}
 */
export function inkStory(size) {
  const knots = cardsOf(size).flatMap(({ name, lines, options }) => [
    `=== ${name} ===`,
    ...lines,
    ...options.map(({ text, to }) => `+ [${text}] -> ${to ?? 'END'}`),
  ]);
  return ['-> Card0', ...knots].join('\n');
}
