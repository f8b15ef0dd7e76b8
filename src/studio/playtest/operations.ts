import { Play, RotateCcw, Square, StepBack } from 'lucide-react';
import { isCommand } from '../../content/command/model.ts';
import type { Document } from '../../content/library.ts';
import { isSpeaker } from '../../play/speaker.ts';
import { exploreProject } from '../explorer/operations.tsx';
import { shadeUntested } from '../recorded/Coverage.tsx';
import { saveAsTest } from '../recorded/operations.ts';
import { restart, send, stepBack, stopPlaying } from '../store/playing.ts';
import { usePlaytest } from '../store/playtest.ts';
import { openDocumentOf, useStudio } from '../store/studio.ts';
import type { Operation, OperationGroup } from '../ui/operation.ts';
import { tryCommand } from './choices.ts';

const isPlayable = (document: Document | undefined): boolean =>
  document !== undefined && (isSpeaker(document) || isCommand(document));
const isPlaying = (): boolean => usePlaytest.getState().played.length > 0;

export const talk: Operation = {
  label: 'Play this document',
  icon: Play,
  keys: ['P'],
  isAvailable: () => isPlayable(openDocumentOf(useStudio.getState())),
  run() {
    const open = openDocumentOf(useStudio.getState());
    if (isCommand(open)) tryCommand(open);
    else if (open) send({ type: 'talk', document: open.id });
  },
};

export const PLAY_OPERATIONS: Operation[] = [
  talk,
  { label: 'Step back', icon: StepBack, keys: [','], isAvailable: isPlaying, run: stepBack },
  { label: 'Restart with a fresh player', icon: RotateCcw, keys: ['R'], isAvailable: isPlaying, run: restart },
  { label: 'Stop playing', icon: Square, isAvailable: isPlaying, run: stopPlaying },
  saveAsTest,
];

export const PLAYTEST_GROUP: OperationGroup = {
  heading: 'Playtest',
  operations: [...PLAY_OPERATIONS, exploreProject, shadeUntested],
  gestures: [
    ['Continue', 'Enter, in the chatbox'],
    ['Pick an option', '1 to 5, in the chatbox'],
  ],
};
