import type { ReactElement } from 'react';
import { type Timer, TIMER_LOCALS } from '../../../content/event/model.ts';
import { counted, duration } from '../../../core/names.ts';
import { wordCondition } from '../../../world/expression/wording.ts';
import { setOptional } from '../../store/editing.ts';
import { gameOf, send } from '../../store/playing.ts';
import { usePlaytest } from '../../store/playtest.ts';
import { useStudio } from '../../store/studio.ts';
import { Button } from '../../ui/Button.tsx';
import { DraftInput, Field, NumberInput } from '../../ui/fields.tsx';
import { ActionList } from '../../world/ActionList.tsx';
import { ActionChips } from '../../world/chips.tsx';
import { ConditionField } from '../../world/ConditionField.tsx';
import { type ExpressionScope, Scope } from '../../world/scope.ts';
import { readDelay } from './delay.ts';
import { PartCard, PartName } from './PartCard.tsx';
import { partEditor } from './selected.ts';
import { Timeline } from './Timeline.tsx';

const SCOPE: ExpressionScope = { engine: 'aristotle', locals: TIMER_LOCALS };

export function TimerCard({ timer }: { timer: Timer }): ReactElement {
  const { id, name, delay, count, stopIf = '', actions } = timer;
  const change = partEditor('timers', id);
  const until = useStudio(({ project }) => stopIf && wordCondition(stopIf, project));
  const pace = delay === 0 ? 'at once' : `${count === 1 ? 'after' : 'every'} ${duration(delay)}`;
  const title = (
    <>
      <strong>{name}</strong>
      <span className="muted">
        {pace}
        {count !== undefined && count !== 1 && `, ${counted(count, 'time')}`}
      </span>
      {until && <span className="chip">until {until}</span>}
      <ActionChips sources={actions} />
    </>
  );
  const acceptDelay = (text: string): boolean => {
    const read = readDelay(text);
    if (read !== undefined) change('Change the delay', (draft) => (draft.delay = read), 'typed');
    return read !== undefined;
  };
  const setCount = (most: number | undefined): void =>
    change('Change the count', (draft) => (most === undefined ? delete draft.count : (draft.count = most)), 'typed');
  return (
    <PartCard
      list="timers"
      part={timer}
      label={`Timer ${name}`}
      title={title}
      buttons={<Running timer={timer} />}
      summary={<Timeline timer={timer} />}
    >
      <div className="side-by-side">
        <PartName list="timers" part={timer} />
        <Field label="Delay: ms, s, min, h or ticks">
          <DraftInput label="Delay" value={duration(delay)} accept={acceptDelay} />
        </Field>
        <Field label="Fires at most">
          <NumberInput label="Count" whole placeholder="No limit" value={count} onChange={setCount} />
        </Field>
      </div>
      <Timeline timer={timer} />
      <Scope value={SCOPE}>
        <div className="form-columns">
          <ConditionField
            label="Stops when"
            source={stopIf}
            onChange={(source, typed) =>
              change('Edit the condition', (draft) => setOptional(draft, 'stopIf', source), typed)
            }
          />
          <ActionList
            label="Actions"
            sources={actions}
            onChange={(sources, typed) => change('Edit the actions', (draft) => (draft.actions = sources), typed)}
          />
        </div>
      </Scope>
      <p className="hint">An action starts it. $count is the number of the firing, from 1.</p>
    </PartCard>
  );
}

/** While it runs in the playtest. */
function Running({ timer }: { timer: Timer }): ReactElement | null {
  const { timers, circumstances } = usePlaytest(gameOf);
  const running = timers?.find((each) => each.timer === timer.id);
  if (!running) return null;
  const milliseconds = running.due - circumstances.now;
  return (
    <>
      <span className="hint good">Running, fired {counted(running.count, 'time')}</span>
      <Button
        look="link"
        title="Move the playtest’s clock to the next firing"
        onClick={() => send({ type: 'wait', milliseconds })}
      >
        Wait {duration(milliseconds)}
      </Button>
    </>
  );
}
