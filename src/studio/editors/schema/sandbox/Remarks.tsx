import { TriangleAlert } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Remark } from '../../../../content/schema/sandbox/live.ts';

export function RemarkText({ remark, id }: { remark: Remark | undefined; id?: string }): ReactElement | null {
  if (!remark) return null;
  return (
    <p id={id} className={`sandbox-remark ${remark.severity}`}>
      {remark.text}
    </p>
  );
}

export function RemarkIcon({ remark }: { remark: Remark | undefined }): ReactElement | null {
  if (!remark) return null;
  return (
    <span className={`inline ${remark.severity}`} role="img" aria-label={remark.text} title={remark.text}>
      <TriangleAlert aria-hidden />
    </span>
  );
}
