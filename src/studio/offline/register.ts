/** Lets the first graph be drawn before the whole build is fetched. */
const PAUSE_MS = 1000;

/** A page that is served for a folder removes the worker: without its server, it must not open as another studio. */
export function keepOffline(isWanted: boolean): void {
  if (!import.meta.env.PROD || !('serviceWorker' in navigator)) return;
  const settle = async (): Promise<unknown> => {
    if (isWanted) return navigator.serviceWorker.register('./offline.js', { updateViaCache: 'none' });
    const registration = await navigator.serviceWorker.getRegistration();
    return registration?.scope === new URL('./', location.href).href && registration.unregister();
  };
  // Where workers are forbidden, the studio still works online.
  setTimeout(() => void settle().catch(() => undefined), isWanted ? PAUSE_MS : 0);
}
