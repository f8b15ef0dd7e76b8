import { strFromU8 } from 'fflate';

/** The upper half of code page 437, which the zip format prescribes for a name that is not UTF-8. */
const DOS_LETTERS =
  'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00a0';
const UNICODE_PATH = { id: 0x7075, header: 9 };

/** By its bytes and not by the entry's flag, which macOS leaves unset. Windows writes names in its DOS code page. */
export function entryName(name: Uint8Array, extras: Uint8Array): string {
  const text = strFromU8(name);
  if (!text.includes('\ufffd')) return text;
  const u16 = (offset: number): number => (extras[offset] ?? 0) + 256 * (extras[offset + 1] ?? 0);
  for (let at = 0; at + 4 <= extras.length; at += 4 + u16(at + 2)) {
    if (u16(at) === UNICODE_PATH.id) return strFromU8(extras.subarray(at + UNICODE_PATH.header, at + 4 + u16(at + 2)));
  }
  return Array.from(name, (byte) => DOS_LETTERS[byte - 0x80] ?? String.fromCharCode(byte)).join('');
}
