import { expect, test } from 'vitest';
import { NEW_PLAYER } from '../../world/player.ts';
import { previewFrame, timelineOf } from './previews.ts';
import { aFrame, aTimer, libraryOf } from './testing/sheets.ts';

const start = { player: NEW_PLAYER, seed: 1, now: 5000 };

test.each([
  [{ delay: 100, count: 4 }, [100, 200, 300, 400], false],
  [{ delay: 100 }, [100, 200, 300, 400], true],
  [{ count: 2 }, [0, 0], false],
  [{ delay: 100, stopIf: '$count == 3', actions: ['set_timer_delay("T", 300)'] }, [100, 400, 700], false],
  [{ delay: 100, stopIf: 'true' }, [], false],
])('the timeline of %j', (keys, times, goesOn) => {
  const timer = aTimer('T', keys);
  expect(timelineOf(libraryOf({ timers: [timer] }), timer.id, start, 4)).toEqual({ times, goesOn });
});

test('a frame’s bytes are tied to its fields, and one that cannot be written is left out', () => {
  const frame = aFrame([
    ['writeBits', '1', 1],
    ['writeBits', '3', 3],
    ['writeByte', '1 +'],
    ['writeShortA', '$n'],
  ]);
  const [a, b, broken, c] = frame.fields.map(({ id }) => id);
  const { header, pieces, faults } = previewFrame(libraryOf(), frame, new Map([['n', 258]]), start);
  expect(header).toEqual([1, 3]);
  expect(pieces).toEqual([
    { rows: [a, b], bytes: [0xb0] },
    { rows: [c], bytes: [1, 130] },
  ]);
  expect([...faults.keys()]).toEqual([broken]);
});
