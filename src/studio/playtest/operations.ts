import { Play, RotateCcw, Square, StepBack } from 'lucide-react';
import { isDialogue } from '../../content/dialogue/model.ts';
import type { Document } from '../../content/library.ts';
import { isNpc } from '../../content/npc/model.ts';
import { restart, send, stepBack, stopPlaying, usePlaytest } from '../store/playtest.ts';
import { openDocumentOf, useStudio } from '../store/studio.ts';
import type { Operation } from '../ui/operation.ts';

const isPlayable = (document: Document | undefined): boolean => isDialogue(document) || isNpc(document);
const isPlaying = (): boolean => usePlaytest.getState().played.length > 0;

export const talk: Operation = {
  label: 'Play this document',
  icon: Play,
  keys: ['P'],
  isAvailable: () => isPlayable(openDocumentOf(useStudio.getState())),
  run: () => send({ type: 'talk', document: useStudio.getState().openId ?? '' }),
};

export const PLAY_OPERATIONS: Operation[] = [
  talk,
  { label: 'Step back', icon: StepBack, keys: [','], isAvailable: isPlaying, run: stepBack },
  { label: 'Restart with a fresh player', icon: RotateCcw, keys: ['R'], isAvailable: isPlaying, run: restart },
  { label: 'Stop playing', icon: Square, isAvailable: isPlaying, run: stopPlaying },
];
