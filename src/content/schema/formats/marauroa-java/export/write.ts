import { unusedName } from '../../../../../core/names.ts';
import { className, isPackageName } from '../../../../../source/java/writing.ts';
import type { WriteFiles } from '../../../../format.ts';
import type { Schema } from '../../../model.ts';
import { report, sharedClassNames } from '../../common.ts';
import { USUAL_PACKAGE } from './exporter.ts';
import { writeClass } from './write-class.ts';

/** Leaves room in a file's name for a number and an extension. */
const LONGEST_NAME = 60;

export const write: WriteFiles<Schema> = (schemas, { library, settings }) => {
  const diagnostics = sharedClassNames(schemas);
  const wanted = settings.package?.trim() ?? USUAL_PACKAGE;
  const packageName = isPackageName(wanted) ? wanted : USUAL_PACKAGE;
  if (packageName !== wanted) {
    diagnostics.push(report('bad-setting', `“${wanted}” is no Java package, as my.game.server is.`, {}));
  }

  const names: string[] = [];
  const files = schemas.map((schema) => {
    // The ending also keeps the name apart from those that the file imports.
    const stem = className(schema.name, 'Game')
      .slice(0, LONGEST_NAME)
      .replace(/Classes$/, '');
    const name = unusedName(`${stem || 'Game'}Classes`, names, '');
    names.push(name);
    return {
      path: `src/${packageName.replaceAll('.', '/')}/${name}.java`,
      text: writeClass(schema, { packageName, name, isBaked: library.bakesClasses === true }),
    };
  });
  return { files, diagnostics };
};
