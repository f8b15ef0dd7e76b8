import type { Id } from '../../../core/ids.ts';
import { LIMITS } from '../../../core/limits.ts';
import { fillIn, holds, perform, valueOf } from '../../../world/expression/evaluate.ts';
import type { Effect } from '../../../world/effects.ts';
import { type Circumstances, EndlessPlay, PlayFault, Situation } from '../../../world/situation.ts';
import type { Library } from '../../library.ts';
import {
  type Card,
  type Dialogue,
  EXIT,
  findDialogue,
  isDialogue,
  type Line,
  type Link,
  MENU,
  type Menu,
  type Speaker,
} from '../model.ts';
import { cardNamed, entryNamed, jumpTarget } from './lookups.ts';
import { countVisit } from './visits.ts';

export interface Spot {
  dialogue: Id;
  card: Id;
  row?: Id;
}

/** Texts here have their values filled in. */
export interface ShownLine {
  type: 'line';
  at: Spot;
  speaker: Speaker;
  text: string;
}

export interface ShownMenu {
  type: 'menu';
  at: Spot;
  title?: string;
  options: { id: Id; text: string; available: boolean }[];
}

export interface Ending {
  type: 'end';
  at: Spot;
  /** Why play could not go on as the author meant. */
  fault?: string;
  isEndless?: true;
  /** It ended at a link that leads nowhere yet. */
  unlinked?: true;
}

export type Stop = ShownLine | ShownMenu | Ending;

export type Move =
  /** At the top of a card, or at one of its statements. */
  { type: 'start'; at: Spot } | { type: 'continue'; from: Spot } | { type: 'choose'; from: Spot; option: Id };

export interface Step {
  circumstances: Circumstances;
  /** What happened on the way to the stop, including each menu that was passed because it had nothing available. */
  before: (Effect | ShownMenu)[];
  stop: Stop;
  /** What the stop's own actions did as it appeared. */
  after: Effect[];
}

/** Plays up to the next thing that the player sees. Pure, and never throws on broken content: it ends with a fault. */
export function step(library: Library, circumstances: Circumstances, move: Move): Step {
  return new Run(library, circumstances, move.type === 'start' ? move.at : move.from).make(move);
}

/** Where an entry begins; the first entry when none is named. */
export function entrySpot(dialogue: Dialogue, entryId?: Id): Spot | undefined {
  const entry = dialogue.entries.find(({ id }) => entryId === undefined || id === entryId);
  return entry && { dialogue: dialogue.id, card: entry.card };
}

/** Takes `Dialogue` or `Dialogue/entry`. */
export function spotNamed({ documents }: Library, wanted: string): Spot | undefined {
  for (const dialogue of Object.values(documents).filter(isDialogue)) {
    const entry = dialogue.entries.find(
      ({ name }) => wanted === dialogue.name || wanted === `${dialogue.name}/${name}`,
    );
    if (entry) return entrySpot(dialogue, entry.id);
  }
  return undefined;
}

/** Yarn’s nodes are known across files: an entry of that name, or else a card, in any dialogue. */
export function nodeNamed({ documents }: Library, wanted: string): Spot | undefined {
  const dialogues = wanted === '' ? [] : Object.values(documents).filter(isDialogue);
  for (const dialogue of dialogues) {
    const entry = entryNamed(dialogue, wanted);
    if (entry) return { dialogue: dialogue.id, card: entry.card };
  }
  for (const dialogue of dialogues) {
    const card = dialogue.system === 'runtime' && cardNamed(dialogue, wanted);
    if (card) return { dialogue: dialogue.id, card: card.id };
  }
  return undefined;
}

export function filledLine(line: Line, at: Spot, fill: (template: string) => string): ShownLine {
  let { speaker } = line;
  if (speaker.kind === 'item') speaker = { ...speaker, title: fill(speaker.title) };
  if (speaker.kind === 'npc' && speaker.isNameComputed && speaker.npc)
    speaker = { ...speaker, npc: { ...speaker.npc, name: fill(speaker.npc.name) } };
  const text = fill(line.text);
  if (speaker.kind === 'plain' && speaker.continueText)
    speaker = { ...speaker, continueText: fill(speaker.continueText) };
  return { type: 'line', at, speaker, text };
}

class Run {
  private readonly library: Library;
  private readonly situation: Situation;
  private readonly before: Step['before'] = [];
  private readonly after: Effect[] = [];
  private hasStopped = false;
  private silentSteps = 0;
  private at: Spot;

  constructor(library: Library, circumstances: Circumstances, at: Spot) {
    this.library = library;
    this.at = at;
    this.situation = new Situation(library, circumstances, (effect) =>
      (this.hasStopped ? this.after : this.before).push(effect),
    );
  }

  make(move: Move): Step {
    let stop: Stop;
    try {
      let next = this.begin(move);
      while (!isStop(next)) next = this.follow(next);
      stop = next;
    } catch (error) {
      if (!(error instanceof PlayFault)) throw error;
      stop = {
        type: 'end',
        at: this.at,
        fault: error.message,
        ...(error instanceof EndlessPlay && { isEndless: true }),
      };
    }
    return { circumstances: this.situation.circumstances, before: this.before, stop, after: this.after };
  }

