// A hook document on disk: the XML itself, and the files beside it.
import * as z from 'zod';
import type { TextFile } from '../../core/decode.ts';
import { newId } from '../../core/ids.ts';
import { memoByIdentity } from '../../core/memo.ts';
import { jarFactsSchema, writeJarFacts } from '../../source/class-file/stored.ts';
import { idSchema, readStored, writeStored } from '../../source/stored-json.ts';
import type { Companion } from '../kind.ts';
import { type HookFile, SERVER } from './model.ts';

export const XML_EXTENSION = '.xml';

export function newHookFile(name: string): HookFile {
  const text = '<?xml version="1.0" encoding="UTF-8"?>\n<injector>\n</injector>\n';
  return { id: newId(), kind: 'hooks', name, slug: '', text };
}

/** A path without its extension. */
export function stemOf(path: string): string {
  return path.replace(/(?<=[^/\\])\.[^./\\]*$/, '');
}

export function nameFrom(path: string): string {
  return stemOf(path.normalize()).replace(/^.*[/\\]/, '');
}

/** The XML alone has no id, and is named after its file. */
export function readHookXml({ path, text }: TextFile): HookFile {
  return { id: '', kind: 'hooks', name: nameFrom(path), slug: '', text };
}

const aboutSchema = z.strictObject({ kind: z.literal('hooks'), id: idSchema, name: z.string() });

export const ABOUT: Companion<HookFile> = {
  extension: '.about.json',
  read: (file, document) => ({ ...document, ...readStored(file, aboutSchema) }),
  write: ({ kind, id, name }) => writeStored({ kind, id, name }, ['kind', 'id', 'name']),
};

const jarText = memoByIdentity(writeJarFacts);

function jarCompanion(role: 'client' | 'api'): Companion<HookFile> {
  return {
    extension: `.${role}.json`,
    read: (file, document) => ({ ...document, [role]: readStored(file, jarFactsSchema) }),
    write: ({ [role]: facts }) => facts && jarText(facts),
  };
}

export const SERVER_FILE: Companion<HookFile> = {
  extension: '.server.json',
  isVerbatim: true,
  card: SERVER,
  read: ({ text }, document) => ({ ...document, server: text }),
  write: ({ server }) => server,
};

export const COMPANIONS = [ABOUT, SERVER_FILE, jarCompanion('client'), jarCompanion('api')];
