import { newId } from '../../../core/ids.ts';
import type { FieldType } from '../../../world/locals.ts';
import { EMPTY_WORLD, type Variable } from '../../../world/world.ts';
import type { Library } from '../../library.ts';
import { newSheet } from '../build.ts';
import type { DeclaredEvent, EventSheet, Field, Frame, Handler, Resource, Timer, Writer } from '../model.ts';

type Types = Record<string, FieldType>;

const fieldsOf = (types: Types): Field[] => Object.entries(types).map(([name, type]) => ({ id: newId(), name, type }));

export function event(name: string, types: Types = {}): DeclaredEvent {
  return { id: newId(), name, fields: fieldsOf(types) };
}

export function on(name: string, ...actions: string[]): Handler {
  return { id: newId(), event: name, actions };
}

export function timer(name: string, timing: Pick<Timer, 'delay' | 'count' | 'stopIf'>, ...actions: string[]): Timer {
  return { id: newId(), name, ...timing, actions };
}

export function frame(name: string, inputs: Types, ...written: [Writer, string, number?][]): Frame {
  const fields = written.map(([writer, value, bits]) => ({ id: newId(), writer, value, bits }));
  return { id: newId(), name, opcode: 9, header: 'varByte', inputs: fieldsOf(inputs), fields };
}

export function resource(name: string, path: string, posted: string, sample?: string): Resource {
  return { id: newId(), name, path, event: posted, sample };
}

export function libraryOf(sheets: Partial<EventSheet>[], variables: Variable[] = []): Library {
  const documents = sheets.map((parts) => ({ ...newSheet('Sheet'), ...parts }));
  return { ...EMPTY_WORLD, variables, documents: Object.fromEntries(documents.map((sheet) => [sheet.id, sheet])) };
}
