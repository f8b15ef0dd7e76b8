import type { LoadWasm } from '../source/wasm.ts';

/** What the commands take from the process that runs them. */
export interface Host {
  /** Prints a line of the result. */
  print(line: string): void;
  /** Prints a line beside the result, on stderr. */
  tell(line: string): void;
  readLines(): AsyncIterable<string> | Iterable<string>;
  openBrowser(address: string): Promise<unknown>;
  loadWasm: LoadWasm;
  /** Holds the built studio. */
  studioFolder: string;
  /** Stops a server, which otherwise runs until the process ends. */
  signal?: AbortSignal;
}

export const STATUS = { fine: 0, failed: 1, wrongUsage: 2 } as const;
export type Status = (typeof STATUS)[keyof typeof STATUS];

/** Ends a command with a message that belongs to no line of a file. */
export class Failure extends Error {}
