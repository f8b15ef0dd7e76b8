import type { Format } from '../export.ts';
import { engineFolder } from './engines.ts';

/** What a format's own summary does not say. */
const STEPS: Record<string, string> = {
  'ruse-kotlin': 'The server needs the Kotlin dialogue system, with its `DialogueAction` declared as an `object`.',
  'ruse-json': 'Keep a copy of the old dialogues.json. The class needs Java 8 or later.',
  'stendhal-java': 'Put the `<configurator>` line of each `.zone.xml` file into that zone in `data/conf/zones`.',
  'stendhal-lua': 'Restart the server afterwards.',
  parabot: 'Put the XML on a web server, at the address that the server file gives as its hooks.',
};

const wrapped = (paragraph: string): string =>
  paragraph.startsWith('#') ? paragraph : paragraph.replace(/(.{1,88})(?: |$)/g, '$1\n').trimEnd();

export function installPage(name: string, engines: readonly Format[]): string {
  const sections = engines.flatMap((format) => {
    const { id, label, summary } = format.exporter;
    return [`## ${label}`, `In \`${engineFolder(format)}\`. ${summary} ${STEPS[id] ?? ''}`.trim()];
  });
  const paragraphs = [
    `# Installing ${name.replace(/\s+/g, ' ').replace(/[\\`*_[\]<>&]/g, '\\$&')}`,
    'Each folder under `engines/` is laid out like the server that it is for. Copy what it holds into the server’s folder, and build the server again if there are sources among it. The `docs` folder of the questwright package has the details for each engine.',
    ...sections,
    '## Your own game',
    'Give the bytes of this zip, unchanged, to `loadBundle` from `questwright/runtime`.',
    '## Editing',
    'Drop this zip on the studio, or run `questwright import BUNDLE.zip --into FOLDER`.',
  ];
  return `${paragraphs.map(wrapped).join('\n\n')}\n`;
}
