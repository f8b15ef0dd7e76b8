import { produce } from 'immer';
import { describe, expect, test } from 'vitest';
import { readRecording, writeRecording } from '../../content/playtest/file.ts';
import { isRecording } from '../../content/playtest/model.ts';
import { checkProject } from '../../project/check.ts';
import { BUNDLE_FORMAT, exportProject } from '../../project/export.ts';
import { readProject, writeProject } from '../../project/files.ts';
import { addImported, readBatch } from '../../project/import.ts';
import { documentsOf, emptyProject, withDocument } from '../../project/project.ts';
import { withDocumentRenamed, withSymbolRenamed } from '../../project/rename.ts';
import { allUses } from '../../project/use-index.ts';
import { symbolsOf } from '../../project/symbols.ts';
import { withAccepted, withAllAccepted } from './record.ts';
import { runOf } from './run.ts';
import { recordLines, sampleWithTests } from './sample.ts';
import { coverableRows, coveredBy, placeKey } from './uncovered.ts';
import { checkRecording, sourceOf } from './wording.ts';

const sample = sampleWithTests();
const named = (project, name) => documentsOf(project).find((each) => each.name === name);
const testsIn = (project) => documentsOf(project).filter(isRecording);
const failures = (project) => testsIn(project).flatMap((each) => checkRecording(each, project));
const quest = named(sample, 'The whole quest');

const line = (id, text, condition) => ({ id, type: 'line', speaker: { kind: 'npc' }, text, condition, actions: [] });
const option = (id, card) => ({ id, text: id, link: card ? { type: 'card', card } : { type: 'end', actions: [] } });
const end = { type: 'end', actions: [] };
const inn = withDocument(emptyProject('Inn'), {
  ...named(sample, 'Ferryman'),
  id: 'inn',
  name: 'Inn',
  entries: [{ id: 'entry', name: 'Start', card: 'door' }],
  cards: {
    door: {
      id: 'door',
      name: 'Door',
      statements: [line('never', 'Never.', 'false'), line('hello', 'Hello.')],
      exit: { type: 'menu', actions: [], options: [option('ale', 'bar'), option('bed')] },
    },
    bar: {
      id: 'bar',
      name: 'Bar',
      statements: [line('cheers', 'Cheers.')],
      exit: {
        type: 'branch',
        arms: [
          { id: 'no', condition: 'false', link: end },
          { id: 'yes', condition: 'true', link: end },
        ],
        otherwise: end,
      },
    },
  },
});
const ale = recordLines('Ale', ['/talk Inn', '', '1', ''], inn);
const edited = (change) => produce(inn, (draft) => void change(draft.documents.inn.cards, draft));
const messageIn = (project) => checkRecording(ale, project)[0]?.message;

test('the sample’s tests play its quest, and pass once stored', () => {
  expect(quest.steps.flatMap(({ outcome }) => outcome.changes?.quests?.lamp ?? [])).toEqual([
    'asked',
    'fetched',
    'delivered',
    'filled',
    'done',
  ]);
  const stored = readProject(writeProject(sample));
  expect(testsIn(stored)).toEqual(testsIn(sample));
  expect(failures(stored)).toEqual([]);
});

test('no rename breaks a test, and a test is not a use', () => {
  const lines = ['/set {"variables":{"crossings":3},"quests":{"lamp":"asked"},"items":{"wood":2}}', '::ferry', ''];
  const event = named(sample, 'Harbour life').events[0].name;
  let project = withDocument(sample, recordLines('Set', [...lines, `/event ${event}`, '/wait 60000'], sample));
  const sorts = ['variable', 'quest', 'event', 'timer', 'frame', 'entry'];
  for (const { sort, name } of symbolsOf(sample).filter(
    ({ sort, id }) => sorts.includes(sort) && (id || sort !== 'event'),
  ))
    project = withSymbolRenamed(project, { sort, name }, `New${name.replace(/\W/g, '')}`);
  for (const document of documentsOf(project)) project = withDocumentRenamed(project, document, `New ${document.name}`);
  expect(named(project, 'New Set').steps[0].input.patch).toMatchObject({ quests: { Newlamp: 'asked' } });
  expect(failures(project)).toEqual([]);
  expect(allUses(sample).filter(({ place }) => place.document === quest.id)).toEqual([]);
});

