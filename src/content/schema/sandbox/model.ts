import * as z from 'zod';

export const sandboxSchema = z.strictObject({});
export type Sandbox = z.infer<typeof sandboxSchema>;
