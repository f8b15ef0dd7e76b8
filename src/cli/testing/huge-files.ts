// Makes files at and past the limits, cheaply.
import { strToU8, zipSync } from 'fflate';

export const MB = 1024 * 1024;

export const times = (count, make, separator = '\n') =>
  Array.from({ length: count }, (_, index) => make(index)).join(separator);
export const nested = (open, inner, close, depth = 5000) => open.repeat(depth) + inner + close.repeat(depth);

/** A zip of one entry, whose directory states another size. */
export function zipClaiming(size, content) {
  const bytes = Buffer.from(zipSync({ 'a.json': content }, { level: 1 }));
  bytes.writeUInt32LE(size, bytes.lastIndexOf('PK\x01\x02') + 24);
  return bytes;
}

/** A zip whose directory lists one small entry again and again. */
export function zipListing(count) {
  const bytes = Buffer.from(zipSync({ 'a.json': strToU8('[]') }));
  const [start, end] = [bytes.indexOf('PK\x01\x02'), bytes.indexOf('PK\x05\x06')];
  return Buffer.concat([
    bytes.subarray(0, start),
    Buffer.alloc(count * (end - start), bytes.subarray(start, end)),
    bytes.subarray(end),
  ]);
}

const stored = (kind, content) => JSON.stringify({ format: 1, kind, id: 'a', name: 'A', ...content });
export const command = (content) =>
  stored('command', { word: 'a', aliases: [], rights: 'PLAYER', arguments: [], actions: [], ...content });
export const sheet = (content) =>
  stored('events', { events: [], handlers: [], timers: [], frames: [], resources: [], ...content });

export const dialogue = (cards) =>
  stored('dialogue', {
    system: 'ruse-kotlin',
    closeable: true,
    npc: { name: 'A', id: 0 },
    entries: [{ id: 'e', name: 'start', card: 'c0' }],
    cards,
    notes: [],
    positions: {},
  });
export const card = (index, next, statements = []) => ({
  id: `c${index}`,
  name: `C${index}`,
  statements,
  exit: { type: 'go', link: next === undefined ? { type: 'end', actions: [] } : { type: 'card', card: `c${next}` } },
});

export const kotlin = (body) =>
  `import com.ruse.world.content.dialogue.Dialogue\nclass A(player: Player) : Dialogue(player) {\noverride fun execute() {\n${body}\n}\n}`;
export const java = (body) =>
  `import games.stendhal.server.entity.npc.SpeakerNPC;\npublic class A implements ZoneConfigurator {\npublic void configureZone(StendhalRPZone zone, Map<String, String> attributes) {\nSpeakerNPC npc = new SpeakerNPC("A");\n${body}\nzone.add(npc);\n}\n}`;
export const lua = (body) => `local npc = entities:createSpeakerNPC("A")\n${body}\ngame:add(npc)`;
export const hooks = (inner) => `<injector><getters>${inner}</getters></injector>`;
export const table = (rows) => `{"format": "transition-table", "name": "A", "transitions": [${rows}]}`;
export const entry = (id, next = -1, line1 = 'a') => JSON.stringify({ id, type: 'STATEMENT', lines: 1, line1, next });
