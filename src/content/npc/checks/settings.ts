import { memoByIdentity } from '../../../core/memo.ts';
import type { Problem } from '../../kind.ts';
import type { Library } from '../../library.ts';
import { USUAL_PLACEMENT } from '../build.ts';
import { isNpc, type Npc } from '../model.ts';
import { ENGINE_STATES, engineNamesOf } from '../play/states.ts';
import { npcFix, report } from './report.ts';

const nameCounts = memoByIdentity((documents: Library['documents']) => {
  const counts = new Map<string, number>();
  for (const name of Object.values(documents)
    .filter(isNpc)
    .map((npc) => npc.name.toLowerCase())) {
    counts.set(name, (counts.get(name) ?? 0) + 1);
  }
  return counts;
});

export function checkName({ id, name }: Npc, { documents }: Library): Problem[] {
  if (name.trim() === '') return [report('name', 'This NPC has no name, and the server needs one.', { document: id })];
  if ((nameCounts(documents).get(name.toLowerCase()) ?? 0) < 2) return [];
  const message = `Another NPC is named ${name}, and a server registers only the first of them.`;
  return [report('name', message, { document: id })];
}

export function checkPlacement(npc: Npc): Problem[] {
  const { zone, sprite, x, y } = npc.placement;
  // The engine sends a position in 16 bits.
  const isTile = (value: number): boolean => Number.isInteger(value) && value >= 0 && value < 2 ** 15;
  const faults = [
    !/^\S+$/.test(zone) && (['zone', 'The NPC needs the name of a zone, which has no spaces.'] as const),
    sprite.trim() === '' && (['sprite', 'The NPC needs a sprite, or players cannot see it.'] as const),
    !isTile(x) && (['x', 'The NPC’s x must be a whole number from 0 to 32,767.'] as const),
    !isTile(y) && (['y', 'The NPC’s y must be a whole number from 0 to 32,767.'] as const),
  ];
  return faults
    .filter((fault) => fault !== false)
    .map(([key, message]) => {
      const usual = USUAL_PLACEMENT[key];
      const fix = npcFix(`Use ${usual}`, npc, (draft) => (draft.placement = { ...draft.placement, [key]: usual }));
      return report('placement', message, { document: npc.id }, fix);
    });
}

export function checkStates({ id: document, states }: Npc): Problem[] {
  const engineNames = engineNamesOf(states);
  const all = Object.values(states);
  const seen = new Set<string>();
  return all.flatMap(({ id, name }) => {
    const place = { document, card: id };
    const problems: Problem[] = [];
    if (!engineNames.has(id)) {
      const message = `The engine has ${ENGINE_STATES.length} states and this NPC has ${all.length}, so none is left for this one.`;
      problems.push(report('too-many-states', message, place));
    }
    if (name.trim() === '') problems.push(report('state-name', 'This state has no name.', place));
    else if (seen.has(name.toLowerCase()))
      problems.push(report('state-name', `Two states are named “${name}”.`, place));
    seen.add(name.toLowerCase());
    return problems;
  });
}
