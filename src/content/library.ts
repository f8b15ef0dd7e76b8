import type { Id } from '../core/ids.ts';
import type { World } from '../world/world.ts';

/** What every kind of document has. */
export interface Document {
  id: Id;
  kind: string;
  name: string;
  /** Its file's name without the extension. The project assigns it. */
  slug: string;
}

/** All content of a project: enough to check it and to play it. */
export interface Library extends World {
  documents: Record<Id, Document>;
}
