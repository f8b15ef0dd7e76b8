import type { Place } from '../../../core/diagnostics.ts';
import { counted } from '../../../core/names.ts';
import { parseExpression } from '../../../world/expression/parse.ts';
import { nodesIn, type Source } from '../../../world/expression/source.ts';
import type { Expression } from '../../../world/expression/tree.ts';
import { toWhole, withLocals } from '../../../world/locals.ts';
import { PlayFault } from '../../../world/situation.ts';
import type { Value } from '../../../world/values.ts';
import type { Problem } from '../../kind.ts';
import type { Library } from '../../library.ts';
import { targetOf } from '../calls.ts';
import { type EventSheet, type FrameField, partsOf, type Placed } from '../model.ts';
import { bytesByField } from '../play/frames.ts';
import { MOST_PAYLOAD, rangeOf } from '../writers.ts';
import { constantOf, type Known } from './constants.ts';
import { type Length, payloadLength, textLength } from './payload.ts';
import { fixerOf, report } from './report.ts';

type Frame = Placed<'frames'>;

/** With less room than this for each text of unknown length, an ordinary name or remark overflows. */
const ROOM_FOR_TEXT = 32;

const figure = (number: number): string => number.toLocaleString('en', { maximumFractionDigits: 6 });

export function checkFrames(sheet: EventSheet, library: Library): Problem[] {
  return sheet.frames.flatMap((frame) => {
    const { id, opcode, header, fields } = frame;
    const place = { document: sheet.id, card: id };
    const isOpcodeWrong = header !== 'raw' && (opcode < 0 || opcode > 255);
    return [
      ...(isOpcodeWrong
        ? [
            report(
              'opcode',
              `An opcode is one byte, from 0 to 255, so ${opcode} would be sent as ${opcode & 0xff}.`,
              place,
            ),
          ]
        : []),
      ...fields.flatMap((field) => checkValue(field, { ...place, row: field.id })),
      ...checkLength({ ...frame, sheet: sheet.id }, payloadLength(frame, library), place),
    ];
  });
}

/** What goes wrong in a frame only with the values that an action hands it. */
export function checkSending(sheet: EventSheet, sources: Source[], library: Library): Problem[] {
  const frames = partsOf(library, 'frames');
  return sources.flatMap((source) =>
    nodesIn(source).flatMap((node) => {
      const name = targetOf(node, 'send_frame');
      const frame = frames.find((each) => each.name === name);
      if (!frame || node.type !== 'call') return [];
      const place = { document: sheet.id, card: source.card };
      const [known, handed] = [new Map<string, Value>(), new Map<string, Length>()];
      frame.inputs.forEach((input, index) => {
        const argument: Expression | undefined = node.args[index + 1];
        const value = constantOf(argument);
        if (value !== undefined) known.set(input.name, input.type === 'whole' ? toWhole(value) : value);
        if (argument) handed.set(input.name, textLength(argument, withLocals(library, source.locals)));
      });
      const [alone] = checkLength(frame, payloadLength(frame, library), place);
      return [
        ...frame.fields.flatMap((field) =>
          checkValue(field, place).length > 0 ? [] : checkValue(field, place, known),
        ),
        ...checkLength(frame, payloadLength(frame, library, known, handed), place).filter(
          ({ code }) => code !== alone?.code,
        ),
      ].map((problem) => ({ ...problem, message: `With the values that are sent here: ${problem.message}` }));
    }),
  );
}

function checkValue(field: FrameField, place: Place, known?: Known): Problem[] {
  const { writer, bits = 1 } = field;
  const value = constantOf(parseExpression(field.value).tree, known);
  try {
    // A number among hex digits is a matter of types, which the check of the expression reports.
    const isWritten = writer === 'writeBytes' ? typeof value === 'string' : value !== undefined;
    if (isWritten || writer === 'writeBits') bytesByField([{ ...field, value: value ?? 0 }]);
  } catch (error) {
    if (!(error instanceof PlayFault)) throw error;
    return [report('bad-value', error.message, place)];
  }
  const range = rangeOf(field);
  if (!range || typeof value !== 'number') return [];
  const [least, most] = range;
  const holder = writer === 'writeBits' ? `A field of ${counted(bits, 'bit')}` : writer;
  if (value < least || value > most) {
    const advice = writer === 'writeLong' ? ' Put its digits between quotes.' : '';
    return [
      report(
        'truncated',
        `${holder} holds ${figure(least)} to ${figure(most)}, so ${figure(value)} would arrive as another number.${advice}`,
        place,
      ),
    ];
  }
  return Number.isInteger(value)
    ? []
    : [report('truncated', `${holder} holds whole numbers, so ${figure(value)} loses its fraction.`, place)];
}

function checkLength({ sheet, id, name, header }: Frame, { least, most, open }: Length, place: Place): Problem[] {
  const limit = MOST_PAYLOAD[header];
  if (most + open * ROOM_FOR_TEXT <= limit) return [];
  const canWiden = header === 'varByte' && least <= MOST_PAYLOAD.varShort;
  const fix = canWiden
    ? fixerOf(sheet, 'frames', id)('Use a varShort header', (frame) => (frame.header = 'varShort'))
    : undefined;
  const holds = `a ${header} header counts to ${figure(limit)}`;
  if (least > limit) {
    const size = `${open > 0 || most > least ? 'at least ' : ''}${counted(least, 'byte')}`;
    return [
      report(
        'payload-too-long',
        `The payload of ${name} is ${size}, and ${holds}. The client would be told a wrong length.`,
        place,
        fix,
      ),
    ];
  }
  const message =
    most > limit
      ? `The payload of ${name} can reach ${counted(most, 'byte')}, and ${holds}.`
      : `${name} has only ${counted(limit - most, 'byte')} left for text of unknown length, as ${holds}.`;
  return [report('payload-may-overflow', message, place, fix)];
}
