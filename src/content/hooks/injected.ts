// What the engine does for one entry, written as Java. A `?` stands for what the entry does not say yet.
import { isReference, parseArguments, parseMethodType } from '../../source/class-file/descriptor.ts';
import { has, type Member } from '../../source/class-file/facts.ts';
import { showAsJava, typeContextOf } from './java-types.ts';
import type { HookFile } from './model.ts';
import { type Entry, type Outline, valueOf } from './outline-types.ts';
import { hookedDescriptorOf, memberOf, ownerOf, setterArgumentFor, valueTypeOf } from './resolve.ts';
import type { SectionName } from './sections.ts';

const UNKNOWN = '?';

interface Hook {
  value(tag: string): string | undefined;
  /** A tag's value as a name in Java. */
  name(tag: string): string;
  /** A type of the client's, and one of the bot's. */
  clientType(descriptor: string | undefined): string;
  botType(descriptor: string | undefined): string;
  owner: string;
  member: Member | undefined;
  valueType: string | undefined;
}

const WRITERS: Record<SectionName, (hook: Hook) => string[]> = {
  interfaces: (hook) => [`public class ${hook.owner} implements ${hook.name('interface')} { … }`],
  supers: (hook) => [`class ${hook.owner} extends ${hook.name('super')} { … }`],
  constants: (hook) => [
    `constants.put(${['key', 'value'].map((tag) => JSON.stringify(hook.value(tag) ?? '')).join(', ')});`,
  ],
  getters: getter,
  setters: setter,
  invokers: invoker,
  callbacks: callback,
};

export function injectedJava(entry: Entry, outline: Outline, document: HookFile): string {
  const typeAsIn = (section: SectionName) => (descriptor: string | undefined) =>
    descriptor ? showAsJava(descriptor, 'type', typeContextOf(document, outline, section, 'desc')) : UNKNOWN;
  const hook: Hook = {
    value: (tag) => valueOf(entry, tag),
    name: (tag) => dotted(valueOf(entry, tag)),
    clientType: typeAsIn('invokers'),
    botType: typeAsIn('getters'),
    owner: dotted(ownerOf(entry, outline)),
    member: memberOf(entry, outline, document.client),
    valueType: valueTypeOf(entry, outline, document.client),
  };
  return WRITERS[entry.section](hook).join('\n');
}

function getter(hook: Hook): string[] {
  const type = hook.botType(hook.valueType);
  const fieldType = hook.member ? hookedDescriptorOf(hook.member) : hook.value('descfield');
  const multiplier = hook.value('multiplier') ?? '0';
  let result = `${receiverOf(hook)}.${hook.name('field')}`;
  if (!/^[+-]?0+$/.test(multiplier)) {
    result = `${result} * ${multiplier || UNKNOWN}L`;
    if (hook.valueType !== 'J') result = `(${type}) (${result})`;
  } else if (hook.valueType !== undefined && hook.valueType !== fieldType) {
    const isObject = isReference(hook.valueType) || hook.valueType.includes('%s');
    if (isObject || fieldType === 'J') result = `(${type}) ${result}`;
  }
  return addedMethod(hook, `${staticOf(hook)}${type}`, [], `return ${result};`);
}

function setter(hook: Hook): string[] {
  const type = hook.botType(hook.valueType && setterArgumentFor(hook.valueType));
  const value = hook.valueType === 'I' && hook.member?.descriptor === 'Z' ? '(value & 1) != 0' : 'value';
  const assignment = `${receiverOf(hook)}.${hook.name('field')} = ${value};`;
  return addedMethod(hook, `${staticOf(hook)}void`, [`${type} value`], assignment);
}

function invoker(hook: Hook): string[] {
  const passed = parseArguments(hook.value('argsdesc') ?? '');
  const castargs = hook.value('castargs');
  const taken = castargs === undefined ? passed : parseArguments(castargs);
  const parameters = taken?.map(
    (type, index) => `${type === passed?.[index] ? hook.clientType(type) : hook.botType(type)} arg${index}`,
  );
  const values = passed?.map(
    (type, index) => `${type === taken?.[index] ? '' : `(${hook.clientType(type)}) `}arg${index}`,
  );
  const receiver =
    hook.value('instancecast') === undefined ? receiverOf(hook) : `((${hook.name('instancecast')}) this)`;
  const call = `${receiver}.${hook.name('invokemethod')}(${values?.join(', ') ?? UNKNOWN});`;
  const returns = hook.valueType;
  return addedMethod(
    hook,
    hook.clientType(returns),
    parameters ?? [UNKNOWN],
    returns === 'V' ? call : `return ${call}`,
  );
}

function callback(hook: Hook): string[] {
  const type = parseMethodType(hook.value('desc') ?? '');
  const parameters = type?.parameters.map((each, index) => `${hook.clientType(each)} arg${index}`) ?? [UNKNOWN];
  const indexes = hook.value('callargs')?.split(',').filter(Boolean) ?? [UNKNOWN];
  const call = `${hook.name('callclass')}.${hook.name('callmethod')}(${indexes.map((index) => `arg${index}`).join(', ')})`;
  const exit = type?.returns === 'Z' ? 'return true' : 'return';
  const statement = hook.value('conditional') === undefined ? `${call};` : `if (${call}) ${exit};`;
  const isConstructor = hook.value('methodname') === '<init>';
  const modifier = hook.member && has(hook.member, 'static') ? 'static ' : '';
  const head = isConstructor ? hook.owner : `${modifier}${hook.clientType(type?.returns)} ${hook.name('methodname')}`;
  const body = [...(isConstructor ? ['super(…);'] : []), statement, '// The client’s own code follows.'];
  return [`${head}(${parameters.join(', ')}) {`, ...body.map((line) => `  ${line}`), '}'];
}

function addedMethod(hook: Hook, returns: string, parameters: string[], statement: string): string[] {
  const place = hook.value('into') === undefined ? [] : [`// In ${hook.name('into')}`];
  return [...place, `public ${returns} ${hook.name('methodname')}(${parameters.join(', ')}) {`, `  ${statement}`, '}'];
}

function receiverOf(hook: Hook): string {
  if (hook.member && has(hook.member, 'static')) return hook.owner;
  const isElsewhere = hook.value('into') !== undefined && hook.name('into') !== hook.owner;
  if (hook.member) return isElsewhere ? `((${hook.owner}) this)` : 'this';
  // Without the jar, the member is taken to be static where the hook reads as if it were.
  return isElsewhere || staticOf(hook) ? hook.owner : 'this';
}

function staticOf(hook: Hook): string {
  return hook.value('methstatic') === 'true' ? 'static ' : '';
}

function dotted(name: string | undefined): string {
  return name?.replaceAll('/', '.') || UNKNOWN;
}
