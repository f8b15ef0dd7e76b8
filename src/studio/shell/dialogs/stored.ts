// What the dialogs that list stored things share.
import { useEffect, useState } from 'react';
import { messageOf } from '../../../core/diagnostics.ts';

export const showTime = (time: number): string =>
  new Date(time).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' });

/** Loads again whenever `load` is another function, and on `reload`. */
export function useStored<Value>(load: () => Promise<Value>): { value?: Value; failure?: string; reload: () => void } {
  const [result, setResult] = useState<{ value?: Value; failure?: string }>({});
  const [round, setRound] = useState(0);
  useEffect(() => {
    let isWanted = true;
    load().then(
      (value) => isWanted && setResult({ value }),
      (error: unknown) => isWanted && setResult({ failure: messageOf(error) }),
    );
    return () => void (isWanted = false);
  }, [load, round]);
  return { ...result, reload: () => setRound((last) => last + 1) };
}
