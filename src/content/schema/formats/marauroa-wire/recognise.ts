// A class list has no signature, so it is told by its shape.
import { latin1Of } from '../../../../core/charsets.ts';
import type { InputFile } from '../../../../core/decode.ts';

/** Every class has this attribute, and its name is written after its length. */
const BUILT_IN = '\x09\0\0\0#clientid';
const SEARCHED = 65_536;
/** Two counts: of the classes, and of the bytes in the first one's name. */
const HEAD = 8;
const SPACE = 32;

export function isClassList(bytes: Uint8Array): boolean {
  return (bytes.length > HEAD && startsAsClassList(bytes)) || latin1Of(bytes.subarray(0, SEARCHED)).includes(BUILT_IN);
}

/** Where the content is too little to go by, the name or the user's choice decides. */
export function mayBeClassList({ path, bytes, isIncidental }: InputFile): boolean {
  if (/classes[^\\/]*\.bin$/i.test(path)) return true;
  return !isIncidental && bytes.length <= HEAD && latin1Of(bytes).trim() !== '' && startsAsClassList(bytes);
}

/** Judges only the bytes that are there. */
function startsAsClassList(bytes: Uint8Array): boolean {
  const head = new Uint8Array(HEAD);
  head.set(bytes.subarray(0, HEAD));
  const view = new DataView(head.buffer);
  const [count, nameLength] = [view.getUint32(0, true), view.getUint32(4, true)];
  // A second byte below a tab is in no text.
  if (count >= (bytes.length < 3 ? 0x900 : 0x10000) || nameLength >= 0x10000) return false;
  if (bytes.length > 4 && (count === 0 || nameLength === 0)) return false;

  const name = bytes.subarray(HEAD, HEAD + nameLength);
  const [hasParent = 0, next = 1, , high = 0, highest = 0] = bytes.subarray(HEAD + nameLength);
  return name.every((byte) => byte >= SPACE) && hasParent <= 1 && next > 0 && high === 0 && highest === 0;
}