test('tests that are imported beside their twins follow their own documents', async () => {
  const files = Array.from(writeProject(withDocument(inn, ale)), ([path, text]) => ({
    path,
    bytes: Buffer.from(text),
  }));
  const changed = edited(({ bar }) => (bar.statements[0].text = 'Skol.'));
  const { project } = addImported(changed, await readBatch(files, changed), 'keep-both');
  expect([testsIn(project).length, failures(project)]).toEqual([1, []]);
});

test('a failing test blocks no export, and goes into the bundle', async () => {
  const project = withDocument(sample, ale);
  expect([failures(project).length, checkProject(project)]).toEqual([1, []]);
  const { blocked, files } = await exportProject(project, BUNDLE_FORMAT);
  expect([blocked, files.some(({ path }) => path === 'content/playtests/ale.json')]).toEqual([false, true]);
});

describe('after an edit', () => {
  test('a changed line is named, and can be accepted', () => {
    const project = edited(({ bar }) => (bar.statements[0].text = 'Skol.'));
    expect(messageIn(project)).toBe(
      'Choose “ale”: the test expects “Ferryman: Cheers.”, but play gives “Ferryman: Skol.”',
    );
    expect(sourceOf(runOf(ale, project).failure)).toEqual({ document: 'inn', card: 'bar', row: 'cheers' });
    expect(runOf(withAccepted(ale, project), project).failure).toBeUndefined();
  });

  test('a changed reward differs', () => {
    expect(messageIn(edited(({ bar }) => bar.statements[0].actions.push('give_item(995, 5)')))).toContain(
      'item 995 = 5',
    );
  });

  test.each([
    ['moved and reworded', ({ door }) => (door.exit.options.reverse()[1].text = 'Beer')],
    ['moved and made anew', ({ door }) => (door.exit.options.reverse()[1].id = 'other')],
    ['moved to the next page', ({ door }) => door.exit.options.unshift(...[...'abcde'].map((id) => option(id)))],
    ['put after a further line', ({ door }) => door.statements.push(line('more', 'Well?'))],
    ['put after fewer lines', ({ door }) => door.statements.pop()],
  ])('an option that is %s is still followed', (_how, change) => {
    const project = edited(change);
    const accepted = withAllAccepted(ale, project);
    expect([runOf(ale, project).failure !== undefined, runOf(accepted, project).failure]).toEqual([true, undefined]);
    expect(accepted.steps.at(-2).outcome.text).toBe('Cheers.');
  });

  test('accepting all keeps a decision that is refused', () => {
    const project = edited(({ door }) => door.exit.options.shift());
    const accepted = withAllAccepted(ale, project);
    expect(accepted.steps).toHaveLength(4);
    expect(checkRecording(accepted, project)[0].message).toContain('The menu no longer offers “ale”.');
  });

  test('a deleted document is explained', () => {
    expect(messageIn(edited((_cards, { documents }) => delete documents.inn))).toContain('has been deleted');
  });
});

test('a row whose condition fails is not covered', () => {
  const covered = coveredBy([runOf(ale, inn)], inn);
  const missed = coverableRows(inn.documents.inn).filter((row) => !covered.has(placeKey(row)));
  expect(missed.map(({ row }) => row)).toEqual(['never', 'bed', 'no', 'exit']);
});

test('a wrong player is refused with its line', () => {
  const text = writeRecording({ ...ale, player: { level: 'high' } });
  expect(() => readRecording({ path: 'a.json', text })).toThrow(
    expect.objectContaining({
      message: expect.stringContaining('“level” must be a number'),
      diagnostic: expect.objectContaining({ place: { file: 'a.json', line: 6 } }),
    }),
  );
});

test('the sample is plain JSON, as the studio’s build stores it', () => {
  const sample = sampleWithTests();
  expect(JSON.parse(JSON.stringify(sample))).toEqual(sample);
});
