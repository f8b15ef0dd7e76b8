import { scriptSources } from '../../world/expression/source.ts';
import type { DocumentKind } from '../kind.ts';
import { newCommand } from './build.ts';
import { readCommand, writeCommand } from './file.ts';
import { exporter, importer } from './formats/matrix-java/index.ts';
import { type Command, localsOf } from './model.ts';
import { describePlace, passagesOf, referencesOf, textsOf } from './naming.ts';

export const commandKind: DocumentKind<Command> = {
  kind: 'command',
  noun: 'command',
  heading: 'Commands',
  folder: 'commands',
  extension: '.json',
  create: newCommand,
  read: readCommand,
  write: writeCommand,
  describe: describePlace,
  texts: textsOf,
  passages: passagesOf,
  references: referencesOf,
  sources: (command) => (command.java ? [] : scriptSources(command, { locals: localsOf(command) })),
  inheritedIds: () => [],
  withIds: (command, changed) => ({ ...command, id: changed.get(command.id) ?? command.id }),
  importers: [importer],
  exporters: [exporter],
};
