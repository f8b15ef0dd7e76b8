import { checkSource } from '../../../world/expression/check.ts';
import type { Source } from '../../../world/expression/source.ts';
import type { Problem } from '../../kind.ts';
import type { Library } from '../../library.ts';
import type { EventSheet } from '../model.ts';
import { sourcesOf } from '../sources.ts';
import { checkFrames, checkSending } from './frames.ts';
import { checkLoops } from './loops.ts';
import { checkEventUses, checkFieldNames, checkNames } from './names.ts';

/** Nothing is remembered by sheet, because any other sheet can change the result. */
export function checkSheet(sheet: EventSheet, library: Library): Problem[] {
  const sources = sourcesOf(sheet, library);
  return [
    ...checkNames(sheet, library),
    ...checkFieldNames(sheet),
    ...checkEventUses(sheet, library),
    ...checkLoops(library).filter(({ place }) => place.document === sheet.id),
    ...checkFrames(sheet, library),
    ...checkSending(sheet, sources, library),
    ...sources.flatMap((source) => checkExpression(source, sheet, library)),
  ];
}

function checkExpression(source: Source, sheet: EventSheet, world: Library): Problem[] {
  const { card, row, locals } = source;
  const problems = checkSource(source, {
    world,
    engine: 'aristotle',
    place: { document: sheet.id, card, ...(row && { row }) },
  });
  // While a handler's event is missing, nobody can tell which variables are its fields.
  return locals ? problems : problems.filter(({ code }) => code !== 'expression/undeclared-variable');
}
