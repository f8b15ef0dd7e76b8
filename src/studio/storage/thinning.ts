const HOUR = 3_600_000;
const DAY = 24 * HOUR;
const ALWAYS_KEPT = 20;

/** The length of the period in which one snapshot of this age is kept. */
function spacingAt(age: number): number {
  if (age < DAY) return HOUR;
  return age < 30 * DAY ? DAY : 30 * DAY;
}

/** Which of the times to drop: of all but the newest few, each but the last of its hour, day or month. */
export function thinnedOut(times: readonly number[], now: number): number[] {
  const periods = new Set<string>();
  return times
    .toSorted((a, b) => b - a)
    .slice(ALWAYS_KEPT)
    .filter((time) => {
      const spacing = spacingAt(now - time);
      const period = `${spacing} ${Math.floor(time / spacing)}`;
      const isCovered = periods.has(period);
      periods.add(period);
      return isCovered;
    });
}