  private begin(move: Move): Onward | Stop {
    const card = this.card();
    if (move.type === 'choose') {
      const option = card.exit.type === 'menu' && card.exit.options.find(({ id }) => id === move.option);
      if (!option) throw new PlayFault('That option no longer exists.');
      return this.through(option.id, option.link);
    }
    const index = card.statements.findIndex(({ id }) => id === this.at.row);
    if (move.type === 'start')
      return this.play(card, this.at.row === MENU ? card.statements.length : Math.max(0, index));
    if (index < 0) throw new PlayFault('The line that was showing no longer exists.');
    return this.play(card, index + 1);
  }

  private play(card: Card, firstStatement: number): Onward | Stop {
    for (let index = firstStatement, statement; (statement = card.statements[index]); index++) {
      this.reach(statement.id);
      if (!holds(statement.condition, this.situation)) continue;
      if (statement.type === 'line') return this.showLine(statement);
      perform(statement.action, this.situation);
    }
    const { exit } = card;
    if (exit.type === 'go') return this.through(EXIT, exit.link);
    if (exit.type === 'menu') return this.showMenu(exit);
    for (const arm of exit.arms) {
      this.reach(arm.id);
      if (holds(arm.condition, this.situation)) return { link: arm.link };
    }
    return this.through(EXIT, exit.otherwise);
  }

  private follow({ link }: Onward): Onward | Stop {
    const target = link.type === 'end' || link.type === 'none' ? undefined : this.targetOf(link);
    countVisit(this.library, this.at, link, this.situation);
    if (link.type === 'end') return this.stopAt({ type: 'end', at: this.at }, link.actions);
    if (link.type === 'none') return { type: 'end', at: this.at, unlinked: true };
    const card = target && findDialogue(this.library, target.dialogue)?.cards[target.card];
    if (!card) throw new PlayFault('This link leads to something that does not exist.');
    this.at = target;
    return this.play(card, 0);
  }

  private targetOf(link: Link & { type: 'card' | 'entry' | 'computed' }): Spot | undefined {
    if (link.type === 'card') return { dialogue: this.at.dialogue, card: link.card };
    const dialogue = findDialogue(this.library, link.type === 'entry' ? link.dialogue : this.at.dialogue);
    if (!dialogue) return undefined;
    if (link.type === 'entry') return entrySpot(dialogue, link.entry);
    const wanted = valueOf(link.expression, this.situation);
    const card = jumpTarget(dialogue, wanted);
    if (card) return { dialogue: dialogue.id, card };
    const elsewhere = dialogue.system === 'runtime' ? nodeNamed(this.library, String(wanted)) : undefined;
    if (!elsewhere) throw new PlayFault(`No entry or card is named “${String(wanted)}”.`);
    return elsewhere;
  }

  private showLine(line: Line): Stop {
    const shown = filledLine(line, this.at, (template) => fillIn(template, this.situation));
    return this.stopAt(shown, line.actions);
  }

  private showMenu(menu: Menu): Onward | Stop {
    const options = menu.options.map(({ id, text, condition }) => {
      this.at = { dialogue: this.at.dialogue, card: this.at.card, row: id };
      return { id, available: holds(condition, this.situation), text: fillIn(text, this.situation) };
    });
    this.reach(MENU);
    const shown: ShownMenu = { type: 'menu', at: this.at, options };
    if (!options.some((option) => option.available)) {
      this.before.push(shown);
      return this.through(EXIT, menu.fallback ?? { type: 'end', actions: [] });
    }
    if (menu.title !== undefined) shown.title = fillIn(menu.title, this.situation);
    return this.stopAt(shown, menu.actions);
  }

  private stopAt(stop: Stop, actions: readonly string[]): Stop {
    this.hasStopped = true;
    for (const action of actions) perform(action, this.situation);
    return stop;
  }

  private through(row: Id, link: Link): Onward {
    this.reach(row);
    return { link };
  }

  private reach(row: Id): void {
    this.at = { dialogue: this.at.dialogue, card: this.at.card, row };
    this.library.probe?.reach?.(this.at.dialogue, this.at.card, row);
    if (++this.silentSteps > LIMITS.silentSteps) {
      throw new EndlessPlay(
        `Nothing was shown for ${LIMITS.silentSteps.toLocaleString('en')} steps, which is the limit.`,
      );
    }
  }

  private card(): Card {
    const card = findDialogue(this.library, this.at.dialogue)?.cards[this.at.card];
    if (!card) throw new PlayFault('The card being played no longer exists.');
    return card;
  }
}

/** Returned and followed in a loop, so that a long silent chain of cards needs no deep stack. */
interface Onward {
  link: Link;
}

function isStop(next: Onward | Stop): next is Stop {
  return 'type' in next;
}
