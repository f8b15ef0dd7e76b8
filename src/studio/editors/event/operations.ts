import {
  ArrowDown,
  ArrowUp,
  Binary,
  CopyPlus,
  CornerDownRight,
  FileDown,
  ListPlus,
  type LucideIcon,
  Send,
  Timer,
  Trash2,
  Zap,
} from 'lucide-react';
import { type AnyPart, copyOfPart } from '../../../content/event/build.ts';
import { handedFields, moveField, moveItem } from '../../../content/event/field-edits.ts';
import { type PartList } from '../../../content/event/model.ts';
import { describePlace } from '../../../content/event/naming.ts';
import { newId } from '../../../core/ids.ts';
import { tryEvent } from '../../playtest/choices.ts';
import { notifyOfLoss } from '../../store/notices.ts';
import { goTo, NOTHING, select, useStudio } from '../../store/studio.ts';
import type { Operation, OperationGroup } from '../../ui/operation.ts';
import { addFrameField, addHandedField, addPart, editFields, removeHandedField } from './changes.ts';
import { editSheet, partEditor, partsIn, selectedPart, sheetOf } from './selected.ts';

export const PART_ICONS: Record<PartList, LucideIcon> = {
  events: Zap,
  handlers: CornerDownRight,
  timers: Timer,
  frames: Binary,
  resources: FileDown,
};

/** The event that is selected, or that the selected handler or resource names. */
function selectedEvent(): string | undefined {
  const { list, part } = selectedPart() ?? {};
  if (part && 'event' in part) return part.event || undefined;
  return list === 'events' ? part?.name : undefined;
}

function adder(list: PartList, label: string, key: string, event = (): string | undefined => ''): Operation {
  return { label, icon: PART_ICONS[list], keys: [key], run: () => addPart(list, event()) };
}

export const ADD_PART: Record<PartList, Operation> = {
  events: adder('events', 'Add an event', 'N'),
  handlers: adder('handlers', 'Add a handler', 'H', selectedEvent),
  timers: adder('timers', 'Add a timer', 'T'),
  frames: adder('frames', 'Add a frame', 'F'),
  resources: adder('resources', 'Add a resource', 'L'),
};

/** What the operations below work on: a part, or one row of it. */
interface Target {
  index: number;
  count: number;
  move(to: number): void;
  remove(): void;
  duplicate?(): void;
}

function rowTarget(part: AnyPart, row: string | undefined): Target | undefined {
  if (!('fields' in part)) return undefined;
  const handed = handedFields(part);
  const at = handed.findIndex(({ id }) => id === row);
  if (at >= 0) {
    const move = (to: number): void => editFields('Reorder', part, (context) => moveField(context, at, to));
    return { index: at, count: handed.length, move, remove: () => removeHandedField(part, at) };
  }
  const index = part.fields.findIndex(({ id }) => id === row);
  const change = partEditor('frames', part.id);
  if (index < 0) return undefined;
  return {
    index,
    count: part.fields.length,
    move: (to) => change('Reorder', ({ fields }) => moveItem(fields, index, to)),
    remove: () => change('Remove field', ({ fields }) => fields.splice(index, 1)),
    duplicate() {
      const id = newId();
      change('Duplicate', ({ fields }) => fields[index] && fields.splice(index + 1, 0, { ...fields[index], id }));
      goTo({ card: part.id, row: id }, 'start');
    },
  };
}

function partTarget(list: PartList, part: AnyPart): Target {
  const sheet = sheetOf();
  const all = partsIn(sheet, list);
  const at = all.indexOf(part);
  // A handler's order only counts among those of its event.
  const peers = 'name' in part ? all : all.filter((other) => 'event' in other && other.event === part.event);
  const what = sheet ? describePlace(sheet, { card: part.id }) : '';
  return {
    index: peers.indexOf(part),
    count: peers.length,
    move: (to) => editSheet('Reorder', (draft) => moveItem(draft[list], at, all.indexOf(peers[to] ?? part))),
    remove() {
      editSheet(`Delete ${what}`, (draft) => draft[list].splice(at, 1));
      notifyOfLoss(`The ${what} is deleted.`);
    },
    duplicate() {
      const copy = copyOfPart(useStudio.getState().project, list, part);
      editSheet('Duplicate', (draft) => partsIn(draft, list).splice(at + 1, 0, copy));
      goTo({ card: copy.id }, 'start');
    },
  };
}

