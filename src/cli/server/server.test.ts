import { once } from 'node:events';
import { rmSync, symlinkSync } from 'node:fs';
import { get } from 'node:http';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { contentsOf, inTemporaryFolders, questwright, read, write } from '../testing/terminal.ts';

inTemporaryFolders();

let stopper;
beforeEach(async () => {
  stopper = new AbortController();
  write('studio/index.html', '<html><head></head></html>');
  write('studio/assets/app.js', 'code');
  await questwright('init town');
});
afterEach(() => stopper.abort());

async function serve(...args) {
  const { out } = await questwright([...args, '--port', '0', '--no-open'], { signal: stopper.signal });
  const [address] = /http:\/\/127\.0\.0\.1:\d+\//.exec(out[0]);
  const ask = (route, options = {}) => fetch(address + route, options);
  const put = (body, headers = {}) => ask('api/files', { method: 'PUT', body, headers });
  return { address, ask, put, save: (...changes) => put(JSON.stringify({ changes })) };
}

const A = 'dialogues/a.json';
const B = 'dialogues/b.json';

test('without a folder, only the studio is served', async () => {
  const { ask } = await serve();
  expect(await (await ask('')).text()).toBe('<html><head></head></html>');
  expect(await (await ask('assets/app.js')).text()).toBe('code');
  for (const route of ['api/files', '..%2Ftown/questwright.json', '%']) expect((await ask(route)).status).toBe(404);
});

test('the browser is opened at the printed address', async () => {
  const openBrowser = vi.fn(() => Promise.resolve());
  const { out } = await questwright('--port 0', { signal: stopper.signal, openBrowser });
  expect(out[0]).toBe(`Questwright is at ${openBrowser.mock.calls[0][0]}`);
});

test('a taken port and a folder that is no project are explained', async () => {
  const { port } = new URL((await serve()).address);
  expect(await questwright(`--port ${port}`)).toMatchObject({ status: 1, err: expect.stringContaining('is taken') });
  expect(await questwright('studio --port 0')).toMatchObject({
    status: 1,
    err: expect.stringContaining('init studio'),
  });
});

test('the page names the folder', async () => {
  await questwright(['init', "Tom's $& co"]);
  const { ask } = await serve("Tom's $& co");
  expect(await (await ask('?a')).text()).toContain(
    '<meta name="questwright-folder" content="Tom&#39;s $&#38; co" data-id="',
  );
});

test('only the project’s files are read, each as text or with the reason why not', async () => {
  write(`town/${A}`, '\ufeffone\r\ntwo');
  write(`town/${B}`, new Uint8Array(4));
  write('town/notes.txt', 'mine');
  const { files, unread } = await (await (await serve('town')).ask('api/files')).json();
  expect(files).toEqual({ 'questwright.json': read('town/questwright.json'), [A]: 'one\ntwo' });
  expect(unread).toMatchObject([{ code: 'file/unreadable', place: { file: B } }]);
});

test('a save adds, changes and deletes, and may be sent twice', async () => {
  const { save } = await serve('town');
  await save({ path: A, after: 'one' });
  await save({ path: A, before: 'one', after: 'two' });
  const rename = [
    { path: A, before: 'two' },
    { path: B, after: 'two' },
  ];
  expect([(await save(...rename)).status, (await save(...rename)).status]).toEqual([204, 204]);
  expect(contentsOf('town/dialogues')).toEqual({ 'b.json': 'two' });
});

test.each([{ after: 'mine' }, { before: 'old', after: 'mine' }, { before: 'old' }])(
  'the change %o meets an outside edit, and nothing is written',
  async (change) => {
    write(`town/${B}`, 'theirs');
    const response = await (await serve('town')).save({ path: A, after: 'new' }, { path: B, ...change });
    expect([response.status, await response.json()]).toEqual([409, { message: expect.stringContaining('b.json') }]);
    expect(contentsOf('town/dialogues')).toEqual({ 'b.json': 'theirs' });
  },
);

