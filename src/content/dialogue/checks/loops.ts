import { cyclesOf } from '../../../core/graph.ts';
import type { Problem } from '../../kind.ts';
import type { Library } from '../../library.ts';
import { type Card, type Dialogue, findDialogue, type Link, portsOf } from '../model.ts';
import { entrySpot } from '../play/step.ts';
import { conditionsOf } from '../fields.ts';
import { report } from './report.ts';

/** A card can be in several dialogues at once, after one is duplicated, so it is known by both. */
interface Node {
  dialogue: Dialogue;
  card: Card;
}

/** Finds loops, also through other dialogues, that play can go round without showing anything. */
export function checkLoops(dialogue: Dialogue, library: Library): Problem[] {
  const nodes = new Map<string, Node>();
  const nodeOf = (owner: Dialogue, card: Card): Node => {
    const key = `${owner.id} ${card.id}`;
    const node = nodes.get(key) ?? { dialogue: owner, card };
    nodes.set(key, node);
    return node;
  };
  const targetOf = (link: Link, from: Dialogue): Node | undefined => {
    const owner = link.type === 'entry' ? findDialogue(library, link.dialogue) : from;
    const cardId =
      link.type === 'card' ? link.card : link.type === 'entry' && owner && entrySpot(owner, link.entry)?.card;
    const card = cardId && owner?.cards[cardId];
    return owner && card ? nodeOf(owner, card) : undefined;
  };
  const targetsOf = (node: Node): (Node | undefined)[] =>
    silentLinks(node.card).map((link) => targetOf(link, node.dialogue));

  const roots = Object.values(dialogue.cards).flatMap((card) =>
    silentLinks(card).length > 0 ? [nodeOf(dialogue, card)] : [],
  );
  return cyclesOf(roots, (node) => targetsOf(node).filter((target) => target !== undefined)).flatMap((cycle) => {
    const members = [...cycle];
    const ours = members.find((node) => node.dialogue.id === dialogue.id);
    if (!ours) return [];
    const place = { document: dialogue.id, card: ours.card.id };
    const hasWayOut = (node: Node): boolean =>
      canShow(node.card) || targetsOf(node).some((target) => !target || !cycle.has(target));
    if (!members.some(hasWayOut))
      return [report('silent-loop', 'From here the dialogue goes round for ever and shows nothing.', place)];
    if (members.some((node) => canChangeCourse(node.card))) return [];
    return [
      report(
        'may-loop',
        'The dialogue can come back here without showing or changing anything, and would then go round for ever.',
        place,
      ),
    ];
  });
}

/** The links that play can take from the top of a card without showing anything. */
function silentLinks(card: Card): Link[] {
  const { statements, exit } = card;
  if (statements.some(({ type, condition }) => type === 'line' && !condition)) return [];
  if (exit.type === 'go') return [exit.link];
  if (exit.type === 'branch') {
    const alwaysTaken = exit.arms.findIndex(({ condition }) => condition === '' || condition === 'true');
    return portsOf(card)
      .slice(0, alwaysTaken < 0 ? undefined : alwaysTaken + 1)
      .map((port) => port.link);
  }
  return exit.fallback && exit.options.every((option) => option.condition) ? [exit.fallback] : [];
}

function canShow({ statements, exit }: Card): boolean {
  return statements.some(({ type }) => type === 'line') || (exit.type === 'menu' && exit.options.length > 0);
}

function canChangeCourse(card: Card): boolean {
  return (
    card.statements.some(({ type }) => type === 'action') ||
    conditionsOf(card).some(({ source }) => /\b(chance|dice|server_\w+)\(/.test(source))
  );
}
