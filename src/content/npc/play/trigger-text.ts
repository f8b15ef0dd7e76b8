/** In the order in which the engine writes them. */
export const TRIGGER_FLAGS: readonly string[] = ['TYPE', 'EXACT', 'SIMILAR', 'ICASE', 'JOKER'];

const FLAGS_IN_FRONT = new RegExp(`^\\|(?:(?:${TRIGGER_FLAGS.join('|')})\\|)+`);

/** `|EXACT|ICASE|no` as its flags and the text after them. */
export function splitFlags(trigger: string): { flags: string[]; text: string } {
  const front = FLAGS_IN_FRONT.exec(trigger)?.[0] ?? '';
  return { flags: front.split('|').filter(Boolean), text: trigger.slice(front.length) };
}

export function joinFlags(flags: readonly string[], text: string): string {
  const ordered = TRIGGER_FLAGS.filter((flag) => flags.includes(flag));
  return ordered.length === 0 ? text : `|${ordered.join('|')}|${text}`;
}
