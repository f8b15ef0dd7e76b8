// Merges three versions of one stored file by what they hold, where git would go by lines.
import type { TextFile } from '../core/decode.ts';
import { Refusal } from '../core/diagnostics.ts';
import { isRecord, own } from '../core/records.ts';
import { isSameJson } from '../core/same.ts';
import { parseStrictJson } from '../source/stored-json.ts';
import { KINDS } from './kinds.ts';
import { LIST_NAMES, readList, readManifest, writeList, writeManifest } from './shared-files.ts';

class BothChanged extends Error {}

/** Undefined when both sides changed one value, or when this is no readable file of ours. */
export function mergeFile(base: TextFile, ours: TextFile, theirs: TextFile): string | undefined {
  try {
    const merged = mergeValues(parseStrictJson(base), parseStrictJson(ours), parseStrictJson(theirs));
    return isRecord(merged) ? rewritten(merged.kind, { path: ours.path, text: JSON.stringify(merged) }) : undefined;
  } catch (error) {
    if (error instanceof BothChanged || error instanceof Refusal) return undefined;
    throw error;
  }
}

function rewritten(kindName: unknown, file: TextFile): string | undefined {
  if (kindName === 'project') return writeManifest(readManifest(file));
  const list = LIST_NAMES.find((name) => name === kindName);
  if (list) return writeList[list](readList(file));
  const kind = KINDS.find((each) => each.kind === kindName && each.extension === '.json');
  return kind?.write(kind.read(file));
}

function mergeValues(base: unknown, ours: unknown, theirs: unknown): unknown {
  if (isSameJson(ours, base)) return theirs;
  if (isSameJson(theirs, base) || isSameJson(ours, theirs)) return ours;
  if (Array.isArray(base) && Array.isArray(ours) && Array.isArray(theirs))
    return mergeLists(byKey(base), byKey(ours), byKey(theirs));
  if (!isRecord(base) || !isRecord(ours) || !isRecord(theirs)) throw new BothChanged();
  return Object.fromEntries(
    Object.keys({ ...ours, ...theirs }).map((key) => [
      key,
      // A dialogue's typed script is only a layout, which follows the merged cards.
      key === 'script' && ours.kind === 'dialogue'
        ? (isSameJson(ours.script, base.script) ? theirs : ours).script
        : mergeValues(own(base, key), own(ours, key), own(theirs, key)),
    ]),
  );
}

type Items = Map<string, unknown>;

/** Cards and rows are known by their ids, and variables by their names. A list of anything else is one value. */
function byKey(list: unknown[]): Items {
  const items: Items = new Map();
  for (const item of list) {
    const key = isRecord(item) ? JSON.stringify(item.id ?? item.name ?? null) : 'null';
    if (key === 'null' || items.has(key)) throw new BothChanged();
    items.set(key, item);
  }
  return items;
}

function mergeLists(base: Items, ours: Items, theirs: Items): unknown[] {
  const orderIn = (side: Items): string =>
    [...side.keys()].filter((key) => base.has(key) && ours.has(key) && theirs.has(key)).join();
  const [old, mine, other] = [base, ours, theirs].map(orderIn);
  if (mine !== old && other !== old && mine !== other) throw new BothChanged();
  const [leader, follower] = other === old ? [ours, theirs] : [theirs, ours];
  // What only the other side has goes after the item that it follows there.
  const keys = [...leader.keys()];
  let previous: string | undefined;
  for (const key of follower.keys()) {
    if (!leader.has(key)) keys.splice(previous === undefined ? 0 : keys.indexOf(previous) + 1, 0, key);
    previous = key;
  }
  return keys
    .map((key) => mergeValues(base.get(key), ours.get(key), theirs.get(key)))
    .filter((item) => item !== undefined);
}
