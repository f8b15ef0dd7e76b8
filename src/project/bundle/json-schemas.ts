import * as z from 'zod';
import { commandSchema } from '../../content/command/file.ts';
import { dialogueSchema } from '../../content/dialogue/file.ts';
import { sheetSchema } from '../../content/event/file.ts';
import type { OutputFile } from '../../content/format.ts';
import { npcSchema } from '../../content/npc/file.ts';
import { recordingSchema } from '../../content/playtest/file.ts';
import { schemaSchema } from '../../content/schema/file.ts';
import { schemaPath } from '../../source/bundle.ts';
import { FORMAT_VERSION } from '../../source/stored-json.ts';
import { listSchema, manifestSchema } from '../shared-files.ts';

const MODELS: Record<string, z.ZodType> = {
  project: manifestSchema,
  list: listSchema,
  dialogue: dialogueSchema,
  npc: npcSchema,
  command: commandSchema,
  events: sheetSchema,
  schema: schemaSchema,
  playtest: recordingSchema,
};

/** Made from what reads the files, so that the two cannot drift apart. */
export function jsonSchemas(): OutputFile[] {
  return Object.entries(MODELS).map(([kind, model]) => {
    const { properties, required = [], ...rest } = z.toJSONSchema(model, { io: 'input' });
    const schema = {
      ...rest,
      required: ['format', ...required],
      properties: { format: { const: FORMAT_VERSION }, ...properties },
    };
    return { path: schemaPath(kind), text: `${JSON.stringify(schema, null, 2)}\n` };
  });
}
