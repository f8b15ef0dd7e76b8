// Makes a change between two printed scripts in a third that was typed, and leaves the rest of that as it is.

/** Past this many pairs of lines, comparing costs more than the layout is worth. */
const MOST_PAIRS = 4_000_000;

/** For each of `from`, the index of its partner in `to`, in their longest common run. */
function partners(from: string[], to: string[]): (number | undefined)[] {
  const found = from.map((): number | undefined => undefined);
  let [head, fromEnd, toEnd] = [0, from.length, to.length];
  for (; head < fromEnd && head < toEnd && from[head] === to[head]; head++) found[head] = head;
  while (fromEnd > head && toEnd > head && from[fromEnd - 1] === to[toEnd - 1]) found[--fromEnd] = --toEnd;
  const width = toEnd - head + 1;
  if (width * (fromEnd - head) > MOST_PAIRS) return found;
  const lengths = new Uint16Array(width * (fromEnd - head + 1));
  const longest = (row: number, column: number): number => lengths[(row - head) * width + column - head] ?? 0;
  for (let row = fromEnd - 1; row >= head; row--) {
    for (let column = toEnd - 1; column >= head; column--) {
      lengths[(row - head) * width + column - head] =
        from[row] === to[column]
          ? longest(row + 1, column + 1) + 1
          : Math.max(longest(row + 1, column), longest(row, column + 1));
    }
  }
  for (let row = head, column = head; row < fromEnd && column < toEnd;) {
    if (from[row] === to[column]) found[row++] = column++;
    else if (longest(row + 1, column) >= longest(row, column + 1)) row++;
    else column++;
  }
  return found;
}

/** Also pairs off, in order, the lines that lie between the same partners. Those that `isSpare` stay single. */
function loosePartners(from: string[], to: string[], isSpare: (line: string) => boolean): (number | undefined)[] {
  const found = partners(from, to);
  let next = 0;
  return found.map((partner, index) => {
    if (partner === undefined) {
      const end = found.find((later, at) => at > index && later !== undefined) ?? to.length;
      while (next < end && isSpare(to[next] ?? '')) next++;
      if (next >= end || isSpare(from[index] ?? '')) return undefined;
    }
    next = (partner ?? next) + 1;
    return next - 1;
  });
}

const indentOf = (line: string): string => /^\s*/.exec(line)?.[0] ?? '';
const bare = (line: string): string => line.replace(/\s+/g, '');
const isLayout = (line: string): boolean => /^\s*(\/\/|<<\s*declare\s|$)/.test(line);

function carryLines(typed: string[], before: string[], after: string[]): string[] {
  const inTyped = loosePartners(before.map(bare), typed.map(bare), isLayout);
  const inBefore = loosePartners(after, before, isLayout);
  const printed = new Set(inTyped);
  const indents = new Map<string, string>();
  before.forEach((line, index) => {
    const partner = typed[inTyped[index] ?? -1];
    if (partner?.trim() && !indents.has(indentOf(line))) indents.set(indentOf(line), indentOf(partner));
  });

  const lines: string[] = [];
  let next = 0;
  /** Typed lines that were never printed, such as blank ones, stay where they are. */
  const passTo = (end: number): void => {
    for (; next < end; next++) if (!printed.has(next)) lines.push(typed[next] ?? '');
  };
  after.forEach((line, index) => {
    const old = inBefore[index] ?? -1;
    const at = inTyped[old];
    const isSame = before[old] === line;
    if (at !== undefined) passTo(at);
    if (!isSame) lines.push((indents.get(indentOf(line)) ?? indentOf(line)) + line.trimStart());
    else if (at !== undefined) lines.push(typed[at] ?? '');
  });
  passTo(typed.length);
  return lines;
}

const titleOf = (node: string): string => /^\s*title\s*:(.*)/m.exec(node)?.[1]?.trim() ?? '';

/** Each with what stands before it. What follows the last is one more, without a title. */
const nodesOf = (text: string): string[] => text.split(/(?<=^[ \t]*===[ \t]*\r?\n)/m);
const ended = (text: string): string => (text.endsWith('\n') ? text : `${text}\n`);

/**
 * `typed` means what `before` does, and is to mean what `after` does. Gives the ways to try, from the one that keeps
 * most: only reading one back can tell whether it is right.
 */
export function carryOver(typed: string, before: string, after: string): string[] {
  const [own = [], old = [], fresh = []] = [typed, before, after].map((text) => nodesOf(ended(text)));
  const byTitle = (nodes: string[]): Map<string, string> => new Map(nodes.map((node) => [titleOf(node), node]));
  const [ownNodes, oldNodes, freshNodes] = [byTitle(own), byTitle(old), byTitle(fresh)];
  const gone = [...oldNodes.keys()].filter((title) => !freshNodes.has(title));
  const come = [...freshNodes.keys()].filter((title) => !oldNodes.has(title));
  // A title that goes as another comes is taken for a rename.
  const successors = new Map(gone.map((title, index) => [title, freshNodes.get(come[index] ?? '\n')]));
  const added = come.slice(gone.length).map((title) => freshNodes.get(title) ?? '');
  const formerTitles = new Map(come.map((title, index) => [title, gone[index]]));

  const changed = (title: string, next: string | undefined, isByLine: boolean): string => {
    const [mine, was] = [ownNodes.get(title), oldNodes.get(title)];
    if (next === undefined || was === undefined) return next ?? '';
    if (next === was) return mine ?? '';
    if (!isByLine || mine === undefined) return next;
    return carryLines(mine.split('\n'), was.split('\n'), next.split('\n')).join('\n');
  };
  const inTypedOrder = (isByLine: boolean): string =>
    [...ownNodes]
      .map(([title, node]) =>
        oldNodes.has(title) ? changed(title, freshNodes.get(title) ?? successors.get(title), isByLine) : node,
      )
      .concat(added)
      .join('');
  const inPrintedOrder = (isByLine: boolean): string =>
    [...freshNodes].map(([title, node]) => changed(formerTitles.get(title) ?? title, node, isByLine)).join('');
  const ways = [true, false].flatMap((isByLine) => [inTypedOrder(isByLine), inPrintedOrder(isByLine)]);
  return [...new Set(ways)].map((text) => (typed.endsWith('\n') ? text : text.replace(/\n$/, '')));
}
