import { loadJavaParser } from '../../../../../source/java/parse.ts';
import type { ReadFiles } from '../../../../format.ts';
import { npcsFromTables } from '../../convert/from-tables.ts';
import { readTables } from './tables.ts';

export const read: ReadFiles = async (files, { library, loadWasm, isShared }) => {
  const parse = await loadJavaParser(loadWasm);
  const { tables, diagnostics } = readTables(files.map(parse), isShared);
  const imported = npcsFromTables(tables, library);
  return { ...imported, diagnostics: [...diagnostics, ...(imported.diagnostics ?? [])] };
};
