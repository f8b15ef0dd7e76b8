import type { Dialogue, System } from '../model.ts';

/** Makes an exporter's `adapt`: a dialogue made for another system is checked and written as one made for this. */
export function adaptTo(system: System): (dialogue: Dialogue) => Dialogue {
  return (dialogue) => (dialogue.system === system ? dialogue : { ...dialogue, system });
}
