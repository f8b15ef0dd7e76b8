// Whether the browser holds work that no backup has, and whether it has promised to keep it.
import { create } from 'zustand';

interface OnlyCopy {
  id?: string;
  /** A backup was downloaded, and nothing has changed since. */
  isBackedUp: boolean;
  /** The sample as it was just made, which is nobody's work. */
  isUntouched?: boolean;
  isPersistent: boolean;
}

export const useOnlyCopy = create<OnlyCopy>(() => ({ isBackedUp: false, isPersistent: false }));

const keyOf = (id: string | undefined): string => `questwright.backed-up.${id}`;
// Absent on a page that is not served securely.
const manager = navigator.storage as StorageManager | undefined;
let hasAsked = false;

export function followBackupsOf(id: string | undefined): void {
  useOnlyCopy.setState({ id, isBackedUp: Object.hasOwn(localStorage, keyOf(id)) });
  void manager?.persisted().then((isPersistent) => useOnlyCopy.setState({ isPersistent }));
}

addEventListener('storage', ({ key }) => {
  const { id } = useOnlyCopy.getState();
  if (key === null || key === keyOf(id)) followBackupsOf(id);
});

export function noteBackup(): void {
  useOnlyCopy.setState({ isBackedUp: true });
  try {
    localStorage.setItem(keyOf(useOnlyCopy.getState().id), '');
  } catch {
    // Forgotten, it only makes the next visit suggest another backup.
  }
}

export function noteEdit(): void {
  const { id, isBackedUp, isUntouched } = useOnlyCopy.getState();
  if (isBackedUp || isUntouched) useOnlyCopy.setState({ isBackedUp: false, isUntouched: false });
  if (isBackedUp) localStorage.removeItem(keyOf(id));
}

/** Some browsers put the question to the user, so it is asked once a visit, when there is work to keep. */
export function askToPersist(): void {
  if (hasAsked) return;
  hasAsked = true;
  void manager?.persist().then((isPersistent) => useOnlyCopy.setState({ isPersistent }));
}
