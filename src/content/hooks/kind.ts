import { asEncodable } from '../../core/encode.ts';
import type { DocumentKind } from '../kind.ts';
import { COMPANIONS, newHookFile, readHookXml, XML_EXTENSION } from './file.ts';
import { exporter, importer } from './formats/index.ts';
import type { HookFile } from './model.ts';
import { describePlace, passagesOf, textsOf } from './naming.ts';

export const hooksKind: DocumentKind<HookFile> = {
  kind: 'hooks',
  noun: 'hook file',
  heading: 'Hooks',
  folder: 'hooks',
  extension: XML_EXTENSION,
  isVerbatim: true,
  companions: COMPANIONS,
  create: newHookFile,
  read: readHookXml,
  // Otherwise the next read of the folder would look like somebody else's change.
  write: ({ text }) => asEncodable(text),
  describe: describePlace,
  texts: textsOf,
  passages: passagesOf,
  sources: () => [],
  inheritedIds: () => [],
  withIds: (hooks, changed) => ({ ...hooks, id: changed.get(hooks.id) ?? hooks.id }),
  // A newer XML file alone must not cost the author the jars and the server file.
  replacing: (incoming, replaced) => ({ ...replaced, ...incoming }),
  importers: [importer],
  exporters: [exporter],
};
