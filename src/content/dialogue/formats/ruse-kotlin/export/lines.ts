import { codeLines } from '../../../../../source/kotlin/writing.ts';

/** Kotlin as a list of lines. Unlike text in a writer, it can be measured and wrapped after it is made. */
export type Lines = string[];

const LINE_WIDTH = 100;

export function indented(lines: Lines): Lines {
  return lines.map((line) => (line === '' ? '' : `    ${line}`));
}

export function block(head: string, body: Lines): Lines {
  return [`${head} {`, ...indented(body), '}'];
}

/** A block on one line, where that is short and cannot put the closing brace into a comment. */
export function shortBlock(head: string, body: Lines): Lines {
  const [only = '', ...more] = body;
  const line = `${head} { ${only} }`;
  return more.length === 0 && line.length <= LINE_WIDTH && !/\/\/|\n/.test(only) ? [line] : block(head, body);
}

/** Puts a body of one line straight after `if (…)` or `->`. */
export function bodyAfter(head: string, body: Lines): Lines {
  return body.length === 1 && !body[0]?.startsWith('//') ? [`${head} ${body[0]}`] : block(head, body);
}

/** A call with a trailing lambda. Its arguments stand on one line if each has only one. */
export function callWithBlock(name: string, args: Lines[], body: Lines): Lines {
  if (args.length === 0) return block(name, body);
  if (args.every((lines) => lines.length === 1)) return block(`${name}(${args.flat().join(', ')})`, body);
  const listed = args.flatMap((lines, index) => (index < args.length - 1 ? lines.with(-1, `${lines.at(-1)},`) : lines));
  return [`${name}(`, ...indented(listed), ...block(')', body)];
}

/** Splits code that was written by hand into lines that can be indented. */
export function handwritten(code: string | undefined): Lines {
  return code?.trim() ? codeLines(code.trim()) : [];
}

export function withGaps(sections: Lines[]): Lines {
  return sections.filter((lines) => lines.length > 0).flatMap((lines, index) => (index === 0 ? lines : ['', ...lines]));
}

/** Cuts a list into runs that each weigh no more than the budget, unless one item does. */
export function groupsOf<Item>(items: Item[], weigh: (item: Item) => number, budget: number): Item[][] {
  const groups: Item[][] = [];
  let weight = Infinity;
  for (const item of items) {
    weight += weigh(item);
    if (weight > budget) {
      groups.push([]);
      weight = weigh(item);
    }
    groups.at(-1)?.push(item);
  }
  return groups;
}
