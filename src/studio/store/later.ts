import { create } from 'zustand';

export type Later = typeof import('../later.ts');

/** Empty until the rest of the studio has loaded. */
export const useLater = create<Partial<Later> & { failure?: string }>(() => ({}));

/** All at once, so that nothing is missing if the server stops. */
export async function loadLater(): Promise<Later> {
  try {
    const later = await import('../later.ts');
    if (!useLater.getState().EDITORS) useLater.setState({ ...later });
    return later;
  } catch (error) {
    useLater.setState({ failure: 'Part of the studio could not be loaded. Your project is unharmed.' });
    throw error;
  }
}

/** For a view that is on screen now. The rest is asked for once the browser has drawn it. */
export function loadLaterAfterPaint(): void {
  requestAnimationFrame(() => setTimeout(() => void loadLater().catch(() => undefined)));
}
