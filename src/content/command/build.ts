import { newId } from '../../core/ids.ts';
import { slugOf } from '../../core/names.ts';
import type { Command } from './model.ts';

export function newCommand(name: string): Command {
  const word = slugOf(name).replaceAll('-', '');
  return {
    id: newId(),
    kind: 'command',
    name,
    slug: '',
    word,
    aliases: [],
    rights: 'PLAYER',
    arguments: [],
    actions: [],
  };
}
