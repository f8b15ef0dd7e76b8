import { readFileSync } from 'node:fs';
import { fixturePath, readFixture } from '../../../core/testing/files.ts';
import { readJar } from '../../../source/class-file/jar.ts';
import { outlineOf } from '../outline.ts';
import { valueOf } from '../outline-types.ts';

const jar = (name) => readJar({ path: name, bytes: readFileSync(fixturePath(`parabot/${name}`)) });
export const client = jar('client.jar');
export const api = jar('api.jar');
export const demoText = readFixture('parabot/hooks.xml');
export const caseText = (id) => readFixture(`parabot/cases/${id}.xml`);

/** A hook file with its outline, and by default both jars. */
export function opened(text = demoText, jars = { client, api }) {
  const outline = outlineOf(text);
  const entries = Object.values(outline.entries).flat();
  const entryFor = (method) => entries.find((entry) => valueOf(entry, 'methodname') === method);
  return { document: { id: 'h', kind: 'hooks', text, ...jars }, outline, entries, entryFor };
}
