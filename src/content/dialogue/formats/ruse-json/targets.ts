import type { Diagnostic, Place } from '../../../../core/diagnostics.ts';
import type { Id } from '../../../../core/ids.ts';
import type { Library } from '../../../library.ts';
import { type Card, type Dialogue, findDialogue, type Line, type Link, type Menu } from '../../model.ts';
import { NO_ID } from './entry-types.ts';
import { contentsOf, type Numbered } from './numbering.ts';
import { report } from './report.ts';

/** Works out which entry the player sees next, as play does. `NO_ID` means that the dialogue ends. */
export class Targets {
  private readonly library: Library;
  private readonly diagnostics: Diagnostic[];
  /** By dialogue as well, because a duplicated one shares its lines with the original. */
  private readonly ids = new Map<Id, Map<Line | Menu, number>>();
  private readonly taken: ReadonlySet<number>;

  constructor(dialogues: readonly Dialogue[], entries: Numbered[], library: Library, diagnostics: Diagnostic[]) {
    this.library = library;
    this.diagnostics = diagnostics;
    this.taken = new Set(entries.map(({ id }) => id));
    for (const { id } of dialogues) this.ids.set(id, new Map());
    for (const { dialogue, content, id } of entries) this.ids.get(dialogue.id)?.set(content, id);
  }

  isTaken(id: number): boolean {
    return this.taken.has(id);
  }

  /** What follows a line, or a menu's fallback. */
  after({ following, card, dialogue, place }: Numbered): number {
    return following ? this.idOf(following, dialogue) : this.through(onwardLink(card), dialogue, place);
  }

  /** Passes the cards that show nothing. */
  through(first: Link | undefined, from: Dialogue, place: Place): number {
    const passed = new Set<string>();
    let dialogue = from;
    for (let link = first; link?.type === 'card' || link?.type === 'entry';) {
      const target = link.type === 'card' ? dialogue : findDialogue(this.library, link.dialogue);
      const card = target && cardAt(link, target);
      if (!card || passed.has(`${target.id}/${card.id}`)) break;
      if (!this.ids.has(target.id)) {
        this.diagnostics.push(
          report('not-exported', `This leads to ${target.name}, which is not in this export.`, place),
        );
        break;
      }
      const [content] = contentsOf(card);
      if (content) return this.idOf(content, target);
      passed.add(`${target.id}/${card.id}`);
      dialogue = target;
      link = onwardLink(card);
    }
    return NO_ID;
  }

  private idOf(content: Line | Menu, dialogue: Dialogue): number {
    return this.ids.get(dialogue.id)?.get(content) ?? NO_ID;
  }
}

function cardAt(link: Link & { type: 'card' | 'entry' }, { cards, entries }: Dialogue): Card | undefined {
  return cards[link.type === 'card' ? link.card : (entries.find(({ id }) => id === link.entry)?.card ?? '')];
}

/** A branch is an error here, and a forced export takes its "otherwise". */
function onwardLink({ exit }: Card): Link | undefined {
  if (exit.type === 'go') return exit.link;
  return exit.type === 'menu' ? exit.fallback : exit.otherwise;
}
