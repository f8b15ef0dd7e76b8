import type { Exporter, Importer } from '../../format.ts';
import type { HookFile } from '../model.ts';
import { isServerFile } from '../server/fields.ts';
import { isHookJson, isHookXml, isOwnCompanion, isStoredTogether } from './recognise.ts';

export const importer: Importer = {
  label: 'Parabot’s hook XML and server.json',
  recognises: (text) => isHookXml(text) || isOwnCompanion(text) || isServerFile(text) || isHookJson(text),
  claims: isStoredTogether,
  isVerbatim: true,
  load: async () => (await import('./read.ts')).readHookFiles,
};

export const exporter: Exporter<HookFile> = {
  id: 'parabot',
  label: 'Parabot',
  summary: 'The hook XML exactly as it is here, and the server file for Parabot’s servers folder when there is one.',
  settings: [],
  adapt: (document) => document,
  load: () => import('./write.ts'),
};
