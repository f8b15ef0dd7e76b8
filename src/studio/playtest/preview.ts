import { fillInOrKeep } from '../../content/dialogue/client/fit.ts';
import { EXIT, findDialogue, MENU } from '../../content/dialogue/model.ts';
import { type LineScreen, lineScreens, type MenuScreen, menuScreens } from '../../content/dialogue/play/screens.ts';
import { filledLine } from '../../content/dialogue/play/step.ts';
import type { Library } from '../../content/library.ts';
import type { Id } from '../../core/ids.ts';
import type { Player } from '../../world/player.ts';
import { Situation, START_OF_TIME } from '../../world/situation.ts';
import type { Selection } from '../store/studio.ts';

export type Preview = (LineScreen | MenuScreen)[];

/** The selected line or menu; for a whole card, the first that it shows. Conditions are ignored, to show everything. */
export function previewSelection(
  library: Library,
  document: Id,
  { nodes, row }: Selection,
  player: Player,
): Preview | undefined {
  const dialogue = findDialogue(library, document);
  const card = nodes.length === 1 ? dialogue?.cards[nodes[0] ?? ''] : undefined;
  if (!dialogue || !card) return undefined;
  const situation = new Situation(library, { player, seed: 1, now: START_OF_TIME });
  const fill = (template: string): string => fillInOrKeep(template, situation);

  const statement = card.statements.find(({ id, type }) => (row === undefined ? type === 'line' : id === row));
  if (statement?.type === 'line') {
    const at = { dialogue: document, card: card.id, row: statement.id };
    return lineScreens(filledLine(statement, at, fill), dialogue, library, player);
  }
  const { exit } = card;
  if (statement || row === EXIT || exit.type !== 'menu' || exit.options.length === 0) return undefined;
  const options = exit.options.map(({ id, text }) => ({ id, text: fill(text), available: true }));
  const at = { dialogue: document, card: card.id, row: MENU };
  return menuScreens({ type: 'menu', at, title: exit.title && fill(exit.title), options }, dialogue.system);
}
