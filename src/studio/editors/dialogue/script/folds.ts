/** Lines, counted from 1. */
interface Fold {
  start: number;
  end: number;
}

/** Nodes, and whatever has lines indented under it. Goes by the look of the text, so it works on unfinished text too. */
export function foldsOf(lines: readonly string[]): Fold[] {
  const folds: Fold[] = [];
  const open: { start: number; indent: number }[] = [];
  let title: number | undefined;
  let end = 0;
  const closeTo = (indent: number): void => {
    for (let last = open.at(-1); last && last.indent >= indent; last = open.at(-1)) {
      if (end > last.start) folds.push({ start: last.start, end });
      open.pop();
    }
  };
  lines.forEach((line, index) => {
    const indent = line.search(/\S/);
    if (indent < 0) return;
    closeTo(indent);
    end = index + 1;
    open.push({ start: end, indent });
    if (/^\s*title\s*:/.test(line)) title ??= end;
    if (line.trim() !== '===') return;
    if (title !== undefined) folds.push({ start: title, end });
    title = undefined;
  });
  closeTo(0);
  return folds;
}
