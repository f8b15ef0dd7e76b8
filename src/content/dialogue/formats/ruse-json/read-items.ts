import type { TextFile } from '../../../../core/decode.ts';
import { type Diagnostic, unreadable } from '../../../../core/diagnostics.ts';
import { parseJavaInt } from '../../../../source/lenient-json-values.ts';
import type { Listing } from '../../../../world/world.ts';
import type { Imported, Origin } from '../../../format.ts';
import { report } from './report.ts';

/** The server takes any line that holds this for "finish", and reads nothing else from that line. */
const FINISH = 'inish';
const NAMELESS = 'None';

interface ItemRecord {
  id: number;
  origin: Origin;
  /** By key in lower case. */
  values: Map<string, string>;
  isFinished: boolean;
}

/** Reads items.txt: lines of `key: value`, where `item id` opens a record and `finish` stores it. */
export function readItems(files: TextFile[]): Imported {
  const listings = new Map<number, Listing>();
  const diagnostics: Diagnostic[] = [];
  for (const file of files) {
    const records = recordsIn(file, diagnostics);
    if (!records.some((record) => record.isFinished)) {
      throw unreadable('No item here ends with a “finish” line, so the server would load none.', file.path);
    }
    for (const { id, origin, values, isFinished } of records) {
      const warn = (message: string): number => diagnostics.push(report('listing', message, origin));
      const name = values.get('name') ?? NAMELESS;
      const earlier = listings.get(id)?.name ?? name;
      const stacks = ['stackable', 'noted'].some((key) => values.get(key)?.toLowerCase() === 'true');
      if (!isFinished) warn(`Item ${id} has no “finish” line, so the server does not load it. It is not listed.`);
      else if (earlier !== name) warn(`Item ${id} is defined again, so ${name} replaces ${earlier}.`);
      if (isFinished) listings.set(id, { id, name, ...(!stacks && { stacks }) });
    }
  }
  return { items: { complete: true, entries: [...listings.values()] }, diagnostics };
}

function recordsIn({ path, text }: TextFile, diagnostics: Diagnostic[]): ItemRecord[] {
  const records: ItemRecord[] = [];
  for (const [index, line] of text.split('\n').entries()) {
    const origin = { file: path, line: index + 1 };
    const [written = '', value = ''] = line.split(': ');
    const key = written.toLowerCase();
    const record = records.at(-1);

    if (/^\s*item id\s*:/i.test(line)) {
      const id = key === 'item id' ? parseJavaInt(value) : undefined;
      if (id === undefined || id < 0) {
        const message =
          'The server reads this only as “item id: 12”: one space after the colon, and none at either end of the line.';
        throw unreadable(message, path, origin.line);
      }
      records.push({ id, origin, values: new Map(), isFinished: false });
    } else if (record) {
      if (value !== '') record.values.set(key, value);
      if (!line.includes(FINISH)) continue;
      record.isFinished = true;
      const message = `The server calls item ${record.id} “${NAMELESS}”, as it takes a line with “${FINISH}” in it for “finish”. It is listed as ${value}.`;
      if (key === 'name') diagnostics.push(report('listing', message, origin));
    }
  }
  return records;
}
