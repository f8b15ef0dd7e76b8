import { type CallValue, rowsOfCall } from '../speaker-calls.ts';
import type { Code, Row } from '../table.ts';

/** A field of a row that a shortcut is given. */
export type Given = 'triggers' | 'reply' | 'action';

export interface Shortcut {
  method: string;
  given: Given[];
}

const SHORTCUTS: Shortcut[] = [
  ...['addGreeting', 'addGoodbye', 'addJob', 'addHelp', 'addQuest', 'addOffer'].map((method): Shortcut => ({
    method,
    given: ['reply'],
  })),
  { method: 'addGreeting', given: ['reply', 'action'] },
  { method: 'addReply', given: ['triggers', 'reply'] },
  { method: 'addReply', given: ['triggers', 'reply', 'action'] },
];

/** The shorter method that adds exactly this row, if there is one. */
export function shortcutFor(row: Row, npcName: string): Shortcut | undefined {
  const { triggers, reply, action } = row;
  const values: Record<Given, CallValue> = { triggers, reply, action: action && { kind: 'code', code: action } };
  return SHORTCUTS.find(({ method, given }) => {
    const result = rowsOfCall({ method, npcName, args: given.map((name) => values[name]) });
    return 'rows' in result && result.rows.every((made) => isSameRow(made, row));
  });
}

function isSameRow(made: Row, row: Row): boolean {
  return (
    (['state', 'secondary', 'nextState', 'reply', 'label'] as const).every((key) => made[key] === row[key]) &&
    isSameList(made.triggers, row.triggers) &&
    isSameCode(made.condition, row.condition) &&
    isSameCode(made.action, row.action)
  );
}

/** The code that a shortcut makes by itself has only plain arguments. */
function isSameCode(made: Code | null, code: Code | null): boolean {
  return made === code || (!!made && made.type === code?.type && !code.source && isSameList(made.args, code.args));
}

function isSameList(left: readonly unknown[], right: readonly unknown[]): boolean {
  return left.length === right.length && left.every((item, index) => item === right[index]);
}
