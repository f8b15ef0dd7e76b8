import { Check, CheckCheck, Import, Play } from 'lucide-react';
import type { Library } from '../../../content/library.ts';
import type { Recording } from '../../../content/playtest/model.ts';
import { isDeadEnd, withAccepted, withAllAccepted } from '../../../play/recorded/record.ts';
import { type Replayed, runOf } from '../../../play/recorded/run.ts';
import { currentPlay, replayTest, saveAsTest } from '../../recorded/operations.ts';
import { notify, notifyOfLoss } from '../../store/notices.ts';
import { useStudio } from '../../store/studio.ts';
import type { Operation } from '../../ui/operation.ts';
import { editTest, testOf } from './selected.ts';

function failure(): Replayed | undefined {
  const test = testOf();
  return test && runOf(test, useStudio.getState().project).failure;
}

function accept(label: string, accepted: (test: Recording, library: Library) => Recording): void {
  const test = testOf();
  if (!test) return;
  const { steps } = accepted(test, useStudio.getState().project);
  editTest(label, (draft) => (draft.steps = steps));
}

export const acceptStep: Operation = {
  label: 'Accept this step',
  icon: Check,
  isAvailable: () => failure() !== undefined,
  run: () => accept('Accept a step', withAccepted),
};

export const acceptAll: Operation = {
  label: 'Accept all',
  icon: CheckCheck,
  isAvailable: () => [failure()].some((step) => step && !isDeadEnd(step, useStudio.getState().project)),
  run: () => accept('Accept all steps', withAllAccepted),
};

export const replayAll: Operation = {
  label: 'Replay the test in the playtest',
  icon: Play,
  isAvailable: () => Boolean(testOf()?.steps.length),
  run() {
    const test = testOf();
    if (test) replayTest(test, test.steps.length);
  },
};

export const takePlay: Operation = {
  label: 'Take the current play as this test’s steps',
  icon: Import,
  run() {
    if (!saveAsTest.isAvailable?.()) return notify('Play something first, and then come back to this test.');
    const hadSteps = Boolean(testOf()?.steps.length);
    const { player, seed, steps } = currentPlay();
    editTest('Take the current play', (draft) => Object.assign(draft, { player, seed, steps }));
    if (hadSteps) notifyOfLoss('Replaced the steps of this test.');
  },
};
