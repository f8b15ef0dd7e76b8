import type { NodeProps } from '@xyflow/react';
import { Asterisk, CircleDot, Flag } from 'lucide-react';
import { memo, type ReactElement } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { moveRow } from '../../../content/npc/edits.ts';
import { rowsByState, STATE_WIDTH, stateShape } from '../../../content/npc/layout.ts';
import { ANY, IDLE, type Transition } from '../../../content/npc/model.ts';
import { nextLabel } from '../../../content/npc/naming.ts';
import { CardFrame } from '../../canvas/CardFrame.tsx';
import { Port, Row } from '../../canvas/parts.tsx';
import { arrowBetween, Target, type TargetProps } from '../../canvas/Target.tsx';
import { useStudio } from '../../store/studio.ts';
import { ActionChips, ConditionChip } from '../../world/chips.tsx';
import { rename } from './drawing.ts';
import { addTransition } from './operations.ts';
import { ReplyText, TriggersText } from './rowTexts.tsx';
import { editNpc, npcOf } from './selected.ts';

const TOOLS = { Transition: addTransition };

export function StateNode({ id }: NodeProps): ReactElement {
  return <StateBody id={id} />;
}

/** Apart from the node, whose props change at every step of a drag. */
const StateBody = memo(function StateBody({ id }: { id: string }): ReactElement | null {
  const name = useStudio((studio) => npcOf(studio)?.states[id]?.name);
  const rows = useStudio(useShallow((studio) => rowsByState(npcOf(studio)?.transitions ?? []).get(id) ?? []));
  if (name === undefined) return null;
  return (
    <CardFrame
      id={id}
      icon={id === IDLE ? Flag : id === ANY ? Asterisk : CircleDot}
      name={name}
      label={name}
      badge={id === IDLE ? 'start' : undefined}
      shape={stateShape(rows)}
      tools={TOOLS}
      onRename={(typed) => rename(id, typed)}
    >
      {rows.map((row) => (
        <TransitionRow key={row.id} row={row} />
      ))}
    </CardFrame>
  );
});

const TransitionRow = memo(function TransitionRow({ row }: { row: Transition }): ReactElement {
  const { id, state, next } = row;
  const target = useStudio(
    useShallow((studio): TargetProps => {
      const npc = npcOf(studio);
      if (!npc) return { label: '' };
      const card = next === state ? undefined : (next ?? undefined);
      return { label: nextLabel(row, npc), card, icon: arrowBetween(npc, state, card, STATE_WIDTH) };
    }),
  );
  const moveTo = (index: number): void => editNpc('Reorder', (npc) => moveRow(npc, id, index));
  return (
    <Row
      card={state}
      row={id}
      className={`transition ${next === state ? 'stays' : ''}`}
      reorder={{ group: 'rows', moveTo }}
    >
      <div className="way-line">
        <TriggersText row={row} />
        <Target {...target} evenWithLine />
      </div>
      <ConditionChip source={row.condition} suffix={row.secondary ? ' · secondary' : ''} />
      <ReplyText row={row} />
      <ActionChips sources={row.actions} />
      <Port id={id} isLoose={next === null} />
    </Row>
  );
});
