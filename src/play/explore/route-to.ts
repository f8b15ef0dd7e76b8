// Finds a way to one card or row, or says what blocks it.
import { choicesOf, type Dialogue, isDialogue, MENU, portsOf } from '../../content/dialogue/model.ts';
import type { Library } from '../../content/library.ts';
import { ANY, IDLE, isNpc, type Npc } from '../../content/npc/model.ts';
import type { Place } from '../../core/diagnostics.ts';
import { reachableFrom } from '../../core/graph.ts';
import type { Id } from '../../core/ids.ts';
import { addTo } from '../../core/records.ts';
import { wordCondition } from '../../world/expression/wording.ts';
import type { Input } from '../turn.ts';
import { advance, type ExploreOptions, startRun } from './explore.ts';
import { routeOf } from './route.ts';
import { type Edge, wayTo } from './search.ts';
import { surveyOf } from './slices.ts';
import { keyOf } from './units.ts';
import type { HasReached } from './unreached.ts';

export interface Obstacle {
  message: string;
  /** Of the condition, where there is one. */
  place?: Place;
}

/** Plain JSON. */
export type Directions = { route: Input[]; obstacle?: undefined } | { route?: undefined; obstacle: Obstacle };

/** The route ends as the line or the option shows, the transition fires, or play comes to the card. */
export function routeTo(library: Library, place: Place, options: ExploreOptions = {}): Directions {
  const { document: id = '', card = '' } = place;
  const document = library.documents[id];
  if (isNpc(document) && card === IDLE && !place.row) return { route: [{ type: 'talk', document: id }] };
  const row = isDialogue(document) ? shownRow(document, card, place.row) : place.row;
  const survey = surveyOf(library);
  const unit = survey.units.get(keyOf(id, card, row)) ?? survey.units.get(keyOf(id, card)) ?? survey.units.get(id);
  if (!unit || !survey.linked.has(unit.key))
    return { obstacle: { message: 'Nothing leads here: no entry, link or call.' } };

  const slice = survey.slices.find(({ units }) => units.has(unit)) ?? survey.slices[0];
  const runs = slice ? [startRun(library, survey, slice)] : [];
  const stepTo = (...key: [Id, Id?]): Edge | undefined => runs[0]?.sightings.firstSteps.get(keyOf(id, ...key));
  advance(runs, options, () => stepTo(card, row) !== undefined);
  const last = stepTo(card, row);
  if (last) return { route: routeOf([...wayTo(last.from), last], library) };
  if (!runs[0]?.search.isComplete) return { obstacle: { message: 'No way here was found before the budget ended.' } };

  const hasReached: HasReached = (...key) => stepTo(...key) !== undefined;
  const blocked = isDialogue(document)
    ? blockInDialogue(document, card, row, hasReached)
    : isNpc(document)
      ? blockInNpc(document, card, row, hasReached)
      : undefined;
  if (!blocked) return { obstacle: { message: 'No play comes here.' } };
  const { condition, isAlwaysTrue, ...where } = blocked;
  const words = `“${wordCondition(condition, library)}”`;
  const message = isAlwaysTrue
    ? `The way here is blocked: ${words} always holds first.`
    : `The way here is blocked: ${words} never holds when it is tested.`;
  return { obstacle: { message, place: { document: id, ...where } } };
}

/** Only lines and options show. Any other row stands for its card, or its menu. */
function shownRow({ cards }: Dialogue, card: Id, row: Id | undefined): Id | undefined {
  const { statements = [], exit } = cards[card] ?? {};
  const isShown =
    statements.some(({ id, type }) => id === row && type === 'line') ||
    (exit?.type === 'menu' && (row === MENU || exit.options.some(({ id }) => id === row)));
  return isShown ? row : undefined;
}

interface Block {
  card: Id;
  row: Id;
  condition: string;
  isAlwaysTrue?: true;
}

function blockInDialogue(
  { cards }: Dialogue,
  card: Id,
  row: Id | undefined,
  hasReached: HasReached,
): Block | undefined {
  const target = cards[card];
  const own = target && [...target.statements, ...choicesOf(target)].find(({ id }) => id === row);
  if (hasReached(card)) return own?.condition ? { card, row: own.id, condition: own.condition } : undefined;
  const waysIn = new Map<Id, { from: Id; port: Id }[]>();
  for (const each of Object.values(cards))
    for (const { id, link } of portsOf(each))
      if (link.type === 'card') addTo(waysIn, link.card, { from: each.id, port: id });

  const unreached = reachableFrom([card], (id) =>
    (waysIn.get(id) ?? []).map(({ from }) => from).filter((from) => !hasReached(from)),
  );
  const { from = '', port } =
    [...unreached].flatMap((id) => waysIn.get(id) ?? []).find((way) => hasReached(way.from)) ?? {};
  const choices = cards[from] ? choicesOf(cards[from]) : [];
  const choice = choices.find(({ id }) => id === port);
  const wasTested = cards[from]?.exit.type === 'menu' || hasReached(from, port);
  if (choice?.condition && wasTested) return { card: from, row: choice.id, condition: choice.condition };
  const winner = choices.findLast(({ id }) => hasReached(from, id));
  return winner?.condition
    ? { card: from, row: winner.id, condition: winner.condition, isAlwaysTrue: true }
    : undefined;
}

function blockInNpc({ transitions }: Npc, state: Id, row: Id | undefined, hasReached: HasReached): Block | undefined {
  const isHeard = (id: Id): boolean => id === IDLE || id === ANY || hasReached(id);
  const unreached = reachableFrom([state], (id) =>
    transitions.flatMap((each) => (each.next === id && !isHeard(each.state) ? [each.state] : [])),
  );
  const wanted = transitions.filter((each) =>
    isHeard(state) ? each.id === row : isHeard(each.state) && unreached.has(each.next ?? ''),
  );
  const rivals = transitions.filter(
    (each) =>
      hasReached(each.state, each.id) &&
      wanted.some((mine) => mine.state === each.state && mine.triggers.some((word) => each.triggers.includes(word))),
  );
  const [guarded, rival] = [wanted, rivals].map((rows) => rows.find(({ condition }) => condition));
  const cause = guarded ?? rival;
  return cause?.condition
    ? { card: cause.state, row: cause.id, condition: cause.condition, ...(!guarded && { isAlwaysTrue: true }) }
    : undefined;
}
