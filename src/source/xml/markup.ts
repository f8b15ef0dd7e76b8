// The pieces of markup that occur both in the DOCTYPE and in the document.
import { Cursor } from './cursor.ts';
import type { Entities } from './references.ts';

/** Takes a comment or a processing instruction, if one starts here. */
export function readAside(cursor: Cursor): { type: 'comment' | 'instruction'; value: string } | undefined {
  const start = cursor.at;
  if (cursor.take('<!--')) {
    const value = cursor.through('-->', 'comment', start);
    const dashes = `${value}-`.indexOf('--');
    if (dashes < 0) return { type: 'comment', value };
    const message = 'A comment cannot hold two hyphens in a row. Part them with a space, or end the comment with -->.';
    throw cursor.fault(message, start + 4 + dashes, start + 6 + dashes);
  }
  if (!cursor.take('<?')) return undefined;
  const target = cursor.name();
  if (target?.toLowerCase() === 'xml') {
    const message =
      target === 'xml'
        ? 'The XML declaration must be the very first thing in the file. Remove what is before it, even a blank line.'
        : 'The XML declaration starts with <?xml, in lower case.';
    throw cursor.fault(message, start);
  }
  if (!target || !(cursor.skipSpace() || cursor.sees('?>')))
    throw cursor.fault('A processing instruction is written as <?name text?>.', start);
  return { type: 'instruction', value: cursor.through('?>', 'processing instruction', start) };
}

/** Only its form matters, as nothing reads attributes. */
export function skipAttributeValue(cursor: Cursor, entities: Entities): void {
  const start = cursor.at;
  const check = (value: Cursor): void => {
    for (value.match(/[^<&]*/y); !value.done; value.match(/[^<&]*/y)) {
      if (value.sees('<')) throw value.fault('An attribute cannot hold <. Close its quotes, or write &lt;.');
      entities.readReference(value, check);
    }
  };
  const value = cursor.quoted('attribute value');
  check(new Cursor(value, cursor.spanFrom(start)));
}
