// What each viewer gets of a sandbox object: the whole of it, and a turn's differences.
import type { Level } from '../engine/detail.ts';
import { applyDifferences, type Differences, differencesOf } from '../engine/differences.ts';
import { overWire } from '../engine/object-reader.ts';
import { classlessSize, writeObject } from '../engine/object-writer.ts';
import type { RPObject } from '../engine/object.ts';
import { EngineFault } from '../engine/wire.ts';
import { attempt, describeFault, liveObject } from './live.ts';
import type { Sandbox, SandboxObject } from './model.ts';
import type { Names } from './names.ts';
import { outlineOf, type OutlineRow } from './outline.ts';

export const VIEWERS: Record<Level, string> = { NORMAL: 'Other players', PRIVATE: 'The owner', FULL: 'The database' };

export function sizesOf(object: RPObject, level: Level): { size: number; classless: number } {
  return { size: writeObject(object, level).bytes.length, classless: classlessSize(object, level) };
}

export interface TurnReport {
  /** As the server holds them. Absent for an object that the viewer meets in this turn, and so gets whole. */
  differences?: Differences;
  /** Where the viewer's copy is wrong once it has taken in the differences. */
  drift: string[];
}

/** The turn so far of an object that is in no other. Throws where the server would. */
export function reportTurn(sandbox: Sandbox, object: SandboxObject, level: Level, names: Names): TurnReport {
  const known = sandbox.sent.find(({ id }) => id === object.id);
  if (!known) return { drift: [] };
  const live = liveObject({ object }, names);
  const differences = differencesOf(live);
  const receive = (sent: RPObject): RPObject => overWire(sent, level, names.list);
  const received = { added: receive(differences.added), deleted: receive(differences.deleted) };
  const copy = attempt(() => receive(liveObject({ object: known }, names)));
  // The schema has changed too much to tell what the viewer holds.
  if (copy instanceof EngineFault) return { differences, drift: [] };
  const fault = attempt(() => applyDifferences(copy, received));
  if (fault) return { differences, drift: [`On the client: ${describeFault(fault)}`] };
  return { differences, drift: driftOf(copy, receive(live), received.deleted) };
}

function driftOf(copy: RPObject, truth: RPObject, deletedHalf: RPObject): string[] {
  const rowsOf = (object: RPObject): Map<string, OutlineRow> =>
    new Map(outlineOf(object).map((row) => [JSON.stringify(row.path.slice(1)), row]));
  const [held, wanted, deleted] = [rowsOf(copy), rowsOf(truth), rowsOf(deletedHalf)];
  const placeOf = ({ path }: OutlineRow): string => path.slice(1).join(' › ');
  // What is inside a missing row goes without saying.
  const onlyIn = (rows: Map<string, OutlineRow>, other: Map<string, OutlineRow>): OutlineRow[] =>
    [...rows]
      .filter(([key, { path }]) => !other.has(key) && other.has(JSON.stringify(path.slice(1, -1))))
      .map(([, row]) => row);
  const describeLoss = (row: OutlineRow): string =>
    row.kind === 'object' && deleted.has(JSON.stringify(row.path.slice(1)))
      ? `The client deletes ${placeOf(row)}, which the server still has. It is sent no removed value of it, ` +
        'only the id, and a bare id means “gone”. Removing a private value, a map’s key or a slot does that.'
      : `The client lacks ${placeOf(row)}, which the server has.`;
  return [
    ...onlyIn(wanted, held).map(describeLoss),
    ...onlyIn(held, wanted).map((row) => `The client has ${placeOf(row)}, which it should not have.`),
  ];
}
