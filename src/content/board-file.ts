// What the files of all graph documents share.
import * as z from 'zod';
import { lineAt, type TextFile } from '../core/decode.ts';
import { unreadable } from '../core/diagnostics.ts';
import { idSchema } from '../source/stored-json.ts';

export const noteSchema = z.strictObject({ id: idSchema, text: z.string() });
export const positionsSchema = z.record(idSchema, z.strictObject({ x: z.number(), y: z.number() }));

/** Ids are random, so two branches that each add a part to a sorted list seldom touch the same lines. */
export function sortedById<Part extends { id: string }>(parts: Record<string, Part>): Part[] {
  return Object.values(parts).sort((a, b) => (a.id < b.id ? -1 : 1));
}

export function refuseRepeatedIds(parts: { id: string }[], { path, text }: TextFile): void {
  const seen = new Set<string>();
  for (const { id } of parts) {
    if (seen.has(id)) {
      const offset = Math.max(text.lastIndexOf(`"id": "${id}"`), text.lastIndexOf(`"id":"${id}"`));
      throw unreadable(`The id “${id}” is used twice.`, path, lineAt(text, offset));
    }
    seen.add(id);
  }
}
