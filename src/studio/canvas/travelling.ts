// Going from card to card by key. It reads the graph and not the page, as cards out of view are not drawn.
import { ArrowRight, Flag, Reply, Square } from 'lucide-react';
import type { Id } from '../../core/ids.ts';
import { announce } from '../keyboard/announcing.ts';
import { focused } from '../keyboard/controls.ts';
import { goTo, useStudio } from '../store/studio.ts';
import { askChoice } from '../ui/ChoiceDialog.tsx';
import type { Operation, OperationGroup } from '../ui/operation.ts';
import { matching } from '../ui/Picker.tsx';
import { focusSelection } from './focus.ts';
import type { Graph, GraphNode } from './graph.ts';
import { nodesById } from './nearby.ts';
import { DIRECTIONS, nearestTo, neighbourOf } from './neighbours.ts';
import { CanvasView } from './view.ts';

const NO_GRAPH: Graph = { nodes: [], links: [], roots: [] };
const SIDES = { Left: 'to the left', Right: 'to the right', Up: 'above', Down: 'below' };

const graph = (): Graph => CanvasView.current?.graph ?? NO_GRAPH;
const nodeWithId = (id: Id | undefined): GraphNode | undefined => nodesById(graph().nodes).get(id ?? '');
/** Of several selected cards, the one that was selected last. */
const here = (): GraphNode | undefined => nodeWithId(useStudio.getState().selection.nodes.at(-1));
const hasCards = (): boolean => graph().nodes.length > 0;

function visit(card: Id): void {
  goTo({ card });
  focusSelection();
}

function askCard(question: string, nodes: GraphNode[]): void {
  askChoice(question, (query) =>
    matching(nodes, query, ({ label }) => label).map(({ id, label }) => ({ label, pick: () => visit(id) })),
  );
}

function visitOneOf(ids: Id[], question: string, withNone: string): void {
  const nodes = [...new Set(ids)].flatMap((id) => nodeWithId(id) ?? []);
  if (nodes.length > 1) askCard(question, nodes);
  else if (nodes[0]) visit(nodes[0].id);
  else announce(withNone);
}

const followLink: Operation = {
  label: 'Follow a link',
  icon: ArrowRight,
  keys: ['Mod+G'],
  whileTyping: true,
  isAvailable: () => here() !== undefined,
  run() {
    const [from, { row }] = [here()?.id, useStudio.getState().selection];
    const ofCard = graph().links.filter(({ node }) => node === from);
    const ofRow = ofCard.filter(({ port }) => port === row);
    const targets = (ofRow.length > 0 ? ofRow : ofCard).map(({ to }) => to);
    visitOneOf(targets, 'Follow the link to which card?', 'This card leads to no other.');
  },
};

const goBack: Operation = {
  label: 'Go back to a card that leads here',
  icon: Reply,
  keys: ['Mod+Shift+G'],
  whileTyping: true,
  isAvailable: () => here() !== undefined,
  run() {
    const target = here()?.id;
    const sources = graph().links.flatMap(({ node, to }) => (to === target ? [node] : []));
    visitOneOf(sources, 'Go back to which card?', 'No card leads here.');
  },
};

const goToCard: Operation = {
  label: 'Go to a card…',
  icon: Square,
  keys: ['G'],
  isAvailable: hasCards,
  run: () => askCard('Go to which card?', graph().nodes),
};

const goToStart: Operation = {
  label: 'Go to the start',
  icon: Flag,
  keys: ['Home'],
  isAvailable: hasCards,
  run: () => visit((nodeWithId(graph().roots[0]) ?? graph().nodes[0])?.id ?? ''),
};

/** With nothing selected, the card in the middle of the view is the first step in any direction. */
function cardTowards(direction: keyof typeof DIRECTIONS): GraphNode | undefined {
  const [view, from] = [CanvasView.current, here()];
  if (!view) return undefined;
  if (from) return neighbourOf(view.graph.nodes, from, DIRECTIONS[direction]);
  const { left, top, width, height } = view.element.getBoundingClientRect();
  return nearestTo(view.graph.nodes, view.flow.screenToFlowPosition({ x: left + width / 2, y: top + height / 2 }));
}

function step(direction: keyof typeof DIRECTIONS, addsToSelection: boolean): Operation {
  return {
    label: `${addsToSelection ? 'Also select' : 'Go to'} the card ${SIDES[direction]}`,
    keys: [`Mod+${addsToSelection ? 'Shift+' : ''}Arrow${direction}`],
    isAvailable: hasCards,
    run() {
      const card = cardTowards(direction)?.id;
      if (card === undefined) return announce(`There is no card ${SIDES[direction]}.`);
      if (!addsToSelection) return visit(card);
      const nodes = [...useStudio.getState().selection.nodes.filter((id) => id !== card), card];
      useStudio.setState({ selection: { nodes }, spotlight: { card } });
      focusSelection();
      announce(`${nodes.length} selected`);
    },
  };
}

/** A card with text is entered by its editor, which knows where the cursor belongs. */
function entrance(): HTMLElement | null {
  if (!focused().matches('.react-flow__node')) return null;
  return focused().querySelector('.note textarea, .card:not(:has(textarea)) [data-row]');
}

const enterCard: Operation = {
  label: 'Go into a note, or a card with no text',
  keys: ['Enter'],
  isAvailable: () => entrance() !== null,
  run: () => entrance()?.focus({ preventScroll: true }),
};

const EACH_WAY = ['Left', 'Right', 'Up', 'Down'] as const;

export const TRAVEL_GROUP: OperationGroup = {
  heading: 'From card to card',
  operations: [
    followLink,
    goBack,
    goToCard,
    goToStart,
    ...[false, true].flatMap((adds) => EACH_WAY.map((direction) => step(direction, adds))),
    enterCard,
  ],
};
