// A jar's facts as a project file: one class a line, and each member as a short list.
import * as z from 'zod';
import { writeStored } from '../stored-json.ts';
import type { ClassFacts, JarFacts, MethodFacts } from './facts.ts';

const twoBytes = z.int().min(0).max(0xffff);

const fieldSchema = z
  .tuple([z.string(), z.string(), twoBytes])
  .transform(([name, descriptor, access]) => ({ name, descriptor, access }));

const methodSchema = z
  .tuple([z.string(), z.string(), twoBytes, z.enum(['later', 'at-start']).optional()])
  .transform(([name, descriptor, access, frames]) => ({ name, descriptor, access, ...(frames && { frames }) }));

export const jarFactsSchema: z.ZodType<JarFacts> = z.strictObject({
  name: z.string(),
  classes: z.array(
    z.strictObject({
      name: z.string(),
      version: twoBytes,
      access: twoBytes,
      superName: z.string().optional(),
      interfaces: z.array(z.string()),
      superCalls: z.array(z.string()).optional(),
      fields: z.array(fieldSchema),
      methods: z.array(methodSchema),
    }),
  ),
});

export function writeJarFacts({ name, classes }: JarFacts): string {
  const lines = classes.map((facts) => `\n    ${JSON.stringify(storedClass(facts))}`);
  const frame = writeStored({ name, classes: [] }, ['name']);
  const listEnd = frame.lastIndexOf(']');
  return `${frame.slice(0, listEnd)}${lines.join(',')}\n  ${frame.slice(listEnd)}`;
}

function storedClass({
  name,
  version,
  access,
  superName,
  interfaces,
  superCalls,
  fields,
  methods,
}: ClassFacts): object {
  const members = { fields: fields.map(storedMember), methods: methods.map(storedMember) };
  return { name, version, access, superName, interfaces, superCalls, ...members };
}

function storedMember({ name, descriptor, access, frames }: MethodFacts): (string | number)[] {
  return frames ? [name, descriptor, access, frames] : [name, descriptor, access];
}
