const MEGABYTE = 1024 * 1024;

/** Past these, input is refused with a message that names the limit. */
export const LIMITS = {
  textFileBytes: 32 * MEGABYTE,
  archiveBytes: 256 * MEGABYTE,
  unpackedBytes: 1024 * MEGABYTE,
  archiveEntries: 100_000,
  cardsInDocument: 100_000,
  nesting: 200,
  /** In one XML file. The first is Java's own limit. */
  entityExpansions: 64_000,
  entityCharacters: 4_000_000,
  silentSteps: 10_000,
  /** The explorer's usual budget. */
  exploredStates: 200_000,
  /** Joining words as Stendhal does takes time with the square of their number. */
  wordsInSentence: 1000,
} as const;

export function megabytes(bytes: number): string {
  return `${Math.ceil(bytes / MEGABYTE)} MB`;
}
