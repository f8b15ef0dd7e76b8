import { defineCodes, type Fix } from '../../../core/diagnostics.ts';
import type { Id } from '../../../core/ids.ts';
import { shortened } from '../../../core/names.ts';
import type { Library } from '../../library.ts';
import { isSchema, type Schema } from '../model.ts';

export const report = defineCodes('schema', {
  /** A class's name is empty or repeated, which stops the server. */
  'duplicate-class': 'error',
  /** A class has one name twice, in any kinds, which stops the server. */
  'duplicate-definition': 'error',
  /** A definition is named `id`, `zoneid`, `#clientid` or `#db_id`, which stops the server. */
  'built-in-name': 'error',
  /** The parent is not in the same schema. Without it, the server stops. */
  'unknown-parent': 'error',
  /** An import or the JSON view put a class before its parent, which stops the server or its clients. */
  'parent-after-child': 'error',
  /** A class inherits from itself, so the stack overflows or baking never ends. */
  'inheritance-cycle': 'error',
  /** An attribute has no type, so its value is lost or its class cannot be sent. */
  'attribute-type': 'error',
  /** A static's value has over 255 bytes, so its class cannot be sent. */
  'static-too-long': 'error',
  /** An event's name has over 255 bytes, so the event cannot be stored. */
  'event-name-too-long': 'error',
  /** A name has over 262,144 bytes, which stops a client. */
  'name-too-long': 'error',
  /** A name holds half a character, which is sent as `?`, so stored objects cannot be loaded. */
  'name-not-unicode': 'error',
  /** A repeated definition differs from its ancestor's, which baking puts back. */
  'override-differs': 'error',
  /** A chain of classes has over 65,532 definitions, so values arrive under other names. */
  'codes-collide': 'error',
  /** A chain of classes has over 32,763 definitions. It works, with negative codes. */
  'negative-codes': 'warning',
  /** A slot's capacity is 0, which is always full, or below -1, which is unlimited. */
  'slot-capacity': 'warning',
  /** No class is named like an event, so it cannot be sent unless the server gives it one by hand. */
  'event-without-class': 'warning',
  /** A definition is both private and hidden, so not even its owner gets it. */
  'private-and-hidden': 'warning',
  /** An attribute is named like an ancestor's static, and hides it once it is set. */
  'attribute-shadows-static': 'warning',
  /** A static is private or hidden, and is sent to every client all the same. */
  'static-not-secret': 'warning',
  /** The JSON view holds text that cannot be read, so the classes are as they were before it. */
  'unfinished-json': 'warning',
});

export function fixOf(id: Id, label: string, change: (draft: Schema) => unknown): Fix<Library> {
  return { label, apply: ({ documents }) => isSchema(documents[id]) && change(documents[id]) };
}

export const quoted = (name: string): string => `“${shortened(name, 40)}”`;
