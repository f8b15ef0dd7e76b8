import type { ReactElement } from 'react';
import { dismiss, type Notice, useNotices } from '../store/notices.ts';
import { Button } from '../ui/Button.tsx';

export function Notices(): ReactElement {
  const { notices } = useNotices();
  const act = (notice: Notice): void => {
    notice.action?.run();
    dismiss(notice);
  };
  return (
    <div className="notices" role="status">
      {notices.map((notice) => (
        <div key={notice.text} className="popup notice">
          {notice.isBusy && <progress aria-label={notice.text} />}
          {notice.text}
          {notice.action && (
            <Button look="link" onClick={() => act(notice)}>
              {notice.action.label}
            </Button>
          )}
        </div>
      ))}
    </div>
  );
}
