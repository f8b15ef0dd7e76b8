import { newId } from '../../core/ids.ts';
import { type DocumentKind, passagesIn } from '../kind.ts';
import { readRecording, writeRecording } from './file.ts';
import type { Recording } from './model.ts';
import { describePlace, echoesIn, withIds } from './naming.ts';

export const playtestKind: DocumentKind<Recording> = {
  kind: 'playtest',
  noun: 'test',
  heading: 'Tests',
  folder: 'playtests',
  extension: '.json',
  create: (name) => ({ kind: 'playtest', id: newId(), name, slug: '', player: {}, seed: 1, steps: [] }),
  read: readRecording,
  write: writeRecording,
  // A failure is found by playing, and is no fault of the content: it must not block an export.
  describe: describePlace,
  texts: ({ id, comment }) => (comment ? [{ text: comment, place: { document: id } }] : []),
  passages: (recording) => passagesIn(recording, { document: recording.id }, 'comment'),
  sources: () => [],
  echoes: echoesIn,
  inheritedIds: () => [],
  withIds,
  importers: [],
  exporters: [],
};
