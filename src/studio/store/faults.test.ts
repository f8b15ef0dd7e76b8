import { afterEach, expect, test, vi } from 'vitest';
import { mentionsIn } from '../../project/uses.ts';
import { followProject, useAnalysis } from './analysis.ts';
import { useLater } from './later.ts';
import { edit, useStudio } from './studio.ts';

function checkProject({ name }) {
  if (name === 'Bad') throw new Error('No such card');
  return [];
}
useLater.setState({ checkProject, mentionsIn });
afterEach(() => vi.useRealTimers().unstubAllGlobals().restoreAllMocks());

const rename = (name) => edit('Rename', (draft) => (draft.name = name));

test('a check that throws is shown as an error until it works again', () => {
  vi.useFakeTimers().stubGlobal('window', globalThis);
  followProject();
  rename('Bad');
  vi.runAllTimers();
  expect(useAnalysis.getState().problems).toMatchObject([{ severity: 'error', code: 'studio/checks-stopped' }]);
  rename('Good');
  vi.runAllTimers();
  expect(useAnalysis.getState().problems).toEqual([]);
});

test('a listener that throws keeps no edit from the later ones', () => {
  const logged = vi.spyOn(console, 'error').mockImplementation(() => undefined);
  const saved = [];
  const stops = [
    useStudio.subscribe(() => JSON.parse('')),
    useStudio.subscribe(({ project }) => saved.push(project.name)),
  ];
  rename('Kept');
  for (const stop of stops) stop();
  expect(saved).toEqual(['Kept']);
  expect(logged).toHaveBeenCalled();
});
