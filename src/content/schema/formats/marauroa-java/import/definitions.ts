// The arguments of RPClass's adding methods as a definition.
import type { Call } from '../../../../../source/java/run.ts';
import { quoted } from '../../../../../source/java/tree.ts';
import { int, is, type Value } from '../../../../../source/java/values.ts';
import { ATTRIBUTE_TYPES, DEFINITION_KINDS, type DefinitionKind, FLAGS, type TableDefinition } from '../../../table.ts';
import { audienceOf, KIND_NOUNS } from '../../../wording.ts';
import { type Constants, memberOf } from './constants.ts';
import { keptName } from './names.ts';
import { type Reports, whyUnknown } from './reports.ts';

export const ADDERS = new Map<string, DefinitionKind | undefined>([
  ['add', undefined],
  ['addAttribute', 'ATTRIBUTE'],
  ['addRPSlot', 'RPSLOT'],
  ['addRPEvent', 'RPEVENT'],
  ['addRPLink', 'RPLINK'],
  ['addStaticAttribute', 'STATIC'],
]);

/** What follows the name. */
const OVERLOADS: Record<DefinitionKind, string> = {
  ATTRIBUTE: 'a type',
  RPSLOT: 'a capacity and flags',
  RPEVENT: 'only flags',
  RPLINK: 'only flags',
  STATIC: 'a text and flags',
};

interface Context {
  reports: Reports;
  constants: Constants;
}

/** Undefined, with a report, if the call adds nothing or cannot be worked out. */
export function definitionOf(call: Call, context: Context): TableDefinition | undefined {
  const { node, args } = call;
  const { reports } = context;
  const leaveOut = (what: string, part: string, value: Value | undefined): undefined =>
    void reports.add(
      'left-out',
      `${what} is left out, which shifts later codes: its ${part} ${whyUnknown(value)}`,
      node,
    );

  const kind = ADDERS.get(call.name) ?? memberOf(DEFINITION_KINDS, args[0]);
  const [given, ...rest] = call.name === 'add' ? args.slice(1) : args;
  if (!kind && args[0] !== null) return leaveOut('This definition', 'kind', args[0]);
  if (!kind)
    return void reports.add('null', 'The kind is null, so the server throws here. The call is left out.', node);
  const noun = KIND_NOUNS[kind];
  if (given === null) {
    const message = `The name of this ${noun} is null, so the server throws a NullPointerException when it sends the class. It is left out.`;
    return void reports.add('null', message, node);
  }
  const name = keptName(given, node, reports);
  if (name === undefined) return leaveOut(`This ${noun}`, 'name', given);

  const what = `The ${noun} “${name}”`;
  if (!fits(kind, rest, call.name === 'add')) {
    const outcome = call.name === 'add' ? 'The server throws a SyntaxException here' : 'This does not compile';
    const message = `${what} needs ${OVERLOADS[kind]} after its name. ${outcome}, so it is left out.`;
    return void reports.add('wrong-overload', message, node);
  }
  const [detail, flags = int(0)] = kind === 'RPEVENT' || kind === 'RPLINK' ? [null, ...rest] : rest;
  if (is('unknown', detail))
    return leaveOut(what, { RPSLOT: 'capacity', STATIC: 'value' }[kind as string] ?? 'type', detail);
  const type = memberOf(ATTRIBUTE_TYPES, detail);
  const definition: TableDefinition = {
    kind,
    name,
    ...(type && { type }),
    ...(is('number', detail) && { capacity: detail.value }),
    ...(typeof detail === 'string' && { value: detail }),
    flags: [],
  };
  if (!setFlags(definition, flags, call, context)) return leaveOut(what, 'flags byte', flags);
  if (detail && context.constants.flags.has(detail)) {
    const message = `${what} is given flags in place of its capacity. The engine silently makes it a slot of capacity ${definition.capacity}, seen by ${audienceOf(definition.flags)}. Put the capacity before the flags.`;
    reports.add('flags-as-capacity', message, node);
  }
  return definition;
}

function fits(kind: DefinitionKind, rest: readonly Value[], isGeneralAdd: boolean): boolean {
  const [detail] = rest;
  const { length } = rest;
  if (kind === 'RPEVENT' || kind === 'RPLINK') return length === 1 && (is('number', detail) || is('unknown', detail));
  const mayOmitFlags = kind === 'ATTRIBUTE' || (kind === 'RPSLOT' && !isGeneralAdd);
  if (length !== 2 && !(length === 1 && mayOmitFlags)) return false;
  if (is('unknown', detail)) return true;
  if (kind === 'RPSLOT') return is('number', detail);
  return detail === null || (kind === 'STATIC' ? typeof detail === 'string' : !!memberOf(ATTRIBUTE_TYPES, detail));
}

/** Returns whether the flags are known. */
function setFlags(definition: TableDefinition, flags: Value, { node }: Call, { reports, constants }: Context): boolean {
  if (!is('number', flags)) return false;
  definition.flags = FLAGS.filter((_, bit) => flags.value & (1 << bit));
  const wiped = constants.wiped.get(flags);
  if (wiped) {
    const message = `${quoted(wiped)} joins flags with &, which leaves none of them, so “${definition.name}” is silently seen by ${audienceOf(definition.flags)}. Join them with |.`;
    reports.add('flags-and', message, node);
  }
  if (flags.value >> FLAGS.length !== 0) {
    const message = `The flags of “${definition.name}” are ${flags.value}. The engine ignores all bits but 1, 2 and 4, and only those are kept.`;
    reports.add('unknown-flags', message, node);
  }
  return true;
}

/** A setter of what `getDefinition` gave. Returns whether it could be followed. */
export function changeDefinition(definition: TableDefinition, call: Call, context: Context): boolean {
  const [value = null] = call.args;
  const type = memberOf(ATTRIBUTE_TYPES, value);
  if (call.name === 'setFlags') return setFlags(definition, value, call, context);
  if (call.name === 'setType' && type && definition.kind === 'ATTRIBUTE') definition.type = type;
  else if (call.name === 'setCapacity' && is('number', value) && definition.kind === 'RPSLOT')
    definition.capacity = value.value;
  else return false;
  return true;
}