test('of saves that race for one file, one wins', async () => {
  const { save } = await serve('town');
  const responses = await Promise.all(['0', '1', '2', '3'].map((after) => save({ path: A, after })));
  const statuses = responses.map((response) => response.status);
  expect(statuses.toSorted()).toEqual([204, 409, 409, 409]);
  expect(read(`town/${A}`)).toBe(String(statuses.indexOf(204)));
});

test('a folder that was removed is not made again', async () => {
  const { save } = await serve('town');
  rmSync('town', { recursive: true });
  expect((await save({ path: A, after: 'new' })).status).toBe(409);
});

test('other paths and malformed saves are refused', async () => {
  const { save, put } = await serve('town');
  const before = contentsOf('.');
  for (const path of ['../a.json', 'dialogues/../../a.json', 'notes.txt', 'dialogues/.a.json']) {
    expect((await save({ path, after: 'x' })).status).toBe(400);
  }
  for (const body of ['', '{}', `{"changes": [{"path": "${A}", "after": 1}]}`])
    expect((await put(body)).status).toBe(400);
  expect(contentsOf('.')).toEqual(before);
});

test.each([
  ['town/dialogues', '../outside'],
  [`town/${A}`, '../../outside/a.json'],
])('the link %s is neither read nor written through', async (link, target) => {
  write('outside/a.json', 'private');
  if (link.endsWith(A)) write(`town/${B}`, '');
  symlinkSync(target, link);
  const { ask, save } = await serve('town');
  const { files, unread } = await (await ask('api/files')).json();
  expect([files[A], unread.length]).toEqual([undefined, 1]);
  expect((await save({ path: A, before: 'private', after: 'x' })).status).toBe(409);
  expect(contentsOf('outside')).toEqual({ 'a.json': 'private' });
});

test('other origins and host names are refused', async () => {
  const { address, put } = await serve('town');
  const body = JSON.stringify({ changes: [] });
  expect((await put(body, { Origin: 'http://elsewhere.test' })).status).toBe(403);
  expect((await put(body, { Origin: new URL(address).origin })).status).toBe(204);
  const [response] = await once(get(`${address}api/files`, { headers: { Host: 'elsewhere.test' } }), 'response');
  expect(response.resume().statusCode).toBe(403);
});

test('a tab that was opened on another folder can neither read nor save', async () => {
  const { ask } = await serve('town');
  const [, id] = /data-id="(\w+)"/.exec(await (await ask('')).text());
  const statuses = async (folder) => {
    const route = `api/files?folder=${folder}`;
    return [(await ask(route)).status, (await ask(route, { method: 'PUT', body: '{"changes":[]}' })).status];
  };
  expect([await statuses(id), await statuses('other')]).toEqual([
    [200, 204],
    [410, 410],
  ]);
});

test('the live route refuses other origins, host names and folders', async () => {
  const { address, ask } = await serve('town');
  expect((await ask('api/changes', { headers: { Origin: 'http://elsewhere.test' } })).status).toBe(403);
  expect((await ask('api/changes?folder=other')).status).toBe(410);
  const [response] = await once(get(`${address}api/changes`, { headers: { Host: 'elsewhere.test' } }), 'response');
  expect(response.resume().statusCode).toBe(403);
});

test('a name that differs only in case or Unicode form is not made, but can be renamed to', async () => {
  const [old, plain] = ['dialogues/Cafe\u0301.json', 'dialogues/caf\u00e9.json'];
  write(`town/${old}`, 'old');
  const { save } = await serve('town');
  expect((await save({ path: plain, after: 'new' })).status).toBe(409);
  expect((await save({ path: plain, after: 'new' }, { path: old, before: 'old' })).status).toBe(204);
  expect(Object.values(contentsOf('town/dialogues'))).toEqual(['new']);
});
