import { defineCodes, type Diagnostic } from '../../../../../core/diagnostics.ts';
import type { Id } from '../../../../../core/ids.ts';
import { unusedName } from '../../../../../core/names.ts';
import { isPlainName, quote, wordsOf } from '../../../../../source/kotlin/writing.ts';
import type { ExportContext, Exported, OutputFile } from '../../../../format.ts';
import type { Library } from '../../../../library.ts';
import { type Dialogue, findDialogue, portsOf } from '../../../model.ts';
import { BASE_CLASS, classNameOf } from '../conventions.ts';
import { USUAL_PACKAGE } from '../index.ts';
import type { ConstructDialogue } from './cards.ts';
import { writeClass } from './class.ts';
import { stagesOf } from './stages.ts';
import { SUPPORT_CODE } from './support.ts';

const report = defineCodes('ruse-kotlin', {
  /** The export's package is no Kotlin package, or belongs to the language. */
  package: 'error',
  /** A link leads to a dialogue that is not in this export. */
  'jump-outside-export': 'error',
});

export function write(dialogues: Dialogue[], { library, settings }: ExportContext): Exported {
  const wanted = settings.package?.trim() ?? USUAL_PACKAGE;
  const packageProblems = checkPackage(wanted);
  const packageName = packageProblems.length > 0 ? USUAL_PACKAGE : wanted;
  const file = (className: string, code: string): OutputFile => ({
    path: `${packageName.replaceAll('.', '/')}/${className}.kt`,
    text: `// Written by Questwright. The next export replaces this file.\npackage ${packageName}\n\n${code}`,
  });

  const classes = nameClasses(dialogues);
  const construct: ConstructDialogue = (id, entry) => {
    const target = classes.get(id);
    const stage = target && stagesOf(target.dialogue).names.get(entry);
    return stage && `${target.name}(player, ${quote(stage)})`;
  };
  return {
    files: [
      ...Array.from(classes.values(), ({ dialogue, name }) =>
        file(name, writeClass(dialogue, name, library, construct)),
      ),
      file(BASE_CLASS, SUPPORT_CODE),
    ],
    diagnostics: [...packageProblems, ...dialogues.flatMap((dialogue) => jumpsOutside(dialogue, classes, library))],
  };
}

function checkPackage(name: string): Diagnostic[] {
  if (!name.split('.').every(isPlainName)) {
    const message = `“${name}” is not a package. Write names with dots between them and no Kotlin keyword, such as ${USUAL_PACKAGE}.`;
    return [report('package', message, {})];
  }
  const isReserved = /^(?:kotlin|java)(?:\.|$)/.test(name);
  return isReserved ? [report('package', `The package “${name}” belongs to the language. Choose another.`, {})] : [];
}

function nameClasses(dialogues: Dialogue[]): Map<Id, { dialogue: Dialogue; name: string }> {
  // An import would hide a class of the same name.
  const taken = dialogues.flatMap(({ kotlin }) => kotlin?.imports.flatMap((name) => wordsOf(name).slice(-1)) ?? []);
  return new Map(
    dialogues.map((dialogue) => {
      const name = unusedName(classNameOf(dialogue.name), taken, '');
      taken.push(name);
      return [dialogue.id, { dialogue, name }];
    }),
  );
}

/** A jump to a dialogue that no longer exists is left to the dialogue's own checks. */
function jumpsOutside(dialogue: Dialogue, exported: ReadonlyMap<Id, unknown>, library: Library): Diagnostic[] {
  return Object.values(dialogue.cards).flatMap((card) =>
    portsOf(card).flatMap(({ id, link }) => {
      const target = link.type === 'entry' && !exported.has(link.dialogue) && findDialogue(library, link.dialogue);
      if (!target) return [];
      const message = `This jumps to ${target.name}, which is not in this export. Export the two together.`;
      return [report('jump-outside-export', message, { document: dialogue.id, card: card.id, row: id })];
    }),
  );
}
