import { fillIn } from '../../../world/expression/evaluate.ts';
import { NEW_PLAYER } from '../../../world/player.ts';
import { PlayFault, Situation, START_OF_TIME } from '../../../world/situation.ts';
import type { World } from '../../../world/world.ts';
import type { Speaker, System } from '../model.ts';
import { rowsOf } from '../play/screens.ts';
import { BOX_WIDTHS } from './geometry.ts';
import { widthOf } from './markup.ts';

/** As long as a player's name can be, in letters of ordinary width. */
const LONG_NAME = 'Bartholomews';

/** A text as a new player would read it, once for each length of name if the name is in it, longest first. */
function readingsOf(template: string, world: World): string[] {
  if (!template.includes('{')) return [template];
  const readings = Array.from(LONG_NAME, (_, cut) => {
    const player = { ...NEW_PLAYER, name: LONG_NAME.slice(0, LONG_NAME.length - cut) };
    return fillInOrKeep(template, new Situation(world, { player, seed: 1, now: START_OF_TIME }));
  });
  return [...new Set(readings)];
}

/** A half-typed value is shown as it is written. */
export function fillInOrKeep(template: string, situation: Situation): string {
  try {
    return fillIn(template, situation);
  } catch (error) {
    if (error instanceof PlayFault) return template;
    throw error;
  }
}

/** Where a text goes: a line of some speaker, or one of the places that are never split. */
export type Slot = Speaker['kind'] | 'title' | 'option' | 'continue';

export interface Fit {
  /** Every string that some reading sends to the client. */
  rows: string[];
  /** The most rows of any reading. */
  rowCount: number;
  widest: number;
  box: number;
}

const SLOT_WIDTHS: Record<Slot, number> = {
  npc: BOX_WIDTHS.entity,
  player: BOX_WIDTHS.entity,
  item: BOX_WIDTHS.entity,
  plain: BOX_WIDTHS.plain,
  title: BOX_WIDTHS.entity,
  option: BOX_WIDTHS.options,
  continue: BOX_WIDTHS.continue,
};

export function isLineSlot(slot: Slot): slot is Speaker['kind'] {
  return slot !== 'title' && slot !== 'option' && slot !== 'continue';
}

export function fitOf(template: string, slot: Slot, system: System, world: World): Fit {
  const fit: Fit = { rows: [], rowCount: 0, widest: 0, box: SLOT_WIDTHS[slot] };
  for (const text of readingsOf(template, world)) {
    const rows = isLineSlot(slot) ? rowsOf(text, slot, system) : [text];
    fit.rowCount = Math.max(fit.rowCount, rows.length);
    for (const row of rows) {
      fit.rows.push(row);
      fit.widest = Math.max(fit.widest, widthOf(row));
    }
  }
  return fit;
}

/** Turns spaces into breaks, each where it helps most, until the line fits or no break helps. */
export function breakToFit(template: string, measure: (text: string) => Fit): string {
  const cost = (text: string): number => {
    const { rows, box, rowCount } = measure(text);
    const excess = rows.reduce((sum, row) => sum + Math.max(0, widthOf(row) - box), 0);
    // Any overflow outweighs any number of rows; rows only settle ties.
    return excess + rowCount / 10_000;
  };
  let best = { text: template, cost: cost(template) };
  for (let before = Infinity; best.cost >= 1 && best.cost < before;) {
    before = best.cost;
    const { text } = best;
    for (const { index } of [...text.matchAll(/ /g)].reverse()) {
      const broken = `${text.slice(0, index)}\n${text.slice(index + 1)}`;
      const brokenCost = cost(broken);
      if (brokenCost < best.cost) best = { text: broken, cost: brokenCost };
    }
  }
  return best.text;
}

/** For lines that break only where they are broken: fills each row in turn with as many words as fit. */
export function rewrap(text: string, box: number): string {
  const rows: string[] = [];
  for (const word of text.trim().split(/\s+/)) {
    const last = rows.at(-1);
    if (last !== undefined && widthOf(`${last} ${word}`) <= box) rows[rows.length - 1] = `${last} ${word}`;
    else rows.push(word);
  }
  return rows.join('\n');
}
