import type { Exporter, Importer } from '../../../format.ts';
import type { Dialogue } from '../../model.ts';
import { adaptTo } from '../adapt.ts';

export const USUAL_PACKAGE = 'com.ruse.world.content.dialogue.impl';

/** Each begins a line of Kotlin, and of neither Java nor JSON. Several, so that a damaged file still shows one. */
const SIGNS = [
  /^[ \t]*(?:\w+ ){0,3}class \w+[^{};]{0,2000}:\s*[\w.]*Dialogue\b/m,
  /^[ \t]*(?:\w+ ){0,3}(?:fun [\w.]+ ?\(|const val \w)/m,
  /^[ \t]*import com\.ruse\.[\w.*]+[ \t]*$/m,
];

export const importers: Importer[] = [
  {
    label: 'Ruse dialogues in Kotlin',
    recognises: (text) => SIGNS.some((sign) => sign.test(text)),
    engineFault: (form) => (form === 'unmarked UTF-16' ? 'the Kotlin compiler rejects it' : undefined),
    load: async () => (await import('./import/read.ts')).read,
  },
];

export const exporter: Exporter<Dialogue> = {
  id: 'ruse-kotlin',
  label: 'Ruse, Kotlin classes',
  summary: 'One class for each dialogue and one support file, to copy into the server’s source folder.',
  settings: [{ key: 'package', label: 'Package', initial: USUAL_PACKAGE }],
  adapt: adaptTo('ruse-kotlin'),
  load: () => import('./export/write.ts'),
};
