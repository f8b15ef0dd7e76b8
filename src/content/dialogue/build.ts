import { newId } from '../../core/ids.ts';
import { keyById } from '../../core/records.ts';
import type {
  ActionStatement,
  Arm,
  Card,
  Dialogue,
  Exit,
  Line,
  Link,
  Menu,
  Option,
  Speaker,
  Statement,
} from './model.ts';

export const toEnd = (actions: string[] = []): Link => ({ type: 'end', actions });
export const toCard = ({ id }: { id: string }): Link => ({ type: 'card', card: id });
export const go = (link: Link): Exit => ({ type: 'go', link });

export function newLine(speaker: Speaker, text = '', actions: string[] = []): Line {
  return { id: newId(), type: 'line', speaker, text, actions };
}

export function newAction(action: string): ActionStatement {
  return { id: newId(), type: 'action', action };
}

export function newOption(text = '', link: Link = { type: 'none' }): Option {
  return { id: newId(), text, link };
}

export function newArm(condition = '', link: Link = { type: 'none' }): Arm {
  return { id: newId(), condition, link };
}

export function newMenu(options: Option[]): Menu {
  return { type: 'menu', actions: [], options };
}

export function newCard(name = '', statements: Statement[] = [], exit: Exit = go(toEnd())): Card {
  return { id: newId(), name, statements, exit };
}

/** A dialogue that starts at the first of the cards. They have no positions yet: see `withPositions`. */
export function newDialogue(name: string, cards: Card[]): Dialogue {
  return {
    id: newId(),
    kind: 'dialogue',
    name,
    slug: '',
    system: 'ruse-kotlin',
    closeable: true,
    npc: { name: '' },
    entries: cards.slice(0, 1).map((card) => ({ id: newId(), name: 'start', card: card.id })),
    cards: keyById(cards),
    notes: {},
    positions: {},
  };
}
