import type { InputFile } from '../../../../core/decode.ts';
import { type Diagnostic, type Refusal, unreadable } from '../../../../core/diagnostics.ts';
import { LIMITS } from '../../../../core/limits.ts';
import { counted, shortened } from '../../../../core/names.ts';
import { ATTRIBUTE_TYPES, DEFINITION_KINDS, type DefinitionKind, FLAGS, type TableDefinition } from '../../table.ts';
import { KIND_NOUNS } from '../../wording.ts';
import { report } from '../common.ts';
import { KIND_BYTES } from './layout.ts';

export interface WireRow {
  definition: TableDefinition;
  /** Without its sign, so that codes are in the order in which they were given. */
  code: number;
  offset: number;
}

export interface WireClass {
  name: string;
  parent: string | null;
  offset: number;
  /** In the order of the file, with the built-in ones and whatever baking added. */
  rows: WireRow[];
}

/** Throws a `Refusal` with the offset for bytes that are cut short or damaged. */
export function parseClassList(file: InputFile): { classes: WireClass[]; diagnostics: Diagnostic[] } {
  const parser = new Parser(file);
  return { classes: parser.whole(), diagnostics: parser.diagnostics };
}

/** Marauroa's reader takes no longer text. */
const MOST_TEXT_BYTES = 262_144;
const UTF8 = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });

class Parser {
  readonly diagnostics: Diagnostic[] = [];
  private readonly file: InputFile;
  private offset = 0;
  /** Where the last thing read began. */
  private start = 0;
  private within = '';

  constructor(file: InputFile) {
    this.file = file;
  }

  whole(): WireClass[] {
    const count = this.count('the number of classes', LIMITS.cardsInDocument);
    const classes: WireClass[] = [];
    while (classes.length < count) classes.push(this.class(`class ${classes.length + 1} of ${count}`));
    const left = this.file.bytes.length - this.offset;
    if (left === 0) return classes;
    this.start = this.offset;
    this.within = '';
    throw this.damage(
      `it announces ${counted(count, 'class', 'classes')}, and has ${counted(left, 'byte')} after that`,
    );
  }

  private class(position: string): WireClass {
    const { offset } = this;
    this.within = `, in ${position}`;
    const name = this.text('the name of a class');
    this.within += `, “${shortened(name, 60)}”`;
    const parent = this.isPresent('the mark for a parent') ? this.text('the name of the parent') : null;
    const rows: WireRow[] = [];
    for (const kind of DEFINITION_KINDS) {
      const count = this.count(`the number of ${KIND_NOUNS[kind]}s`, LIMITS.cardsInDocument - rows.length);
      for (let index = 0; index < count; index++) rows.push(this.row(kind));
    }
    return { name, parent, offset, rows };
  }

  private row(kind: DefinitionKind): WireRow {
    const { offset } = this;
    const kindByte = this.byte('the kind of a definition');
    if (kindByte !== KIND_BYTES[kind]) {
      throw this.damage(`the kind is ${kindByte}, where ${KIND_NOUNS[kind]}s have ${KIND_BYTES[kind]}`);
    }
    const code = this.view(2, 'a code').getUint16(0, true);
    const name = this.text('the name of a definition');
    const capacity = this.view(4, 'a capacity').getInt32(0, true);
    const value = this.isPresent('the mark for a value')
      ? this.utf8(this.byte('the length of a value'), 'a value')
      : undefined;
    const ordinal = this.byte('a type');
    const type = ATTRIBUTE_TYPES[ordinal];
    if (!type) throw this.damage(`Marauroa has no type ${ordinal}`);
    const bits = this.byte('the flags');

    const surplus = [
      kind !== 'ATTRIBUTE' && type !== 'NOTYPE' && `the type ${type}`,
      kind !== 'RPSLOT' && capacity !== 0 && `the capacity ${capacity}`,
      kind !== 'STATIC' && value !== undefined && `the value “${value}”`,
      bits >> FLAGS.length > 0 && `the unknown flag bits 0x${((bits >> FLAGS.length) << FLAGS.length).toString(16)}`,
    ].filter(Boolean);
    if (surplus.length > 0) {
      const message = `The ${KIND_NOUNS[kind]} “${name}” at offset ${offset}${this.within}, has what a schema cannot hold. Left out: ${surplus.join(', ')}.`;
      this.diagnostics.push(report('left-out', message, { file: this.file.path, line: 1 }));
    }
    const definition = {
      kind,
      name,
      ...(kind === 'ATTRIBUTE' && { type }),
      ...(kind === 'RPSLOT' && { capacity }),
      ...(kind === 'STATIC' && value !== undefined && { value }),
      flags: FLAGS.filter((_flag, bit) => bits & (1 << bit)),
    };
    return { definition, code, offset };
  }

  private count(what: string, most: number): number {
    const count = this.view(4, what).getInt32(0, true);
    if (count < 0 || count > most) throw this.damage(`${what} is ${count}, and must be from 0 to ${most}`);
    return count;
  }

  private isPresent(what: string): boolean {
    const mark = this.byte(what);
    if (mark > 1) throw this.damage(`${what} is ${mark}, and must be 0 or 1`);
    return mark === 1;
  }

  private text(what: string): string {
    return this.utf8(this.count(`the length of ${what}`, MOST_TEXT_BYTES), what);
  }

  private utf8(length: number, what: string): string {
    const view = this.view(length, what);
    try {
      return UTF8.decode(view);
    } catch {
      throw this.damage(`${what} is not UTF-8`);
    }
  }

  private byte(what: string): number {
    return this.view(1, what).getUint8(0);
  }

  private view(length: number, what: string): DataView {
    const { path, bytes } = this.file;
    this.start = this.offset;
    this.offset += length;
    if (this.offset <= bytes.length) return new DataView(bytes.buffer, bytes.byteOffset + this.start, length);
    const need = `${counted(length, 'byte')} from offset ${this.start} should hold ${what}`;
    throw unreadable(`This class list is cut short at offset ${bytes.length}${this.within}: ${need}.`, path);
  }

  private damage(cause: string): Refusal {
    return unreadable(`This class list is damaged at offset ${this.start}${this.within}: ${cause}.`, this.file.path);
  }
}
