import { type Diagnostic, isError, Refusal, type Span } from '../../../../core/diagnostics.ts';
import type { Id } from '../../../../core/ids.ts';
import { RecentResults } from '../../../../core/memo.ts';
import { keyById } from '../../../../core/records.ts';
import { isSameJson } from '../../../../core/same.ts';
import type { Variable } from '../../../../world/world.ts';
import type { Library } from '../../../library.ts';
import { toCard } from '../../build.ts';
import { type Dialogue, type Entry, npcName } from '../../model.ts';
import { entriesOf, inheritedIds, renumber } from './identity.ts';
import { namesIn, type ScriptName } from './names.ts';
import { seatsOf } from './nesting.ts';
import { withNewCardsPlaced } from './placing.ts';
import { joinNode, type PrintedNode, printNode, type Setting } from './print.ts';
import type { Cast } from './speakers.ts';
import { parseNodes, readStory, type Story } from './story.ts';
import { entryNamesByCard, entryTitles, titlesOf } from './titles.ts';
import { variablesOf } from './variables.ts';

export interface ScriptReading {
  /** Absent while the text cannot be read. It is `previous` itself when the text changes nothing. */
  dialogue?: Dialogue;
  /** Those declared in the text. */
  variables: Variable[];
  faults: Diagnostic[];
  /** A node's card spans the node, and a nested card its first line. Empty while the text cannot be read. */
  spans: { card: Id; row?: Id; span: Span }[];
  names: ScriptName[];
}

/** The dialogue as a writer would type it, with no ids or positions. */
export function printScript(dialogue: Dialogue, library: Library): string {
  return printNodes(dialogue, library).map(joinNode).join('\n');
}

/** Never throws. What the text does not hold, such as ids, positions, notes and settings, comes from `previous`. */
export function readScript(text: string, previous: Dialogue, library: Library): ScriptReading {
  const placed = (fault: Diagnostic): Diagnostic => ({ ...fault, place: { ...fault.place, document: previous.id } });
  try {
    const parsed = parseNodes(text);
    const story = readStory(parsed, castOf(previous, library));
    const reading = {
      variables: variablesOf(story.declared, [], library).slice(0, story.declared.length),
      faults: story.faults.map(placed),
      names: namesIn(text, parsed.sources),
    };
    if (story.faults.some(isError)) return { ...reading, spans: [] };
    const dialogue = revised(previous, story, library);
    return {
      ...reading,
      dialogue,
      spans: story.places.map(({ card, row, span }) => (row ? { card, row, span } : { card, span })),
    };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return { variables: [], faults: [placed(error.diagnostic)], spans: [], names: [] };
  }
}

function castOf({ npc, system }: Dialogue, library: Library): Cast {
  return { own: npcName(npc, library), npcs: system === 'runtime' ? undefined : library.npcs };
}

const printed = new RecentResults<Dialogue, PrintedNode[]>();

/** Remembered, because reading a script prints it too, to learn the order of its cards. */
function printNodes(dialogue: Dialogue, library: Library): PrintedNode[] {
  return printed.get(dialogue.id, dialogue, [library], () => printAfresh(dialogue, library));
}

function printAfresh(dialogue: Dialogue, library: Library): PrintedNode[] {
  const { seats, nodes } = seatsOf(dialogue);
  const [titles = new Map<Id, string>()] = titlesOf([nodes]);
  const local = new Set(titles.values());
  const setting: Setting = {
    seats,
    titles,
    cast: castOf(dialogue, library),
    titleOfEntry(link) {
      const title = entryTitles(library.documents).titles.get(`${link.dialogue}/${link.entry}`);
      return title === undefined || local.has(title) ? undefined : { title, isEnough: true };
    },
    isKnown: (title) => local.has(title) || entryTitles(library.documents).links.has(title),
  };
  const entries = entryNamesByCard(dialogue);
  return nodes.map((card) => printNode(card, entries.get(card.id) ?? [], setting));
}

function revised(previous: Dialogue, story: Story, library: Library): Dialogue {
  const oldNodes = printNodes(previous, library).map(({ cards }) => cards);
  renumber(
    story,
    inheritedIds(
      story.nodes.map(({ cards }) => cards),
      oldNodes,
    ),
  );
  for (const jump of story.jumps) {
    const card = story.titles.get(jump.title);
    const link = card ? toCard(card) : (entryTitles(library.documents).links.get(jump.title) ?? jump.hint);
    if (link) jump.aim(link);
  }
  const kept = <Part>(old: Part | undefined, fresh: Part): Part =>
    old !== undefined && isSameJson(old, fresh) ? old : fresh;
  const cards = keyById(story.nodes.flatMap((node) => node.cards).map((card) => kept(previous.cards[card.id], card)));
  const positions = Object.fromEntries(
    Object.entries(previous.positions).filter(([id]) => cards[id] ?? !previous.cards[id]),
  );
  for (const {
    cards: [card],
    position,
  } of story.nodes)
    if (position) positions[card.id] ??= position;
  const dialogue = withNewCardsPlaced({
    ...previous,
    cards: kept(previous.cards, cards),
    entries: kept(previous.entries, entriesIn(story, previous)),
    positions: kept(previous.positions, positions),
  });
  return kept(previous, dialogue);
}

/** Text that names no entry starts where Yarn would. */
function entriesIn(story: Story, previous: Dialogue): Entry[] {
  const entries = entriesOf(story, previous.entries, ({ card }) => !previous.cards[card]);
  const start = story.titles.get('Start') ?? story.nodes[0]?.cards[0];
  const [first] = previous.entries;
  if (entries.length > 0 || !start) return entries;
  if (first) return [{ ...first, card: start.id }];
  return Object.keys(previous.cards).length === 0 ? [{ id: start.id, name: 'start', card: start.id }] : [];
}
