import { produce } from 'immer';
import { newId } from '../../core/ids.ts';
import type { DocumentKind } from '../kind.ts';
import { newSheet } from './build.ts';
import { readSheet, writeSheet } from './file.ts';
import { exporter as aristotleJava } from './formats/aristotle-java/index.ts';
import { type EventSheet, PART_LISTS } from './model.ts';
import { BUILT_IN, describePlace, passagesOf, referencesOf, textsOf } from './naming.ts';
import { declarationsOf, sourcesOf } from './sources.ts';

export const eventsKind: DocumentKind<EventSheet> = {
  kind: 'events',
  noun: 'event sheet',
  heading: 'Events',
  folder: 'events',
  extension: '.json',
  create: newSheet,
  read: readSheet,
  write: writeSheet,
  describe: describePlace,
  texts: textsOf,
  passages: passagesOf,
  references: referencesOf,
  builtIn: BUILT_IN,
  sources: sourcesOf,
  declares: declarationsOf,
  inheritedIds: () => [],
  withIds: (sheet, changed) => withId(sheet, changed.get(sheet.id) ?? sheet.id),
  importers: [],
  exporters: [aristotleJava],
};

/** A running timer is known by its id alone, so a copy's parts get their own. */
function withId(sheet: EventSheet, id: string): EventSheet {
  return produce(sheet, (draft) => {
    if (id === sheet.id) return;
    draft.id = id;
    for (const list of PART_LISTS) for (const part of draft[list]) part.id = newId();
  });
}
