import { decodeLeniently } from './charsets.ts';
import { readMostlyUtf8, utf16Order } from './decode.ts';

/** As `decodeText`, for a stream: each line is given as soon as it ends, since a person may be typing them. */
export async function* decodeLines(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<string> {
  let held = new Uint8Array();
  let order: ReturnType<typeof utf16Order>;
  let isFirst = true;
  let followsReturn = false;
  const textOf = (bytes: Uint8Array): string =>
    (order ? decodeLeniently(bytes, order) : readMostlyUtf8(bytes).text).replace(/^\ufeff/, '');

  for await (const chunk of chunks) {
    const joined = new Uint8Array(held.length + chunk.length);
    joined.set(held);
    joined.set(chunk, held.length);
    if (isFirst) order = utf16Order(joined);
    const view = new DataView(joined.buffer);
    const step = order ? 2 : 1;
    let start = 0;
    for (let offset = 0; offset + step <= joined.length; offset += step) {
      const unit = order ? view.getUint16(offset, order === 'utf-16le') : view.getUint8(offset);
      if (unit !== 10 && unit !== 13) continue;
      const endsPair = unit === 10 && followsReturn && offset === start;
      if (!endsPair) yield textOf(joined.subarray(start, offset));
      [start, followsReturn, isFirst] = [offset + step, unit === 13, false];
    }
    held = joined.slice(start);
  }
  if (held.length > 0) yield textOf(held);
}
