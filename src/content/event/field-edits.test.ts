import { produce } from 'immer';
import { expect, test } from 'vitest';
import { addField, moveField, removeField, renameField, retypeField } from './field-edits.ts';
import { sourcesOf } from './sources.ts';
import { aFrame, aHandler, anEvent, libraryOf } from './testing/sheets.ts';

const before = libraryOf(
  {
    events: [anEvent('A', { n: 'whole', who: 'text' }), anEvent('B', { n: 'whole' }), anEvent('A', { n: 'whole' })],
    frames: [aFrame([['writeByte', '$n']], { n: 'whole' })],
  },
  { handlers: [aHandler('A', ['send_frame("F", $n)']), aHandler('B', ['post_event("A", 7, "Orla")'], '$n > 1')] },
);
const sourcesIn = (library) => Object.values(library.documents).flatMap((sheet) => sourcesOf(sheet, library));

function changedBy(change, ownerIn = (sheet) => sheet.events[0]) {
  const after = produce(
    before,
    (library) => void change({ owner: ownerIn(library.documents.s0), library, sources: sourcesIn(library) }),
  );
  const old = sourcesIn(before);
  return sourcesIn(after)
    .map(({ source }) => source)
    .filter((source, index) => source !== old[index].source);
}

test('the calls that post an event follow its fields', () => {
  expect(changedBy((context) => addField(context))).toEqual(['post_event("A", 7, "Orla", 0)']);
  expect(changedBy((context) => removeField(context, 0))).toEqual(['post_event("A", "Orla")']);
  expect(changedBy((context) => moveField(context, 0, 1))).toEqual(['post_event("A", "Orla", 7)']);
  expect(changedBy((context) => retypeField(context, 0, 'text'))).toEqual(['post_event("A", "7", "Orla")']);
});

test('a text that is no number is kept when its field becomes one', () => {
  expect(changedBy((context) => retypeField(context, 1, 'whole'))).toEqual([]);
});

test('a rename reaches only what reads that field', () => {
  const rename = (context) => renameField(context, 0, 'day');
  expect(changedBy(rename)).toEqual(['send_frame("F", $day)']);
  expect(changedBy(rename, (sheet) => sheet.frames[0])).toEqual(['$day']);
});

test('a namesake has no uses', () => {
  const namesake = (sheet) => sheet.events[2];
  expect(changedBy((context) => removeField(context, 0), namesake)).toEqual([]);
  expect(changedBy((context) => renameField(context, 0, 'day'), namesake)).toEqual([]);
});
