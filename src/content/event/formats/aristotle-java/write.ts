import { defineCodes, type Diagnostic } from '../../../../core/diagnostics.ts';
import { shortened } from '../../../../core/names.ts';
import { isPackageName } from '../../../../source/java/writing.ts';
import type { ExportContext, Exported } from '../../../format.ts';
import type { Library } from '../../../library.ts';
import { type EventSheet, isEventSheet } from '../../model.ts';
import { bareCode, writeCalls, writeHost } from './calls.ts';
import { writeController } from './controller.ts';
import { writeEvents, writeResources, writeTimers, writeVariables } from './declarations.ts';
import { writeFrames } from './frames.ts';
import { USUAL_PACKAGE } from './index.ts';
import { Plugin } from './plugin.ts';
import { SESSION_CODE } from './session.ts';

const report = defineCodes('aristotle-java', {
  /** The export's package is not one that a plugin can have. */
  package: 'error',
  /** A condition, action or value cannot be written in Java, so the plugin would fail there. */
  unwritable: 'error',
  /** A sheet that was not chosen is included, as a second plugin would replace this one's handlers. */
  'all-sheets': 'warning',
});

export function write(sheets: EventSheet[], { library, settings }: ExportContext): Exported {
  const wanted = settings.package?.trim() ?? USUAL_PACKAGE;
  const packageProblems = checkPackage(wanted);
  const packageName = packageProblems.length > 0 ? USUAL_PACKAGE : wanted;
  const plugin = new Plugin(library);
  return {
    files: Object.entries(classesOf(plugin, packageName)).map(([name, code]) => ({
      path: `${packageName.replaceAll('.', '/')}/${name}.java`,
      text: `// Written by Questwright. The next export replaces this file.\npackage ${packageName};\n\n${code}`,
    })),
    diagnostics: [
      ...packageProblems,
      ...plugin.unwritable.map(({ source, place }) =>
        report(
          'unwritable',
          `“${shortened(source, 60)}” cannot be written in Java, so the plugin would fail there.`,
          place,
        ),
      ),
      ...unchosen(sheets, library),
    ],
  };
}

/** Every class is always written, so that exporting over an older plugin leaves no file of that behind. */
function classesOf(plugin: Plugin, packageName: string): Record<string, string> {
  const withImports = (code: string, names: string[] = []): string =>
    [`import static ${packageName}.Calls.*;\n`, names.map((name) => `import ${name};\n`).join(''), code]
      .filter(Boolean)
      .join('\n');
  const parts = {
    Timers: withImports(writeTimers(plugin)),
    Frames: withImports(writeFrames(plugin), ['com.framework.network.RSFrame']),
    Resources: withImports(writeResources(plugin)),
  };
  const controller = writeController(plugin);
  const variables = writeVariables(plugin);
  const used = bareCode([...Object.values(parts), controller.code, variables].join(''));
  const calls = writeCalls(used);
  return {
    Controller: withImports(controller.code, controller.imports),
    Events: writeEvents(plugin),
    Host: writeHost(used + calls),
    ...parts,
    Variables: withImports(variables),
    Calls: calls,
    Session: SESSION_CODE,
  };
}

function checkPackage(name: string): Diagnostic[] {
  if (isPackageName(name) && name.split('.')[0] !== 'java') return [];
  const message = `“${name}” is not a package that a plugin can have. Write names with dots between them and no Java keyword, such as ${USUAL_PACKAGE}.`;
  return [report('package', message, {})];
}

function unchosen(chosen: readonly EventSheet[], { documents }: Library): Diagnostic[] {
  return Object.values(documents)
    .filter((document) => isEventSheet(document) && !chosen.some(({ id }) => id === document.id))
    .map(({ id, name }) =>
      report('all-sheets', `${name} is in the plugin too, as a second plugin would replace this one’s handlers.`, {
        document: id,
      }),
    );
}
