import { create } from 'zustand';
import type { Field } from '../../../content/event/model.ts';
import type { Id } from '../../../core/ids.ts';
import { START_OF_TIME, type Circumstances } from '../../../world/situation.ts';
import type { Player } from '../../../world/player.ts';
import { valueTypeOf } from '../../../world/locals.ts';
import { typeOfValue, type Value } from '../../../world/values.ts';

/** The values that a frame's inputs are tried with. They are no part of the project. */
export const useTrials = create<Record<Id, Value>>(() => ({}));

const FIRST_TRIALS = { number: 1, text: 'text', boolean: true };

export function trialOf(trials: Record<Id, Value>, { id, type }: Field): Value {
  const trial = trials[id];
  return trial !== undefined && typeOfValue(trial) === valueTypeOf(type) ? trial : FIRST_TRIALS[valueTypeOf(type)];
}

/** The seed is fixed, so that a preview stands still. */
export const trialCircumstances = (player: Player): Circumstances => ({ player, seed: 1, now: START_OF_TIME });
