export interface Step<State> {
  label: string;
  /** What undoing, or redoing, this step brings back. */
  state: State;
  /** Edits with the same key in quick succession, such as typing, are one step. */
  mergeKey?: string;
  /** The edits of one input method's composition are one step, however long the choosing takes. */
  composition?: string;
  time: number;
}

export interface History<State> {
  past: Step<State>[];
  future: Step<State>[];
}

const MERGE_WINDOW_MS = 1000;
const MOST_STEPS = 500;

export const NO_HISTORY: History<never> = { past: [], future: [] };

/** Records an edit, given the state before it. */
export function record<State>({ past, future }: History<State>, step: Step<State>): History<State> {
  const last = past.at(-1);
  const continuesLast =
    (step.composition !== undefined && last?.composition === step.composition) ||
    (step.mergeKey !== undefined && last?.mergeKey === step.mergeKey && step.time - last.time < MERGE_WINDOW_MS);
  if (last && continuesLast && future.length === 0)
    return { past: past.with(-1, { ...last, time: step.time, composition: step.composition }), future };
  return { past: [...past.slice(1 - MOST_STEPS), step], future: [] };
}

/** Takes one step into the past or the future. Undefined when there is none. */
export function travel<State>(
  history: History<State>,
  towards: 'past' | 'future',
  current: State,
): { history: History<State>; state: State } | undefined {
  const step = history[towards].at(-1);
  if (!step) return undefined;
  const away = towards === 'past' ? 'future' : 'past';
  const wayBack = { label: step.label, state: current, time: 0 };
  return {
    history: { ...history, [towards]: history[towards].slice(0, -1), [away]: [...history[away], wayBack] },
    state: step.state,
  };
}
