import { newId } from '../../core/ids.ts';
import type { EventSheet } from './model.ts';

export function newSheet(name: string): EventSheet {
  return {
    id: newId(),
    kind: 'events',
    name,
    slug: '',
    events: [],
    handlers: [],
    timers: [],
    frames: [],
    resources: [],
  };
}
