import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { strFromU8, unzipSync } from 'fflate';
import { afterEach, expect, test, vi } from 'vitest';
import * as z from 'zod';
import { keyById } from '../../core/records.ts';
import { fixturePath } from '../../core/testing/files.ts';
import { zip } from '../archive.ts';
import { BUNDLE_FORMAT, exportProject, FORMATS } from '../export.ts';
import { readProject, writeProject } from '../files.ts';
import { addImported, readBatch } from '../import.ts';
import { kindOf } from '../kinds.ts';
import { emptyProject } from '../project.ts';
import { sampleProject } from '../sample/index.ts';
import { bundleOf, DAMAGES } from '../testing/bundles.ts';

const sample = sampleProject();
const bytes = await bundleOf(sample);
const files = unzipSync(bytes);
const json = (name) => JSON.parse(strFromU8(files[name]));
const withDocuments = (project, change) => ({
  ...project,
  documents: keyById(change(Object.values(project.documents))),
});
const batchOf = (zipped, project = emptyProject('New')) => readBatch([{ path: 'b.zip', bytes: zipped }], project);
const enginesIn = (zipped) =>
  new Set(Object.keys(unzipSync(zipped)).flatMap((name) => /^engines\/(.*?)\//.exec(name)?.[1] ?? []));

afterEach(() => {
  vi.unstubAllEnvs();
  vi.useRealTimers();
});

test('the manifest has the hash of every other file', () => {
  const others = Object.entries(files).filter(([name]) => name !== 'manifest.json');
  const hashes = others.map(([name, content]) => [name, createHash('sha256').update(content).digest('hex')]);
  expect(json('manifest.json')).toEqual({ kind: 'questwright-bundle', format: 1, files: Object.fromEntries(hashes) });
});

test('the content fits its JSON Schema, and other content does not', () => {
  const names = Object.keys(files).filter((name) => /^content\/(?!hooks).*json$/.test(name));
  expect(names.length).toBeGreaterThan(8);
  for (const name of names) {
    const schema = z.fromJSONSchema(
      json(`json-schema/${name.includes('/lists/') ? 'list' : json(name).kind}.schema.json`),
    );
    expect(schema.safeParse(json(name)).error, name).toBeUndefined();
    expect(schema.safeParse({ ...json(name), kind: 'other' }).success).toBe(false);
  }
});

test('a recorded playtest fits its JSON Schema, which wants an object for the player', () => {
  const schema = z.fromJSONSchema(json('json-schema/playtest.schema.json'));
  const stored = JSON.parse(readFileSync(fixturePath('projects/format-1/playtests/first-visit.json'), 'utf8'));
  expect(schema.safeParse(stored).error).toBeUndefined();
  expect(schema.safeParse({ ...stored, player: 'Mara' }).success).toBe(false);
});

test.for(FORMATS.map((format) => [format.exporter.id, format]))(
  '%s is the same from the studio, from a folder and in any order',
  async ([, format]) => {
    const reformatted = [...writeProject(sample)].map(([path, text]) => [
      path,
      /^(?!hooks).*json$/.test(path) ? JSON.stringify(JSON.parse(text)) : text,
    ]);
    const projects = [sample, readProject(new Map(reformatted)), withDocuments(sample, (all) => all.toReversed())];
    const [first, ...others] = await Promise.all(
      projects.map(async (each) => (await exportProject(each, format)).files),
    );
    expect(first.length).toBeGreaterThan(0);
    expect(others).toEqual([first, first]);
  },
);

test('neither the time, the zone nor an earlier download changes a byte', async () => {
  vi.stubEnv('TZ', 'Pacific/Kiritimati');
  vi.setSystemTime('2031-07-01');
  const remembering = withDocuments(sample, (all) => all.map((each) => kindOf(each).exported?.(each) ?? each));
  expect(writeProject(remembering)).not.toEqual(writeProject(sample));
  expect(Buffer.compare(await bundleOf(remembering), bytes)).toBe(0);
});

test('the settings choose the engines, whose files lie where the server wants them', async () => {
  expect([...enginesIn(bytes)]).toEqual(expect.arrayContaining(['ruse-kotlin', 'stendhal-java', 'parabot']));
  expect(Object.keys(files).filter((name) => /\.(kt|java)$/.test(name) && !name.includes('/src/'))).toEqual([]);
  expect(files).toHaveProperty(['engines/ruse-kotlin/src/main/java/com/ruse/world/content/dialogue/impl/Ferryman.kt']);
  const chosen = await bundleOf({
    ...sample,
    exportSettings: { bundle: { 'stendhal-java': 'no', 'stendhal-lua': 'yes' } },
  });
  expect([...enginesIn(chosen)].filter((id) => id.startsWith('stendhal'))).toEqual(['stendhal-lua']);
  expect(strFromU8(unzipSync(chosen)['INSTALL.md'])).toContain('engines/stendhal-lua/');
});

test('an error blocks it, and is listed once', async () => {
  expect((await exportProject(sample, BUNDLE_FORMAT)).blocked).toBe(false);
  const broken = { ...sample, variables: [...sample.variables, { name: 'x', type: 'number', formula: '1 +' }] };
  const { blocked, diagnostics } = await exportProject(broken, BUNDLE_FORMAT);
  expect([blocked, diagnostics.filter(({ severity }) => severity === 'error').length]).toEqual([true, 1]);
});

test('it imports back to the same project', async () => {
  const odd = (each) => ({
    ...each,
    slug: `my ${each.slug}`,
    ...(each.kind === 'hooks' && {
      text: '<?xml version="1.0" encoding="ISO-8859-1"?>\r\n<injector><!-- é --></injector>',
    }),
  });
  const project = {
    ...withDocuments(sample, (all) => all.map(odd)),
    exportSettings: { 'ruse-kotlin': { package: 'a.b' } },
  };
  const { project: back } = addImported(emptyProject('New'), await batchOf(await bundleOf(project)), 'keep-both');
  expect(writeProject(back)).toEqual(writeProject(project));
});

test('it joins a project that has content, packed or unpacked, without its engine files', async () => {
  const own = { ...emptyProject('Mine'), variables: [{ name: 'mine', type: 'number', initial: 1 }] };
  const rezipped = zip(Object.entries(files).map(([path, content]) => ({ path: `folder/${path}`, bytes: content })));
  for (const zipped of [bytes, rezipped]) {
    const batch = await batchOf(zipped, own);
    const { project } = addImported(own, batch, 'keep-both');
    expect([batch.refused, project.name, project.variables.length]).toEqual([[], 'Mine', sample.variables.length + 1]);
    expect(Object.keys(project.documents).sort()).toEqual(Object.keys(sample.documents).sort());
  }
});

test.for(DAMAGES)('an import refuses %s', async ([, damage, reason]) => {
  const { refused, documents } = await batchOf(damage(bytes));
  expect([documents, refused.map(({ message }) => message)]).toEqual([[], [expect.stringMatching(reason)]]);
});
