import { newId } from '../../../core/ids.ts';
import { keyById } from '../../../core/records.ts';
import { EMPTY_WORLD } from '../../../world/world.ts';
import type { Library } from '../../library.ts';
import { newSheet } from '../build.ts';
import type { DeclaredEvent, EventSheet, Field, Frame, Handler, Timer, Writer } from '../model.ts';

type Types = Record<string, Field['type']>;

const fieldsOf = (types: Types): Field[] => Object.entries(types).map(([name, type]) => ({ id: newId(), name, type }));

export const anEvent = (name: string, types: Types = {}): DeclaredEvent => ({
  id: newId(),
  name,
  fields: fieldsOf(types),
});

export const aHandler = (event: string, actions: string[], condition?: string): Handler => ({
  id: newId(),
  event,
  actions,
  condition,
});

export const aTimer = (name: string, keys: Partial<Timer>): Timer => ({
  id: newId(),
  name,
  delay: 0,
  actions: [],
  ...keys,
});

export function aFrame(fields: [Writer, string, number?][], inputs: Types = {}, keys: Partial<Frame> = {}): Frame {
  const rows = fields.map(([writer, value, bits]) => ({ id: newId(), writer, value, bits }));
  return { id: newId(), name: 'F', opcode: 1, header: 'varByte', inputs: fieldsOf(inputs), fields: rows, ...keys };
}

export function libraryOf(...sheets: Partial<EventSheet>[]): Library & { documents: Record<string, EventSheet> } {
  const documents = keyById(sheets.map((keys, index) => ({ ...newSheet(`Sheet ${index}`), id: `s${index}`, ...keys })));
  return { ...EMPTY_WORLD, documents };
}
