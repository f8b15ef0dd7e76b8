import { type Diagnostic, Refusal } from '../../../../core/diagnostics.ts';
import type { Id } from '../../../../core/ids.ts';
import { LIMITS } from '../../../../core/limits.ts';
import type { Card, Link } from '../../model.ts';
import { BodyReader } from './body.ts';
import { type Complain, type Located, report } from './faults.ts';
import { type Heading, readHeaders } from './headers.ts';
import { nodesIn, type YarnNode } from './nodes.ts';
import type { Cast } from './speakers.ts';
import type { Declared } from './variables.ts';

export interface StoryNode extends Omit<Heading, 'card'> {
  source: YarnNode;
  /** The node's own card, and then the nameless ones in it, in the order of the text. */
  cards: [Card, ...Card[]];
}

export interface Jump {
  title: string;
  /** From a `#link` tag. */
  hint?: Link & { type: 'entry' };
  /** Until this is called, the jump is a computed one to that name. */
  aim(link: Link): void;
}

/** What one Yarn text holds, before its jumps are followed. */
export interface Story {
  nodes: StoryNode[];
  titles: Map<string, Card>;
  jumps: Jump[];
  declared: Declared[];
  places: (Located & { card: Id; row?: Id })[];
  faults: Diagnostic[];
}

export interface Parsed {
  sources: YarnNode[];
  faults: Diagnostic[];
  complain: Complain;
}

const MOST_FAULTS = 1000;

/** Reading goes on after a fault. Only passing a limit throws, a `Refusal`. */
export function parseNodes(text: string, file?: string): Parsed {
  const faults: Diagnostic[] = [];
  const faulted = new Set<number>();
  const complain: Complain = (code, message, { line, span }) => {
    const fault = report(code, message, { ...(file !== undefined && { file }), line, span });
    if (code === 'too-large') throw new Refusal(fault);
    if (faulted.has(line)) return;
    if (code === 'syntax' && faults.length >= MOST_FAULTS) throw new Refusal(faults[0] ?? fault);
    faulted.add(line);
    faults.push(fault);
  };
  return { sources: nodesIn(text, complain), faults, complain };
}

export function readStory({ sources, faults, complain }: Parsed, cast: Cast): Story {
  const story: Story = { nodes: [], titles: new Map(), jumps: [], declared: [], places: [], faults };
  let count = 0;
  for (const source of sources) {
    const { card, entries, position } = readHeaders(source, complain);
    const cards = new BodyReader(source, story, cast, complain).read(card);
    story.nodes.push({ source, cards, entries, position });
    const { title, headers } = source;
    if (!story.titles.has(title.value)) story.titles.set(title.value, cards[0]);
    else if (!headers.some(({ key }) => key === 'when'))
      complain('repeated-title', `Another node is already titled ${title.value}.`, title);
    if ((count += cards.length) > LIMITS.cardsInDocument)
      complain(
        'too-large',
        `This has more cards than the limit of ${LIMITS.cardsInDocument.toLocaleString('en')}.`,
        title,
      );
  }
  faults.sort((a, b) => (a.place.line ?? 0) - (b.place.line ?? 0));
  return story;
}
