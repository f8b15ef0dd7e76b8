import type { Diagnostic } from '../../../../core/diagnostics.ts';
import { parseJavaInt } from '../../../../source/lenient-json-values.ts';
import type { ExportContext, Exported } from '../../../format.ts';
import type { Dialogue } from '../../model.ts';
import { numberEntries } from './numbering.ts';
import { report } from './report.ts';
import { Targets } from './targets.ts';
import { writeEntries } from './write-entries.ts';
import { WIRING_PATH, writeWiring } from './write-wiring.ts';

export function write(dialogues: Dialogue[], { library, settings }: ExportContext): Exported {
  const diagnostics: Diagnostic[] = [];
  const entries = numberEntries(dialogues, library, readFirstId(settings.firstId ?? '', diagnostics), diagnostics);
  entries.sort((a, b) => a.id - b.id);
  const targets = new Targets(dialogues, entries, library, diagnostics);
  const files = [
    { path: 'data/def/json/dialogues.json', text: writeEntries(entries, targets, diagnostics) },
    { path: WIRING_PATH, text: writeWiring(dialogues, entries, targets) },
  ];
  return { files, diagnostics };
}

function readFirstId(setting: string, diagnostics: Diagnostic[]): number {
  const id = parseJavaInt(setting.trim());
  if (id !== undefined && id >= 0) return id;
  diagnostics.push(
    report('bad-setting', `The lowest id for new entries, “${setting}”, is no whole number from 0.`, {}),
  );
  return 0;
}
