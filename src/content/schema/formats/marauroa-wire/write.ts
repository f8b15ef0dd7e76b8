import type { WriteFiles } from '../../../format.ts';
import { classListOf, type CodedDefinition, type RPClass } from '../../engine/classes.ts';
import { utf8Of, WireWriter } from '../../engine/wire.ts';
import type { Schema } from '../../model.ts';
import { ATTRIBUTE_TYPES, DEFINITION_KINDS, FLAGS, UNLIMITED } from '../../table.ts';
import { sharedClassNames } from '../common.ts';
import { KIND_BYTES } from './layout.ts';

const MOST_VALUE_BYTES = 255;

export const write: WriteFiles<Schema> = (schemas, { library }) => {
  const classes = schemas.flatMap((schema) => classListOf(schema.classes, library.bakesClasses === true).all);
  const writer = new WireWriter();
  writer.list(classes, 'classes', (each) => writeClass(each, writer));
  return { files: [{ path: 'classes.bin', bytes: writer.bytes }], diagnostics: sharedClassNames(schemas) };
};

/** As `RPClass.writeObject`. */
function writeClass(rpClass: RPClass, writer: WireWriter): void {
  writer.text(4, rpClass.name, 'name');
  writer.integer(1, rpClass.parent ? 1 : 0, 'has a parent');
  if (rpClass.parent) writer.text(4, rpClass.parent.name, 'parent');
  for (const kind of DEFINITION_KINDS) writer.list(rpClass.table(kind), kind, (each) => writeDefinition(each, writer));
}

/** The engine throws at a missing type and at a value that is too long. The checks say so, and this writes what fits. */
function writeDefinition(definition: CodedDefinition, writer: WireWriter): void {
  const { kind, code, name, type = 'NOTYPE', capacity = UNLIMITED, value, flags } = definition;
  const hasValue = kind === 'STATIC' && value !== undefined;
  writer.integer(1, KIND_BYTES[kind], 'kind');
  writer.integer(2, code, 'code');
  writer.text(4, name, 'name');
  writer.integer(4, kind === 'RPSLOT' ? capacity : 0, 'capacity');
  writer.integer(1, hasValue ? 1 : 0, 'has a value');
  if (hasValue) writer.text(1, cutToFit(value), 'value');
  writer.integer(1, kind === 'ATTRIBUTE' ? ATTRIBUTE_TYPES.indexOf(type) : 0, 'type');
  writer.integer(
    1,
    flags.reduce((bits, flag) => bits | (1 << FLAGS.indexOf(flag)), 0),
    'flags',
  );
}

function cutToFit(value: string): string {
  // As a stream, the decoder holds back a character that was cut in two.
  return new TextDecoder('utf-8', { ignoreBOM: true }).decode(utf8Of(value).subarray(0, MOST_VALUE_BYTES), {
    stream: true,
  });
}
