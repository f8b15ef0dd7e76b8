// What the steps of a search show one by one: the rows that play comes to, menus that run empty, and endless loops.
import { EXIT, findDialogue, MENU } from '../../content/dialogue/model.ts';
import type { Library } from '../../content/library.ts';
import { findNpc } from '../../content/npc/model.ts';
import type { Place } from '../../core/diagnostics.ts';
import { mayDoAnything } from '../../world/custom.ts';
import { placesShownIn } from '../coverage.ts';
import type { Turn } from '../turn.ts';
import { type Found, report } from './findings.ts';
import { type Edge, wayTo } from './search.ts';
import { keyOf } from './units.ts';

export class Sightings {
  /** By `keyOf`, the first step that came to each card, showed each line, offered each option or fired each row. */
  readonly firstSteps = new Map<string, Edge>();
  readonly found: Found[] = [];
  /** Code ran that may speak, set any state and change any quest. */
  hasRunCustomCode = false;
  private readonly rowsReached = new WeakMap<Edge, readonly Place[]>();
  private readonly reported = new Set<string>();
  private readonly library: Library;

  constructor(library: Library) {
    this.library = library;
  }

  watch(edge: Edge, turn: Turn, reached: readonly Place[]): void {
    const { screen, faults } = turn;
    const offered =
      screen.kind === 'menu'
        ? screen.rows.map((row) => keyOf(screen.at.dialogue, screen.at.card, 'option' in row ? row.option : ''))
        : [];
    const cards = reached.flatMap(({ document = '', card = '', row }) => {
      // Coming to a line is not showing it. An arm counts once it is tested, and a transition once it fires.
      const isLine = findDialogue(this.library, document)?.cards[card]?.statements.some(({ id }) => id === row);
      return [keyOf(document, card), keyOf(document, card, isLine ? undefined : row)];
    });
    const shown = placesShownIn(turn).map(({ document = '', card, row }) => keyOf(document, card, row));
    for (const key of [...cards, ...shown, ...offered]) if (!this.firstSteps.has(key)) this.firstSteps.set(key, edge);
    this.rowsReached.set(edge, reached.slice(-50));

    for (const [index, { document = '', card = '', row }] of reached.entries()) {
      const exit =
        row === MENU && reached[index + 1]?.row === EXIT
          ? findDialogue(this.library, document)?.cards[card]?.exit
          : undefined;
      if (exit?.type === 'menu' && !exit.fallback)
        this.add(
          edge,
          report('empty-menu', 'This menu can run out of options. It has no fallback, so the dialogue just ends.', {
            document,
            card,
            row,
          }),
        );
    }
    for (const { place } of faults.filter(({ isEndless }) => isEndless)) {
      const late = new Set(reached.slice(-1000).map(({ document = '', card }) => keyOf(document, card)));
      // The limit falls on any card of the loop, so its first one stands for it.
      const inLoop = reached.find(({ document = '', card }) => late.has(keyOf(document, card)));
      this.add(
        edge,
        report('endless-loop', 'From here play goes round for ever and shows nothing.', {
          ...(inLoop ?? place),
          row: undefined,
        }),
      );
    }
    if (screen.kind === 'speech') {
      const npc = findNpc(this.library, screen.npc);
      const actions = npc?.transitions.find(({ id }) => id === screen.fired)?.actions;
      this.hasRunCustomCode ||= Boolean(npc?.leftOut?.length) || (actions?.some(mayDoAnything) ?? false);
    }
  }

  /** The rows that a step came to. */
  reachedIn(edge: Edge): readonly Place[] {
    return this.rowsReached.get(edge) ?? [];
  }

  private add(edge: Edge, diagnostic: Found['diagnostic']): void {
    const key = JSON.stringify([diagnostic.code, diagnostic.place]);
    if (!this.reported.has(key)) this.found.push({ diagnostic, way: [...wayTo(edge.from), edge] });
    this.reported.add(key);
  }
}
