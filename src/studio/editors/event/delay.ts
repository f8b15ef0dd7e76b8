import { GAME_TICK } from '../../../content/event/build.ts';

const UNITS: Record<string, number> = { ms: 1, s: 1000, min: 60_000, h: 3_600_000, tick: GAME_TICK, ticks: GAME_TICK };

/** The milliseconds in "600", "1.5 s" or "2 ticks". It reads all that `duration` writes. */
export function readDelay(text: string): number | undefined {
  const [, number, unit = 'ms'] =
    /^(\d{1,9}(?:\.\d+)?) *(ms|s|min|h|ticks?)?$/.exec(
      text
        .trim()
        .toLowerCase()
        .replace(/,(?=\d{3})/g, ''),
    ) ?? [];
  return number === undefined ? undefined : Math.round(Number(number) * (UNITS[unit] ?? 1));
}
