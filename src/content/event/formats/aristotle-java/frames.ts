import { CodeWriter } from '../../../../core/code-writer.ts';
import { type ExpressionWriter, Unwritable } from '../../../../source/expression-writer.ts';
import type { Frame, FrameField, Placed } from '../../model.ts';
import { javaLocals, parametersOf } from './names.ts';
import { type Plugin, writeComment } from './plugin.ts';

const HEADER_TYPES: Record<Frame['header'], string> = {
  standard: 'StandardType',
  varByte: 'VarByteType',
  varShort: 'VarShortType',
  raw: 'StandardType',
};

export function writeFrames(plugin: Plugin): string {
  const out = new CodeWriter();
  out.block('public final class Frames', () => {
    for (const frame of plugin.parts.frames.values()) writeFrame(out.gap(), plugin, frame);
  });
  return String(out);
}

function writeFrame(out: CodeWriter, plugin: Plugin, frame: Placed<'frames'>): void {
  const { sheet, id, opcode, header, fields } = frame;
  const name = plugin.nameOf('frames', frame.name);
  const locals = javaLocals(frame.inputs);
  const writer = plugin.writerFor(locals);
  const isBits = (index: number): boolean => fields[index]?.writer === 'writeBits';
  writeComment(out, frame.comment);
  out.block(`public static final class ${name} extends RSFrame`, () =>
    out.block(`public ${name}(${parametersOf(locals)})`, () => {
      out.line(`super(${header === 'raw' ? 'RSFrame.RawOpcode' : opcode}, RSFrame.${HEADER_TYPES[header]});`);
      fields.forEach((field, index) => {
        const place = { document: sheet, card: id, row: field.id };
        if (isBits(index) && !isBits(index - 1)) out.line('beginBitAccess();');
        writeComment(out, field.comment);
        out.line(`${plugin.orBroken(field.value, place, () => `${field.writer}(${argumentsOf(field, writer)})`)};`);
        if (isBits(index) && !isBits(index + 1)) out.line('finishBitAccess();');
      });
    }),
  );
}

function argumentsOf({ writer: method, value, bits = 1 }: FrameField, writer: ExpressionWriter): string {
  switch (method) {
    case 'writeRSString':
    case 'writeGJString':
      return writer.expression(value, 'text');
    case 'writeBytes':
      return `bytesInHex(${writer.expression(value, 'text')})`;
    case 'writeFloat':
      // The sum makes zero of minus zero, as in play.
      return `(float) (${writer.expression(value, 'number')} + 0)`;
    case 'writeLong':
      return longOf(value, writer);
    case 'writeBits':
      if (bits < 1 || bits > 32) throw new Unwritable();
      return `${bits}, ${writer.expression(value, 'whole')}`;
    default:
      return writer.expression(value, 'whole');
  }
}

function longOf(value: string, writer: ExpressionWriter): string {
  try {
    return `(long) (${writer.expression(value, 'number')})`;
  } catch (error) {
    if (!(error instanceof Unwritable)) throw error;
    return `Long.parseLong(${writer.expression(value, 'text')})`;
  }
}
