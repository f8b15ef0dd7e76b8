import { counted } from './names.ts';

const BYTES_IN_ROW = 16;
const MOST_SHOWN = 1024 * 1024;

/** Rows of an offset, bytes, and the same bytes as ASCII. Offsets are decimal, as they are in messages. */
export function hexDump(bytes: Uint8Array): string {
  const rows: string[] = [];
  const shown = Math.min(bytes.length, MOST_SHOWN);
  for (let offset = 0; offset < shown; offset += BYTES_IN_ROW) {
    const row = bytes.subarray(offset, offset + BYTES_IN_ROW);
    const hex = Array.from(row, (byte) => byte.toString(16).padStart(2, '0')).join(' ');
    const ascii = String.fromCharCode(...row).replace(/[^ -~]/g, '.');
    rows.push(`${String(offset).padStart(String(shown).length, '0')}  ${hex.padEnd(BYTES_IN_ROW * 3)} ${ascii}`);
  }
  if (shown < bytes.length) rows.push(`… and ${counted(bytes.length - shown, 'more byte')}`);
  return rows.join('\n');
}
