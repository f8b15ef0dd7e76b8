// The form that web clients get, letter for letter as `writeToJson` gives it.
import type { DefinitionKind } from '../table.ts';
import { type Level, sentMembers } from './detail.ts';
import type { RPObject } from './object.ts';

const ESCAPES: Record<string, string> = { '\r': 'r', '\n': 'n', '\t': 't', '<': 'u003c' };

/** Other control characters stay as they are, which is not valid JSON. */
const quoted = (text: string): string => `"${text.replace(/[\\"\r\n\t<]/g, (sign) => `\\${ESCAPES[sign] ?? sign}`)}"`;

export function jsonOf(object: RPObject, level: Level): string {
  return `{${sectionsOf(object, level).join()}}`;
}

function sectionsOf(object: RPObject, level: Level): string[] {
  const { rpClass, values, slots, maps, links, events } = object;
  const inner = (each: RPObject): string => jsonOf(each, level);
  const named = <Member>(kind: DefinitionKind, members: [string, Member][], show: (member: Member) => string): string =>
    `{${sentMembers(rpClass, kind, members, level)
      .map(([{ name }, member]) => `${quoted(name)}:${show(member)}`)
      .join()}}`;
  const filled = [...slots].filter(([, slot]) => slot.objects.length > 0);
  const sections = [`"c":${quoted(rpClass?.name ?? '')}`, `"a":${named('ATTRIBUTE', values.entries(), quoted)}`];
  if (slots.size > 0) sections.push(`"s":${named('RPSLOT', filled, (slot) => `[${slot.objects.map(inner).join()}]`)}`);
  if (maps.size > 0) sections.push(`"m":${named('ATTRIBUTE', maps.entries(), inner)}`);
  if (links.size > 0) sections.push(`"l":${named('RPLINK', [...links], inner)}`);
  const payloads = sentMembers(rpClass, 'RPEVENT', events, level).map(([, payload]) => inner(payload));
  if (events.length > 0) sections.push(`"e":[${payloads.join()}]`);
  return sections;
}

/** The same text over several lines. It is not parsed, since it need not be valid. */
export function indentJson(json: string): string {
  let depth = 0;
  const newLine = (change: number): string => `\n${'  '.repeat((depth += change))}`;
  return json.replace(/"(?:[^"\\]|\\.)*"|\{\}|\[\]|[{}[\],:]/gs, (token) => {
    if (token === '{' || token === '[') return token + newLine(1);
    if (token === '}' || token === ']') return newLine(-1) + token;
    return token === ',' ? token + newLine(0) : token === ':' ? ': ' : token;
  });
}
