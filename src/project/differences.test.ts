import { produce } from 'immer';
import { expect, test } from 'vitest';
import { documentChanges, sharedChanges } from './differences.ts';
import { readProject, writeProject } from './files.ts';
import { passagesOf } from './passages.ts';
import { documentsOf } from './project.ts';
import { sampleProject } from './sample/index.ts';

const sample = sampleProject();

test('a project does not differ from its stored form', () => {
  const stored = readProject(writeProject(sample));
  expect([...documentChanges(stored, sample), ...sharedChanges(stored, sample)]).toEqual([]);
});

test.each(documentsOf(sample).filter((document) => passagesOf(document, sample).length > 0))(
  'a changed text of $name is given in words',
  ({ id }) => {
    const edited = produce(sample, (draft) => void passagesOf(draft.documents[id], sample)[0].set('Zebra'));
    const [change, ...others] = documentChanges(sample, edited);
    expect([change.type, others]).toEqual(['changed', []]);
    expect(change.texts).toContainEqual(expect.objectContaining({ after: expect.stringContaining('Zebra') }));
  },
);

test('added and removed documents, and a new name, are listed', () => {
  const [{ id }] = documentsOf(sample);
  const edited = produce(sample, (draft) => {
    delete draft.documents[id];
    draft.name = 'Other';
  });
  expect(documentChanges(sample, edited)).toMatchObject([{ type: 'removed', document: { id } }]);
  expect(documentChanges(edited, sample)).toMatchObject([{ type: 'added', document: { id } }]);
  expect(sharedChanges(sample, edited)).toEqual([{ where: 'Project name', before: sample.name, after: 'Other' }]);
});
