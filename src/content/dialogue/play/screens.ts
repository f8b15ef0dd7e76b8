import type { Id } from '../../../core/ids.ts';
import type { Player } from '../../../world/player.ts';
import { itemId, type World } from '../../../world/world.ts';
import { type Dialogue, npcName, type Speaker, type System } from '../model.ts';
import { USUAL_FACE } from './faces.ts';
import { splitDialogue } from './split.ts';
import type { Ending, ShownLine, ShownMenu, Spot } from './step.ts';

export const USUAL_CONTINUE_TEXT = 'Click here to continue';
export const USUAL_MENU_TITLE = 'Choose an option';
/** Three full stops, because the ellipsis character would crash the client's font. */
export const MORE_LABEL = 'More...';
export const CLOSE_LABEL = 'Never mind.';
export const MOST_OPTIONS = 5;

export interface LineScreen {
  kind: Speaker['kind'];
  at: Spot;
  /** The name or title above the rows. */
  speaker: string;
  /** The whole line, on each of its screens. */
  text: string;
  lines: string[];
  /** The id of the NPC or item whose picture is shown; -1 when it has none. */
  head?: number;
  expression?: string;
  /** Null when there is nothing to click. */
  continueText: string | null;
}

export interface MenuScreen {
  kind: 'menu';
  at: Spot;
  title: string;
  rows: MenuRow[];
}

export type MenuRow = { label: string } & ({ does: 'choose'; option: Id } | { does: 'more' | 'close' });

export type EndScreen = { kind: 'end' } & Partial<Omit<Ending, 'type'>>;

/** One filling of the chatbox. */
export type Screen = LineScreen | MenuScreen | EndScreen;

export function rowsOnScreen(kind: Speaker['kind'], system: System): number {
  if (kind !== 'plain') return 4;
  return system === 'ruse-json' ? 1 : 5;
}

/** All rows of a line. The engine breaks only at a line feed with a space after it, so each typed break gets one. */
export function rowsOf(text: string, kind: Speaker['kind'], system: System): string[] {
  if (system === 'ruse-json') return text.split('\n');
  return splitDialogue(
    text.includes('\n') ? text.replaceAll('\n', '\n ') : text,
    kind === 'plain' ? 'plain' : 'entity',
  );
}

/** A line or a menu in one piece, for a game with a chatbox of its own. */
export function wholeScreen(
  stop: ShownLine | ShownMenu,
  dialogue: Dialogue,
  world: World,
  player: Player,
): LineScreen | MenuScreen {
  if (stop.type === 'menu')
    return { kind: 'menu', at: stop.at, title: stop.title ?? USUAL_MENU_TITLE, rows: availableRows(stop.options) };
  const { kind, at, speaker, text, lines, continueText } = lineScreen(stop, [stop.text], dialogue, world, player);
  return { kind, at, speaker, text, lines, continueText };
}

function availableRows(options: ShownMenu['options']): MenuRow[] {
  const rows: MenuRow[] = [];
  for (const { id, text, available } of options) if (available) rows.push({ label: text, does: 'choose', option: id });
  return rows;
}

export function lineScreens(line: ShownLine, dialogue: Dialogue, world: World, player: Player): LineScreen[] {
  const rows = rowsOf(line.text, line.speaker.kind, dialogue.system);
  const size = rowsOnScreen(line.speaker.kind, dialogue.system);
  if (rows.length > 0 && rows.length <= size) return [lineScreen(line, rows, dialogue, world, player)];
  // The JSON system has no next screen: it drops a plain line's other rows, and throws on any other line.
  const count = dialogue.system === 'ruse-json' ? 1 : Math.ceil(rows.length / size);
  const screens: LineScreen[] = [];
  for (let page = 0; page < count; page++) {
    const screen = lineScreen(line, rows.slice(page * size, (page + 1) * size), dialogue, world, player);
    // Only the last screen may be without a button, or the player would never see it.
    if (page < count - 1) screen.continueText ??= USUAL_CONTINUE_TEXT;
    screens.push(screen);
  }
  return screens;
}

function lineScreen(
  { at, speaker, text }: ShownLine,
  lines: string[],
  dialogue: Dialogue,
  world: World,
  player: Player,
): LineScreen {
  const screen: LineScreen = { kind: speaker.kind, at, text, speaker: '', lines, continueText: USUAL_CONTINUE_TEXT };
  switch (speaker.kind) {
    case 'npc': {
      const npc = speaker.npc ?? dialogue.npc;
      const name = npcName(npc, world);
      screen.speaker = dialogue.system === 'ruse-json' ? name.replaceAll('_', ' ') : name;
      screen.head = npc.id ?? -1;
      screen.expression = speaker.expression ?? USUAL_FACE;
      break;
    }
    case 'player':
      screen.speaker = (dialogue.system === 'runtime' ? dialogue.playerLabel : undefined) ?? player.name;
      screen.expression = speaker.expression ?? USUAL_FACE;
      break;
    case 'item':
      screen.speaker = speaker.title;
      screen.head = itemId(world, speaker.item) ?? -1;
      break;
    case 'plain':
      if (speaker.continueText !== undefined) screen.continueText = speaker.continueText;
  }
  return screen;
}

export function menuScreens({ at, title = USUAL_MENU_TITLE, options }: ShownMenu, system: System): MenuScreen[] {
  const rows = availableRows(options);
  // The engine's one-row menu is broken.
  if (rows.length === 1 && system !== 'ruse-json') rows.push({ label: CLOSE_LABEL, does: 'close' });
  if (rows.length <= MOST_OPTIONS) return [{ kind: 'menu', at, title, rows }];

  const pages: MenuRow[][] = [];
  while (rows.length > MOST_OPTIONS)
    pages.push([...rows.splice(0, MOST_OPTIONS - 1), { label: MORE_LABEL, does: 'more' }]);
  return [...pages, rows].map((page) => ({ kind: 'menu', at, title, rows: page }));
}