function target(): Target | undefined {
  const selected = selectedPart();
  const { row } = useStudio.getState().selection;
  if (!selected) return undefined;
  return row === undefined ? partTarget(selected.list, selected.part) : rowTarget(selected.part, row);
}

function mover(direction: 'Up' | 'Down', offset: number): Operation {
  return {
    label: `Move ${direction.toLowerCase()}`,
    icon: offset < 0 ? ArrowUp : ArrowDown,
    keys: [`Alt+Arrow${direction}`],
    whileTyping: true,
    isAvailable() {
      const { index = 0, count = 0 } = target() ?? {};
      return index + offset >= 0 && index + offset < count;
    },
    run() {
      const moved = target();
      moved?.move(moved.index + offset);
    },
  };
}

/** After a control has gone, the keyboard stays with the sheet. */
const focusSheet = (): void => document.querySelector<HTMLElement>('.event-sheet')?.focus({ preventScroll: true });

const duplicate: Operation = {
  label: 'Duplicate',
  icon: CopyPlus,
  keys: ['Mod+D'],
  whileTyping: true,
  isAvailable: () => target()?.duplicate !== undefined,
  run: () => target()?.duplicate?.(),
};

/** A closed card is not selected, though its title may have the focus. */
const cardOfFocusedTitle = (): string | undefined =>
  document.querySelector<HTMLElement>('[data-card]:not(.selected):has(.part-title:focus)')?.dataset.card;

export const remove: Operation = {
  label: 'Delete',
  icon: Trash2,
  keys: ['Delete', 'Backspace'],
  isAvailable: () => (cardOfFocusedTitle() ?? target()) !== undefined,
  run() {
    const closed = cardOfFocusedTitle();
    if (closed) select({ nodes: [closed] });
    const { nodes, row } = useStudio.getState().selection;
    target()?.remove();
    select(row === undefined ? NOTHING : { nodes });
    focusSheet();
  },
};

const addField: Operation = {
  label: 'Add a field',
  icon: ListPlus,
  keys: ['Mod+Enter'],
  whileTyping: true,
  isAvailable: () => 'fields' in (selectedPart()?.part ?? {}),
  run() {
    const { part } = selectedPart() ?? {};
    if (part && 'inputs' in part) addFrameField(part);
    else if (part && 'fields' in part) addHandedField(part);
  },
};

const post: Operation = {
  label: 'Post the event',
  icon: Send,
  detail: selectedEvent,
  isAvailable: () => selectedEvent() !== undefined,
  run: () => tryEvent(selectedEvent() ?? ''),
};

const close: Operation = {
  label: 'Close the form',
  keys: ['Escape'],
  whileTyping: true,
  isAvailable: () => selectedPart() !== undefined,
  run() {
    document.querySelector<HTMLElement>('.part.selected .part-title')?.focus();
    select(NOTHING);
  },
};

const MOVES = [mover('Up', -1), mover('Down', 1)];

export const EVENT_GROUP: OperationGroup = {
  heading: 'Events',
  operations: [...Object.values(ADD_PART), addField, post, ...MOVES, duplicate, remove, close],
  gestures: [['Open a form', 'Click its card']],
};

export function menuOfSelection(): Operation[][] {
  if (!selectedPart()) return [Object.values(ADD_PART)];
  const ofEvent = selectedEvent() === undefined ? [] : [ADD_PART.handlers, post];
  return [[...ofEvent, addField], [...MOVES, duplicate], [remove]];
}
