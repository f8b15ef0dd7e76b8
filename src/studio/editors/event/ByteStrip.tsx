import type { ReactElement } from 'react';
import type { Frame } from '../../../content/event/model.ts';
import type { FramePreview } from '../../../content/event/previews.ts';
import { MOST_PAYLOAD } from '../../../content/event/writers.ts';
import { counted, shortened } from '../../../core/names.ts';
import { goTo, useStudio } from '../../store/studio.ts';

const MOST_SHOWN = 300;

function hexOf(bytes: number[]): string {
  const shown = bytes.slice(0, MOST_SHOWN).map((byte) => byte.toString(16).padStart(2, '0'));
  return [...shown, ...(bytes.length > MOST_SHOWN ? ['…'] : [])].join(' ');
}

/** A frame as it goes on the wire. Each group of bytes says where it comes from, and leads to its field. */
export function ByteStrip({ frame, preview }: { frame: Frame; preview: FramePreview }): ReactElement {
  const { header, pieces, length, faults } = preview;
  const selected = useStudio(({ selection }) => selection.row) ?? '';
  const limit = MOST_PAYLOAD[frame.header];
  const valuesOf = (rows: string[]): string =>
    rows.map((row) => frame.fields.find(({ id }) => id === row)?.value).join(', ');
  return (
    <div className="byte-strip" role="group" aria-label={`Bytes of ${frame.name}`}>
      {Object.entries({ opcode: header.slice(0, 1), length: header.slice(1) }).map(
        ([what, bytes]) =>
          bytes.length > 0 && (
            <span key={what} className="bytes header">
              <code>{hexOf(bytes)}</code>
              <small>{what}</small>
            </span>
          ),
      )}
      {pieces.map(({ rows, bytes }) => (
        <button
          key={rows[0]}
          type="button"
          className="bytes"
          aria-current={rows.includes(selected)}
          onClick={(event) => {
            event.stopPropagation();
            goTo({ card: frame.id, row: rows[0] }, 'start');
          }}
        >
          <code>{hexOf(bytes) || '–'}</code>
          <small>{shortened(valuesOf(rows), Math.max(14, Math.min(40, 3 * bytes.length)))}</small>
        </button>
      ))}
      <span className={`hint ${length > limit || faults.size > 0 ? 'error' : ''}`}>
        {counted(length, 'byte')} of payload
        {limit < Infinity && `, ${limit.toLocaleString('en')} at most`}
        {faults.size > 0 && `, without ${counted(faults.size, 'field')} that cannot be written`}
      </span>
    </div>
  );
}
