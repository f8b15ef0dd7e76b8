import { XMLParser, XMLValidator } from 'fast-xml-parser';
import { produce } from 'immer';
import { expect, test } from 'vitest';
import { exportProject, findFormat } from './export.ts';
import { documentsOf } from './project.ts';
import { sampleProject } from './sample/index.ts';

const picturesOf = async (project) => (await exportProject(project, findFormat('svg'))).files;

test('every graph gets a well-formed picture with its texts and links', async () => {
  const pictures = await picturesOf(sampleProject());
  expect(pictures.map(({ path }) => path)).toEqual([
    'dialogues/ferryman.svg',
    'schemas/gullhaven-classes.svg',
    'dialogues/harbour-clerk.svg',
    'npcs/keeper-orla.svg',
  ]);
  expect(pictures.map(({ text }) => XMLValidator.validate(text))).toEqual([true, true, true, true]);
  for (const words of ['Take me across.', 'if has 10 coins', '→ Menu', 'class="link"'])
    expect(pictures[0].text).toContain(words);
});

test('text stays text, and a long reply pushes the card below it down', async () => {
  const sample = sampleProject();
  const orla = documentsOf(sample).find(({ kind }) => kind === 'npc');
  const reply = `</text><script>&\0\ud800 ${'word '.repeat(400)}`;
  const { text } = (
    await picturesOf(produce(sample, (draft) => void (draft.documents[orla.id].transitions[0].reply = reply)))
  ).at(-1);
  expect([XMLValidator.validate(text), text.isWellFormed(), /<script|\0/.test(text)]).toEqual([true, true, false]);

  const cards = new XMLParser({ ignoreAttributes: false, attributeNamePrefix: '' }).parse(text).svg.g;
  const [idle, any] = cards
    .filter(({ transform }) => transform.startsWith('translate(0 '))
    .map(({ transform, rect }) => ({ top: Number(/ (.*)\)/.exec(transform)[1]), height: Number(rect.height) }))
    .sort((a, b) => a.top - b.top);
  expect(idle.height).toBeGreaterThan(800);
  expect(any.top).toBeGreaterThan(idle.top + idle.height);
});
