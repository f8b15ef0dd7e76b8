import { FlaskConical } from 'lucide-react';
import type { Recording } from '../../content/playtest/model.ts';
import { shortened } from '../../core/names.ts';
import { newGame } from '../../play/game.ts';
import { recordingOf } from '../../play/recorded/record.ts';
import { firstGameOf, runOf } from '../../play/recorded/run.ts';
import { withDocument } from '../../project/project.ts';
import { notify } from '../store/notices.ts';
import { send } from '../store/playing.ts';
import { usePlaytest } from '../store/playtest.ts';
import { commit, openDocument, useStudio } from '../store/studio.ts';
import type { Operation } from '../ui/operation.ts';

export function currentPlay(): Recording {
  const { firstPlayer, seed, played } = usePlaytest.getState();
  const { project } = useStudio.getState();
  const recording = recordingOf('', newGame(firstPlayer, seed), played, project);
  return { ...recording, name: nameFor(recording) };
}

/** Whom the play begins with, and the last thing that the player decided. */
function nameFor({ steps }: Recording): string {
  const { documents } = useStudio.getState().project;
  const [subject = 'Play'] = steps.flatMap(({ input }) => {
    if (input.type === 'talk') return documents[input.document]?.name ?? [];
    if (input.type === 'event') return input.name;
    return input.type === 'command' ? input.line : [];
  });
  const decision = steps.flatMap(({ input, chose }) => chose?.label ?? (input.type === 'say' ? input.line : [])).at(-1);
  return shortened(decision ? `${subject}: ${decision}` : `${subject} test`, 48);
}

export const saveAsTest: Operation = {
  label: 'Save this play as a test',
  icon: FlaskConical,
  isAvailable: () => usePlaytest.getState().played.some(({ turn }) => turn.refusal === undefined),
  run() {
    const recording = currentPlay();
    commit('Save a test', withDocument(useStudio.getState().project, recording));
    const saved = useStudio.getState().project.documents[recording.id];
    if (saved) notify(`Saved the test “${saved.name}”.`, { label: 'Open', run: () => openDocument(saved.id) });
  },
};

/** Puts the playtest where a test is after some of its steps, or as near as it can get. */
export function replayTest(recording: Recording, count: number): void {
  const { project } = useStudio.getState();
  const { player, seed } = firstGameOf(recording, project).circumstances;
  const played = runOf(recording, project)
    .replayed.slice(0, count)
    .flatMap(({ input, turn }) => (turn.refusal === undefined ? { input, turn } : []));
  const last = played.pop();
  usePlaytest.setState({ firstPlayer: player, seed, played });
  if (last) send(last.input);
}
