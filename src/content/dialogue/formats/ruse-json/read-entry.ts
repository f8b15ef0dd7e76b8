import { nearestName, shortened } from '../../../../core/names.ts';
import type { JsonMember } from '../../../../source/lenient-json.ts';
import { asInt, asStrictJson, asString } from '../../../../source/lenient-json-values.ts';
import type { Origin } from '../../../format.ts';
import type { JsonEntry } from '../../model.ts';
import { FACES, USUAL_FACE } from '../../play/faces.ts';
import { type Definition, type DefinitionFile, lossAt } from './definition-file.ts';
import { ENTRY_TYPES, type EntryKind, kindOfType, NO_ID } from './entry-types.ts';
import { report } from './report.ts';

const KEPT_AS_NOTE = 'It is kept as a sticky note.';

/** One entry of dialogues.json, mended where the server would throw. */
export interface ReadEntry {
  id: number;
  kind: EntryKind;
  rows: { text: string; origin: Origin }[];
  next: number;
  expression?: string;
  npcId?: number;
  kept: NonNullable<JsonEntry['kept']>;
  definition: Definition;
}

/** Reports what the server would make of the entry. Undefined when it cannot become a line or a menu. */
export function readEntry(definition: Definition, file: DefinitionFile): ReadEntry | undefined {
  return new EntryReader(definition, file).read();
}

class EntryReader {
  private readonly definition: Definition;
  private readonly file: DefinitionFile;
  /** The keys that the model has not taken yet. */
  private readonly rest: Map<string, JsonMember>;
  private subject = 'This entry';

  constructor(definition: Definition, file: DefinitionFile) {
    this.definition = definition;
    this.file = file;
    this.rest = new Map(definition.members);
  }

  read(): ReadEntry | undefined {
    const id = this.integer('id', KEPT_AS_NOTE);
    if (id === undefined) return undefined;
    this.subject = `Entry ${id}`;
    const kind = this.kind();
    if (!kind) return undefined;
    if (id < 0) {
      this.tell('never-shown', 'id', `The server never shows an entry with a negative id. ${KEPT_AS_NOTE}`);
      return undefined;
    }

    const expression = this.expression(kind);
    const rows = this.rows(kind);
    const next = this.integer('next', 'It now ends the dialogue.') ?? NO_ID;
    const npcId = this.npcId(kind);
    const kept = Array.from(this.rest, ([key, { value }]) => ({ key, json: asStrictJson(value) }));
    if (kind === 'item') this.failsWhenShown('type', `is an ${ENTRY_TYPES.item}, for which the loader reads no item`);
    return { id, kind, rows, next, expression, npcId, kept, definition: this.definition };
  }

  private kind(): EntryKind | undefined {
    const type = this.text('type', KEPT_AS_NOTE);
    const kind = kindOfType(type);
    if (kind || type === undefined) return kind;
    const types = Object.values(ENTRY_TYPES);
    const wanted = nearestName(type, types) ?? `one of ${types.join(', ')}`;
    this.bad('type', `has the type “${shortened(type, 40)}” in place of ${wanted}.`, KEPT_AS_NOTE);
    return undefined;
  }

  private expression(kind: EntryKind): string | undefined {
    const hasFace = kind === 'npc' || kind === 'player';
    const remedy = hasFace ? `It is now ${USUAL_FACE}.` : 'It is left out.';
    const member = this.rest.get('anim');
    if (!member) {
      if (hasFace) this.failsWhenShown('anim', 'has no “anim”', remedy);
      return undefined;
    }
    const name = this.text('anim', remedy);
    if (name !== undefined && !FACES.has(name)) {
      const message = `A server that has no expression “${name}” ${lossAt(this.definition)}. The name is kept.`;
      this.tell('unknown-expression', 'anim', message);
    }
    if (!hasFace && name !== undefined) this.rest.set('anim', member);
    return hasFace ? name : undefined;
  }

  private rows(kind: EntryKind): ReadEntry['rows'] {
    const remedy = 'The rows that it has are kept.';
    const given = this.integer('lines', remedy);
    if (given !== undefined && given < 0) this.bad('lines', 'has a negative number of “lines”.', remedy);
    if (given === 0) this.failsWhenShown('lines', 'has 0 “lines”', remedy);
    const count = given !== undefined && given > 0 ? given : undefined;

    const numbers = [...this.rest.keys()]
      .flatMap((key) => (/^line[1-9]\d{0,8}$/.test(key) ? [Number(key.slice('line'.length))] : []))
      .sort((a, b) => a - b);
    const shown = numbers.filter((number) => number <= (count ?? Infinity));
    if (count !== undefined && shown.length < count) {
      const missing = [...shown, 0].findIndex((number, index) => number !== index + 1) + 1;
      this.bad('lines', `has “lines”: ${count} but no “line${missing}”.`, remedy);
    }
    if (shown.length < numbers.length) {
      const key = `line${numbers[shown.length]}`;
      this.tell('never-shown', key, `The server never shows “${key}”, because “lines” is ${count}. It is kept.`);
    }
    if (kind === 'plain' && shown.length > 1) {
      this.tell('never-shown', `line${shown[1]}`, `The server shows only “line1” of a ${ENTRY_TYPES.plain}.`);
    }
    return shown.map((number) => this.row(`line${number}`, kind));
  }

  private row(key: string, kind: EntryKind): ReadEntry['rows'][number] {
    const text = this.text(key, 'It is now empty.') ?? '';
    // In an option it stays a line feed, which the dialogue's own checks report.
    if (text.includes('\n') && kind !== 'menu') {
      this.tell('fails-when-shown', key, `A line feed in “${key}” garbles it in the client. It now starts a new row.`);
    }
    return { text, origin: this.file.originOf(this.definition, key) };
  }

  /** Only an NPC's line has a place for it. */
  private npcId(kind: EntryKind): number | undefined {
    const member = this.rest.get('npcId');
    const id = member && this.integer('npcId', 'It is left out.');
    if (!member || id === undefined) return undefined;
    if (kind === 'npc' && id !== NO_ID) return id;
    this.rest.set('npcId', member);
    return undefined;
  }

  private integer(key: string, remedy: string): number | undefined {
    return this.take(key, asInt, 'a whole number', remedy);
  }

  private text(key: string, remedy: string): string | undefined {
    return this.take(key, asString, 'text', remedy);
  }

  private take<Value>(
    key: string,
    convert: (node: JsonMember['value']) => Value | undefined,
    wanted: string,
    remedy: string,
  ): Value | undefined {
    const node = this.rest.get(key)?.value;
    const value = node && convert(node);
    this.rest.delete(key);
    if (!node) this.bad(key, `has no “${key}”.`, remedy);
    else if (value === undefined) {
      this.bad(key, `has ${shortened(asStrictJson(node), 60)} as its “${key}”, which must be ${wanted}.`, remedy);
    }
    return value;
  }

  private bad(key: string, fault: string, remedy: string): void {
    this.file.reportBad(this.definition, key, `${this.subject} ${fault}`, remedy);
  }

  private failsWhenShown(key: string, fault: string, remedy = ''): void {
    this.tell('fails-when-shown', key, `${this.subject} ${fault}, so the server throws when it is shown. ${remedy}`);
  }

  private tell(code: Parameters<typeof report>[0], key: string, message: string): void {
    this.file.diagnostics.push(report(code, message.trim(), this.file.originOf(this.definition, key)));
  }
}
