import type { Node, NodeOf } from '../../../../../source/kotlin/tree.ts';
import type { Card, Link } from '../../../model.ts';
import type { Graph, Path } from './graph.ts';
import type { Scope } from './scope.ts';
import type { EarlyCode, Timing } from './timing.ts';

/** How far the reading has come. Reading a statement takes one and gives the next. */
export interface Cursor {
  path: Path;
  timing: Timing;
  /** Waits for the next row. */
  comment?: string;
}

/** What surrounds the code being read. */
export interface Context {
  reader: Reader;
  scope: Scope;
  /** Nothing is queued after this code, so a function called here can be a card that others link to as well. */
  isLast: boolean;
  /** Whether the code runs while messages are queued, in a step that shows nothing, or as a message appears. */
  moment: 'queueing' | 'silent' | 'showing';
  /** The functions being written out, to tell a loop. */
  callers: Node[];
  /** Gathers where the function or lambda returned early. */
  returns: Cursor[];
}

/** What reading code needs from the dialogue that it is part of. */
export interface Reader {
  graph: Graph;
  early: EarlyCode;
  /** Reads a function or lambda, up to its end or a `return`. */
  readBody(statements: Node[], cursor: Cursor, context: Omit<Context, 'returns'>): Cursor;
  /** The one card for a function with these arguments. `spare` is an empty card that may become it. */
  sharedCard(declaration: NodeOf<'function'>, scope: Scope, spare?: Card): Card | undefined;
  /** Where a stage's name, or the making of a dialogue, leads. */
  linkTo(target: Node, scope: Scope): Link | undefined;
  /** Whether a statement is there only to get around the unrepaired engine's look-ahead. */
  isWorkaround(statement: Node): boolean;
}
