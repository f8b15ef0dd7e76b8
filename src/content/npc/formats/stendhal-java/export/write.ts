import { unusedName } from '../../../../../core/names.ts';
import { className, isPackageName } from '../../../../../source/java/writing.ts';
import { asWritable } from '../../../../../source/xml/writing.ts';
import type { OutputFile, WriteFiles } from '../../../../format.ts';
import type { Npc } from '../../../model.ts';
import { planExport } from '../../code-export/plan.ts';
import { report } from '../../code-export/report.ts';
import { USUAL_PACKAGE } from './exporter.ts';
import { writeClass } from './write-class.ts';

/** Leaves room in a file's name for a number and an extension. */
const LONGEST_NAME = 60;

export const write: WriteFiles<Npc> = (npcs, { library, settings }) => {
  const { plans, diagnostics } = planExport(npcs, library, 'java');
  const wanted = settings.package?.trim() ?? USUAL_PACKAGE;
  const packageName = isPackageName(wanted) ? wanted : USUAL_PACKAGE;
  if (packageName !== wanted) {
    diagnostics.push(report('bad-setting', `“${wanted}” is no Java package, as ${USUAL_PACKAGE} is.`, {}));
  }

  const names = ['SpeakerNPC'];
  const files = plans.flatMap((plan): OutputFile[] => {
    const name = unusedName(`${className(plan.npc.name, 'Custom').slice(0, LONGEST_NAME)}NPC`, names, '');
    names.push(name);
    const zoneTag = `<zone name="${asAttribute(plan.npc.placement.zone)}">`;
    const written = writeClass(plan, { packageName, name, zoneTag });
    for (const diagnostic of written.diagnostics) diagnostics.push(diagnostic);
    const stem = `src/${packageName.replaceAll('.', '/')}/${name}`;
    const xml = [
      '<!-- Copy the configurator line into this zone, in the server’s data/conf/zones. -->',
      zoneTag,
      `\t<configurator class-name="${packageName}.${name}"/>`,
      '</zone>\n',
    ];
    return [
      { path: `${stem}.java`, text: written.text },
      { path: `${stem}.zone.xml`, text: xml.join('\n') },
    ];
  });
  return { files, diagnostics };
};

/** Safe in XML, and in a Java comment too. */
function asAttribute(text: string): string {
  return asWritable(text).replace(/[^\w .'-]/gu, (character) => `&#${character.codePointAt(0)};`);
}
