const WINDOWS_DEVICES = /^(con|prn|aux|nul|com[\d¹²³]|lpt[\d¹²³])$/;

/** A file name for a title: lower case, in any script, and safe on every system. */
export function slugOf(title: string): string {
  const words = title.toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu) ?? ['untitled'];
  const slug = Array.from(words.join('-').normalize()).slice(0, 50).join('');
  return WINDOWS_DEVICES.test(slug) ? `${slug}-1` : slug;
}

/** Whether a name can be a file's as it is: on every system, and in a web address. */
export function isPlainFileName(name: string): boolean {
  return /^\w[\w.-]{0,99}$/.test(name) && !isDeviceName(name);
}

/** Windows takes these for devices, whatever their extension. */
export function isDeviceName(name: string): boolean {
  return WINDOWS_DEVICES.test(name.toLowerCase().replace(/\..*/, ''));
}

/** The wanted name, or the first of "name 2", "name 3"… that differs from every taken one in more than case. */
export function unusedName(wanted: string, taken: Iterable<string>, separator = ' '): string {
  return nameGiver(taken, separator)(wanted);
}

/** For many names in a row: each call gives an `unusedName` and takes it, without going through all the others. */
export function nameGiver(taken: Iterable<string>, separator = ' '): (wanted: string) => string {
  const used = new Set(Array.from(taken, (name) => name.normalize().toLowerCase()));
  const lastNumbers = new Map<string, number>();
  return (wanted) => {
    let [name, number] = [wanted, lastNumbers.get(wanted) ?? 1];
    while (used.has(name.normalize().toLowerCase())) name = `${wanted}${separator}${++number}`;
    lastNumbers.set(wanted, number);
    used.add(name.normalize().toLowerCase());
    return name;
  };
}

function editDistance(left: string, right: string): number {
  let previous = Array.from({ length: right.length + 1 }, (_, index) => index);
  for (let row = 0; row < left.length; row++) {
    const current = [row + 1];
    for (let column = 0; column < right.length; column++) {
      const replace = (previous[column] ?? 0) + (left[row] === right[column] ? 0 : 1);
      current.push(Math.min(replace, (previous[column + 1] ?? 0) + 1, (current[column] ?? 0) + 1));
    }
    previous = current;
  }
  return previous[right.length] ?? 0;
}

/** The candidate that a misspelt name was probably meant to be. */
export function nearestName(name: string, candidates: Iterable<string>): string | undefined {
  let nearest: string | undefined;
  let least = Math.min(3, Math.floor(name.length / 3)) + 1;
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - name.length) >= least) continue;
    const distance = editDistance(name.toLowerCase(), candidate.toLowerCase());
    if (distance < least) [nearest, least] = [candidate, distance];
  }
  return nearest;
}

/** "1 card", "2,000 cards". */
export function counted(count: number, singular: string, plural = `${singular}s`): string {
  // The first use of a locale takes 30 ms, which every command would pay.
  const figure = Number.isInteger(count) && count >= 0 && count < 1000 ? count : count.toLocaleString('en');
  return `${figure} ${count === 1 ? singular : plural}`;
}

export function shortened(text: string, length: number): string {
  const oneLine = text.replace(/\s+/g, ' ').trim();
  return oneLine.length <= length
    ? oneLine
    : `${oneLine
        .slice(0, length - 1)
        .replace(/\p{Cs}$/u, '')
        .trimEnd()}…`;
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

const TIME_UNITS = [
  ['h', 3_600_000],
  ['min', 60_000],
  ['s', 1000],
] as const;

/** "600 ms", "1.5 s", "2 min": in the largest unit that is exact to a tenth. */
export function duration(milliseconds: number): string {
  const [unit, size] = TIME_UNITS.find(([, each]) => milliseconds >= each && milliseconds % (each / 10) === 0) ?? [
    'ms',
    1,
  ];
  return `${(milliseconds / size).toLocaleString('en')} ${unit}`;
}
