// The container of a bundle, as the importer and the runtime both open it. docs/bundle.md gives the format.
import { strFromU8 } from 'fflate';
import { fileProblem, messageOf, Refusal, unreadable } from '../core/diagnostics.ts';
import { isRecord } from '../core/records.ts';
import { sha256 } from '../core/sha256.ts';
import { entriesOf, listZip, type ZipFile } from './zip-entries.ts';

export const BUNDLE = {
  kind: 'questwright-bundle',
  /** Raise it whenever an older runtime would play a new bundle wrongly. */
  format: 1,
  manifest: 'manifest.json',
  content: 'content/',
} as const;

export const schemaPath = (kind: string): string => `json-schema/${kind}.schema.json`;

const LARGEST_MANIFEST = 32 * 1024 * 1024;

/** By either of two signs, so that a bundle which has lost one is refused as damaged. */
export function isBundle({ bytes }: ZipFile): boolean {
  try {
    for (const entry of entriesOf(bytes)) {
      if (entry.name === schemaPath('project')) return true;
      if (entry.name !== BUNDLE.manifest || entry.size > LARGEST_MANIFEST) continue;
      if (strFromU8(entry.unpack()).includes(`"${BUNDLE.kind}"`)) return true;
    }
  } catch {
    // A damaged zip is reported by whoever reads it.
  }
  return false;
}

export function damaged(cause: string, path: string): Refusal {
  return unreadable(`This bundle is damaged: ${cause}.`, path);
}

/** The files that the manifest lists, each checked against its hash. Throws a `Refusal`. */
export function openBundle(file: ZipFile): Map<string, Uint8Array> {
  const entries = new Map(listZip(file, 'bundle').map((entry) => [entry.name, entry]));
  const unpack = (name: string): Uint8Array => {
    const entry = entries.get(name);
    if (!entry) throw damaged(`${name} is missing`, file.path);
    try {
      return entry.unpack();
    } catch (error) {
      throw damaged(`${name} cannot be unpacked, as ${messageOf(error)}`, file.path);
    }
  };

  const { kind, format, files } = parseObject(unpack(BUNDLE.manifest), BUNDLE.manifest, file.path);
  if (kind !== BUNDLE.kind) throw unreadable('This zip is not a Questwright bundle.', file.path);
  if (typeof format === 'number' && format > BUNDLE.format) {
    const message = `This bundle has format ${format}, from a newer Questwright; this one reads up to ${BUNDLE.format}. Update to open it.`;
    throw new Refusal(fileProblem('newer-version', message, { file: file.path, line: 1 }));
  }
  if (format !== BUNDLE.format || !isRecord(files))
    throw damaged(`${BUNDLE.manifest} lacks its format number or its list of files`, file.path);
  for (const name of entries.keys()) {
    const isContent = name.startsWith(BUNDLE.content) && !/\/$|\/\./.test(name);
    if (isContent && !Object.hasOwn(files, name)) throw damaged(`${name} is not in the manifest`, file.path);
  }

  return new Map(
    Object.entries(files).map(([name, hash]) => {
      const bytes = unpack(name);
      if (sha256(bytes) !== hash) throw damaged(`${name} was altered, and does not have its SHA-256`, file.path);
      return [name, bytes];
    }),
  );
}

export function parseObject(bytes: Uint8Array, name: string, bundlePath: string): Record<string, unknown> {
  try {
    const json: unknown = JSON.parse(strFromU8(bytes));
    if (isRecord(json)) return json;
  } catch {
    // The cause below covers this too.
  }
  throw damaged(`${name} is not a JSON object`, bundlePath);
}
