// Calls that name something in another document.
import type { Declaration, Problem } from '../content/kind.ts';
import type { Document, Library } from '../content/library.ts';
import { defineCodes, type Fix } from '../core/diagnostics.ts';
import { counted, nearestName } from '../core/names.ts';
import { findCall } from '../world/catalogue/index.ts';
import { print } from '../world/expression/print.ts';
import { rewriteNodes } from '../world/expression/source.ts';
import { type Call, literal } from '../world/expression/tree.ts';
import { typeOf } from '../world/expression/types.ts';
import { valueTypeOf, withLocals } from '../world/locals.ts';
import { TYPE_WORDING } from '../world/values.ts';
import { allDeclarationsOf, declarationsIn, findDeclaration } from './declarations.ts';
import { kindOf } from './kinds.ts';
import { type Use, usesIn } from './use-index.ts';

const report = defineCodes('link', {
  /** A call names a dialogue, entry, event, timer, frame or resource that does not exist. */
  missing: 'error',
  /** A call starts a dialogue that has no entry. */
  'no-entry': 'error',
  /** An event or a frame is handed too few or too many values, or one of the wrong type. */
  values: 'error',
  /** An action posts one of the game's own events. */
  'game-event': 'error',
});

export function checkLinks(document: Document, library: Library): Problem[] {
  return usesIn(document, library).flatMap((use) => {
    const { node: call, name, sort } = use;
    const isLink = call?.type === 'call' && findCall(call.name)?.parameters[0]?.to === sort;
    // A name that is blank, or is no text, is reported with the rest of its expression.
    if (!isLink || typeof name !== 'string' || name.trim() === '') return [];
    const declared = findDeclaration(library, sort, name);
    if (!declared) return [missing(use, call, library)];
    if (sort === 'event' && declared.place.document === undefined)
      return [report('game-event', `${name} is the game’s own event, and only the game can post it.`, use.place)];
    if (sort !== 'dialogue') return checkValues(use, call, declared, library);
    const target = library.documents[declared.place.document ?? ''];
    const canBegin = target && declarationsIn(target).some(({ within }) => within !== undefined);
    return canBegin ? [] : [report('no-entry', `${name} has no entry to begin at.`, use.place)];
  });
}

function missing(use: Use, call: Call, library: Library): Problem {
  const name = String(use.name);
  const all = allDeclarationsOf(library).filter(({ referent }) => referent === use.sort);
  const owner = all.find((each) => use.sort === 'dialogue' && !each.within && name.startsWith(`${each.name}/`))?.name;
  // The dialogue's name is left out, or any two of its entries would look alike.
  const front = owner === undefined ? '' : `${owner}/`;
  const ownName = name.slice(front.length);
  const nearest = nearestName(
    ownName,
    all.filter(({ within }) => owner === undefined || within === owner).map((each) => each.name.slice(front.length)),
  );
  const fault = `${owner === undefined ? `There is no ${use.sort}` : `${owner} has no entry`} named “${ownName}”.`;
  if (nearest === undefined) return report('missing', fault, use.place);
  return report('missing', `${fault} Did you mean “${nearest}”?`, use.place, pointingAt(front + nearest, use, call));
}

function pointingAt(name: string, { place, source: written }: Use, call: Call): Fix<Library> {
  return {
    label: `Use ${name}`,
    apply(library) {
      const document = library.documents[place.document ?? ''];
      for (const source of document ? kindOf(document).sources(document, library) : []) {
        if (source.card !== place.card || source.row !== place.row || source.source !== written?.source) continue;
        rewriteNodes(
          source,
          (node): node is Call => node.type === 'call' && print(node) === print(call),
          (node) => (node.args[0] = literal(name)),
        );
      }
    },
  };
}

function checkValues({ place, source }: Use, call: Call, declared: Declaration, library: Library): Problem[] {
  const { referent, name, fields } = declared;
  if (!fields) return [];
  const values = call.args.slice(1);
  if (values.length !== fields.length) {
    const names = fields.length > 0 ? ` (${fields.map((field) => field.name).join(', ')})` : '';
    const message = `The ${referent} ${name} takes ${counted(fields.length, 'value')}${names}, not ${values.length}.`;
    return [report('values', message, place)];
  }
  const world = withLocals(library, source?.locals);
  return fields.flatMap((field, index) => {
    const value = values[index];
    const [found, wanted] = [value && typeOf(value, world), valueTypeOf(field.type)];
    if (!value || !found) return [];
    const needs = (what: string): Problem[] => [
      report('values', `The ${field.name} of ${referent} ${name} must be ${what}, and ${print(value)} is not.`, place),
    ];
    if (found !== wanted) return needs(TYPE_WORDING[wanted]);
    const isCut = field.type === 'whole' && value.type === 'literal' && value.value !== (Number(value.value) | 0);
    return isCut ? needs('a whole number that fits 32 bits') : [];
  });
}
