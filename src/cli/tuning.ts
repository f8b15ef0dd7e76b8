import { setFlagsFromString } from 'node:v8';

/** Node is set up for programs that run for long. Together, these take a sixth off the check of a large story. */
export function tuneNodeFor(command: string | undefined): void {
  // With nothing left to do or write, taking the heap apart would only keep the caller waiting.
  process.once('beforeExit', () => process.exit());
  // Other versions may lack a flag, and would complain of it.
  if (!process.versions.node.startsWith('20.')) return;
  // Nearly all that a command reads stays in use, so collecting garbage early only copies it.
  setFlagsFromString('--semi-space-growth-factor=16');
  // A check is over before the compiler's most costly work has paid for itself.
  if (command === 'check') setFlagsFromString('--no-turbo-inlining');
}
