import { Box, Inbox, Link2, Zap } from 'lucide-react';
import { type ComponentProps, type ReactElement, useState } from 'react';
import { remarkOnObject, remarkOnPart, remarkOnValue } from '../../../../content/schema/sandbox/live.ts';
import type { Part, SandboxObject, Spot } from '../../../../content/schema/sandbox/model.ts';
import type { Names } from '../../../../content/schema/sandbox/names.ts';
import type { Id } from '../../../../core/ids.ts';
import { useModality } from '../../../keyboard/modality.ts';
import { describeRoom } from './choices.ts';
import { putInSlot, showInSandbox, takeOut } from './operations.ts';
import { RemarkIcon } from './Remarks.tsx';
import { useSandboxView } from './state.ts';

interface Shown {
  chosen: Id;
  names: Names;
}

/** A place where a dragged object can be let go. The innermost one takes it. */
function useDrop(take: (id: Id) => void): ComponentProps<'div'> & { 'data-over': boolean } {
  const [isOver, setOver] = useState(false);
  return {
    'data-over': isOver,
    onDragOver(event) {
      if (!useSandboxView.getState().dragged) return;
      event.preventDefault();
      event.stopPropagation();
      setOver(true);
    },
    onDragLeave: () => setOver(false),
    onDrop(event) {
      const { dragged } = useSandboxView.getState();
      event.preventDefault();
      event.stopPropagation();
      setOver(false);
      useSandboxView.setState({ dragged: undefined });
      if (dragged) take(dragged);
    },
  };
}

export function ObjectList({ objects, ...shown }: Shown & { objects: SandboxObject[] }): ReactElement {
  return (
    <div className="sandbox-list editing-surface">
      <ul>
        {objects.map((object) => (
          <ObjectItem key={object.id} spot={{ object }} {...shown} />
        ))}
      </ul>
      <div className="sandbox-floor hint" {...useDrop(takeOut)}>
        Drag an object onto a slot to put it in, or here to take it out.
      </div>
    </div>
  );
}

function reveal(element: HTMLElement | null): void {
  element?.scrollIntoView({ block: 'nearest' });
}

function ObjectItem({ spot, ...shown }: Shown & { spot: Spot }): ReactElement {
  const { names, chosen } = shown;
  const { object, within } = spot;
  const kind = within?.part.kind;
  const Icon = kind === 'event' ? Zap : kind === 'link' ? Link2 : Box;
  const remark = [
    remarkOnObject(spot, names),
    ...object.values.map(({ of, text }) => remarkOnValue(spot, names.of(of), text, names)),
    ...object.parts.map((part) => (part.kind === 'slot' ? undefined : remarkOnPart(spot, part, names))),
  ].find(Boolean);
  return (
    <li>
      <div
        draggable={kind !== 'event'}
        onDragStart={({ dataTransfer }) => {
          dataTransfer.setData('application/x-sandbox-object', object.id);
          dataTransfer.effectAllowed = 'move';
          useSandboxView.setState({ dragged: object.id });
        }}
        onDragEnd={() => useSandboxView.setState({ dragged: undefined })}
      >
        <button
          type="button"
          className="sandbox-item"
          aria-current={object.id === chosen}
          ref={object.id === chosen ? reveal : undefined}
          tabIndex={object.id === chosen ? 0 : -1}
          onFocus={() => useModality.getState().isKeyboard && showInSandbox(object.id)}
          onClick={() => showInSandbox(object.id)}
        >
          <Icon aria-hidden />
          <span className="grow truncate">
            {within && kind === 'link' && <span className="muted">{names.of(within.part.of)}: </span>}
            {names.title(spot)}
          </span>
          <RemarkIcon remark={remark} />
        </button>
      </div>
      <ul>
        {object.parts.map((part, index) => {
          if (part.kind === 'slot') return <SlotItem key={index} part={part} owner={spot} {...shown} />;
          return part.kind !== 'map' && <Contents key={index} part={part} owner={spot} {...shown} />;
        })}
      </ul>
    </li>
  );
}

type PartProps = Shown & { part: Part; owner: Spot };

function Contents({ part, owner, ...shown }: PartProps): ReactElement[] {
  return part.objects.map((object) => (
    <ObjectItem key={object.id} spot={{ object, within: { part, owner } }} {...shown} />
  ));
}

function SlotItem(props: PartProps): ReactElement {
  const { part, owner, names } = props;
  const name = names.of(part.of);
  const definition = names.definition(owner, 'RPSLOT', name);
  const drop = useDrop((id) => putInSlot(id, owner.object.id, name));
  return (
    <li>
      <div role="group" aria-label={`${name} of ${names.title(owner)}`} {...drop}>
        <div className="sandbox-item muted">
          <Inbox aria-hidden />
          <span className="grow truncate">{name}</span>
          <RemarkIcon remark={remarkOnPart(owner, part, names)} />
          {definition && <span className="hint">{describeRoom(part.objects.length, definition.capacity)}</span>}
        </div>
        <ul>
          <Contents {...props} />
        </ul>
      </div>
    </li>
  );
}
