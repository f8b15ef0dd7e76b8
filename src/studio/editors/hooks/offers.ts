// What can stand in a tag, for the tables' lists and for completion in the XML.
import { apiOf } from '../../../content/hooks/api.ts';
import { valueOf } from '../../../content/hooks/outline-types.ts';
import { classNamed } from '../../../content/hooks/resolve.ts';
import type { SectionName, TagRule } from '../../../content/hooks/sections.ts';
import { callbackTargets } from '../../../content/hooks/suggest/callbacks.ts';
import { unhookedMethods } from '../../../content/hooks/unhooked.ts';
import type { Member } from '../../../source/class-file/facts.ts';
import { declarationOf } from './jars/members.ts';
import type { Reading } from './state.ts';

export interface Offer {
  value: string;
  detail?: string;
}

/** `given` reads the other tags of the entry, which may not be well-formed yet. */
export function offersFor(
  section: SectionName,
  rule: TagRule,
  given: (tag: string) => string | undefined,
  reading: Reading,
): Offer[] {
  const { document, outline } = reading;
  const bindings = outline.entries.interfaces
    .map((entry) => ({ value: valueOf(entry, 'interface') ?? '', detail: valueOf(entry, 'classname') }))
    .filter(({ value }) => value !== '');
  const ownerName = given('classname') ?? bindings.findLast(({ value }) => value === given('accessor'))?.detail;
  const owner = document.client && classNamed(document.client, ownerName ?? '');
  const members = (all: Pick<Member, 'name' | 'descriptor'>[] = []): Offer[] =>
    all.map((member) => ({ value: member.name, detail: declarationOf(member, reading) }));
  const descriptorsOf = (all: Member[] = [], tag: string): Offer[] =>
    all.flatMap(({ name, descriptor }) => (name === given(tag) ? [{ value: descriptor }] : []));

  switch (rule.name) {
    case 'interface':
      return section === 'interfaces'
        ? Array.from(apiOf(document, outline)?.accessors.keys() ?? [], (value) => ({ value }))
        : [{ value: 'true' }];
    case 'accessor':
      return bindings;
    case 'classname':
    case 'into':
    case 'instancecast':
      return document.client?.classes.map(({ name }) => ({ value: name })) ?? [];
    case 'field':
      return members(owner?.fields);
    case 'descfield':
      return descriptorsOf(owner?.fields, 'field');
    case 'invokemethod':
      return members(owner?.methods);
    case 'methodname':
      if (section === 'callbacks') return members(owner?.methods);
      return members(
        unhookedMethods(outline, document).filter(({ accessor }) => (given('accessor') ?? accessor) === accessor),
      );
    case 'desc':
      if (section === 'callbacks') return descriptorsOf(owner?.methods, 'methodname');
      return section === 'getters' ? bindings.map(({ value }) => ({ value: `%s${value}` })) : [];
    case 'callclass':
    case 'callmethod':
    case 'calldesc': {
      const { name } = rule;
      const targets = callbackTargets(outline, document).filter(
        ({ callmethod }) => name !== 'calldesc' || callmethod === given('callmethod'),
      );
      return targets.map((target) => ({
        value: target[name],
        detail: name === 'callmethod' ? target.calldesc : undefined,
      }));
    }
    default:
      return rule.type === 'flag' || rule.type === 'switch' ? [{ value: 'true' }] : [];
  }
}
