import { current } from 'immer';
import type { Fix, Place } from '../../../core/diagnostics.ts';
import { newId } from '../../../core/ids.ts';
import { memoByIdentity } from '../../../core/memo.ts';
import type { Problem } from '../../kind.ts';
import type { Library } from '../../library.ts';
import { definitionIn } from '../edits.ts';
import { utf8Of } from '../engine/wire.ts';
import { withPositions } from '../layout.ts';
import { ancestorsOf, type Definition, type Schema, type SchemaClass } from '../model.ts';
import { BUILT_INS, type DefinitionKind, isSameDefinition, UNLIMITED } from '../table.ts';
import { differencesOf, KIND_NOUNS } from '../wording.ts';
import { checkName } from './names.ts';
import { fixOf, quoted, report } from './report.ts';

const MOST_SHORT_BYTES = 255;

interface Row {
  definition: Definition;
  place: Place;
  /** From the root down. */
  ancestors: SchemaClass[];
  fix: (label: string, change: (draft: Definition) => unknown) => Fix<Library>;
}

export function checkDefinitions(schema: Schema): Problem[] {
  const classNames = new Set(schema.classes.map(({ name }) => name));
  return schema.classes.flatMap((owner) => {
    const ancestors = owner.definitions.length > 0 ? ancestorsOf(owner, schema.classes).reverse() : [];
    const taken = new Set<string>();
    return owner.definitions.flatMap((definition) => {
      const row: Row = {
        definition,
        ancestors,
        place: { document: schema.id, card: owner.id, row: definition.id },
        fix: (label, change) =>
          fixOf(schema.id, label, (draft) => {
            const found = definitionIn(draft, owner.id, definition.id);
            if (found) change(found);
          }),
      };
      const problems = [
        ...checkTaken(row, taken),
        ...checkName(definition.name, row.place),
        ...checkKind(row),
        ...checkEventClass(row, classNames),
        ...checkFlags(row),
        ...checkOverride(row),
      ];
      taken.add(definition.name);
      return problems;
    });
  });
}

function checkTaken({ definition: { name }, place }: Row, taken: ReadonlySet<string>): Problem[] {
  const outcome = 'The server stops with a SyntaxException, which wrongly says that it is not defined.';
  if (BUILT_INS.some((builtIn) => builtIn.name === name))
    return [report('built-in-name', `Every class has ${quoted(name)} already. ${outcome}`, place)];
  if (!taken.has(name)) return [];
  return [
    report('duplicate-definition', `This class has ${quoted(name)} twice, counting all kinds. ${outcome}`, place),
  ];
}

function checkKind({ definition, place, fix }: Row): Problem[] {
  const { kind, name, type, capacity = UNLIMITED, value = '' } = definition;
  if (kind === 'ATTRIBUTE' && (type ?? 'NOTYPE') === 'NOTYPE') {
    const outcome = type ? 'its values are lost on the way' : 'sending the class stops with a NullPointerException';
    return [report('attribute-type', `The attribute ${quoted(name)} has no type, so ${outcome}.`, place)];
  }
  if (kind === 'RPSLOT' && (capacity === 0 || capacity < UNLIMITED)) {
    const outcome = capacity === 0 ? 'is always full' : 'has no limit, which is written -1';
    const lift = fix('Make it unlimited', (draft) => (draft.capacity = UNLIMITED));
    return [
      report('slot-capacity', `With a capacity of ${capacity}, the slot ${quoted(name)} ${outcome}.`, place, lift),
    ];
  }
  const bytes = kind === 'STATIC' || kind === 'RPEVENT' ? utf8Of(kind === 'STATIC' ? value : name).length : 0;
  if (bytes <= MOST_SHORT_BYTES) return [];
  const tooLong = `has ${bytes} bytes, and ${MOST_SHORT_BYTES} fit`;
  return kind === 'STATIC'
    ? [report('static-too-long', `This value ${tooLong}, so sending the class stops with an IOException.`, place)]
    : [report('event-name-too-long', `This name ${tooLong}, so storing the event stops with an IOException.`, place)];
}

function checkEventClass({ definition: { kind, name }, place }: Row, classNames: ReadonlySet<string>): Problem[] {
  if (kind !== 'RPEVENT' || name === '' || classNames.has(name)) return [];
  const message = `No class is named ${quoted(name)}, so sending this event stops with a NullPointerException, unless the server gives it a class by hand.`;
  const add = fixOf(place.document ?? '', 'Add the class', (draft) => {
    draft.classes.push({ id: newId(), name, definitions: [] });
    draft.positions = withPositions(current(draft)).positions;
  });
  return [report('event-without-class', message, place, add)];
}

function checkFlags({ definition: { kind, name, flags }, place, fix }: Row): Problem[] {
  if (kind === 'STATIC' && (flags.includes('PRIVATE') || flags.includes('HIDDEN'))) {
    const message = `The static ${quoted(name)} is sent with its class, so every client gets its value in spite of its flags.`;
    return [
      report(
        'static-not-secret',
        message,
        place,
        fix('Remove the flags', (draft) => (draft.flags = [])),
      ),
    ];
  }
  if (!flags.includes('PRIVATE') || !flags.includes('HIDDEN')) return [];
  const show = fix('Let the owner see it', (draft) => (draft.flags = flags.filter((flag) => flag !== 'HIDDEN')));
  return [
    report(
      'private-and-hidden',
      `${quoted(name)} is both private and hidden, so not even the owner gets it.`,
      place,
      show,
    ),
  ];
}

const definitionsByKey = memoByIdentity(
  ({ definitions }: SchemaClass) => new Map(definitions.map((each) => [`${each.kind} ${each.name}`, each])),
);

function checkOverride({ definition, ancestors, place, fix }: Row): Problem[] {
  const { kind, name } = definition;
  const inherited = (wanted: DefinitionKind): { owner: string; original: Definition } | undefined =>
    ancestors.flatMap((ancestor) => {
      const original = definitionsByKey(ancestor).get(`${wanted} ${name}`);
      return original ? [{ owner: quoted(ancestor.name), original }] : [];
    })[0];

  const { owner, original } = inherited(kind) ?? {};
  if (original && !isSameDefinition(original, definition)) {
    const message = `This ${KIND_NOUNS[kind]} differs from ${quoted(name)} of ${owner}. Baking silently puts that one back: ${differencesOf(definition, original).join(', ')}.`;
    const { id: _id, comment: _comment, ...shape } = original;
    return [
      report(
        'override-differs',
        message,
        place,
        fix('Make it the same', (draft) => Object.assign(draft, shape)),
      ),
    ];
  }
  const shadowed = kind === 'ATTRIBUTE' && !original ? inherited('STATIC') : undefined;
  if (!shadowed) return [];
  const message = `${shadowed.owner} has a static named ${quoted(name)}. Once this attribute is set, its value hides the static’s.`;
  return [report('attribute-shadows-static', message, place)];
}
