// Which tags an entry has, and whether the engine reads in them what a person does.
import { memoByText } from '../../../core/memo.ts';
import { nearestName, shortened } from '../../../core/names.ts';
import { type Entry, type Tag, tagOf } from '../outline-types.ts';
import { isSectionName, SECTIONS, type TagRule } from '../sections.ts';
import { removing, renamedTo, type Repair, rewriting, setting } from './repairs.ts';
import { type Finding, type Findings, found, STOPS } from './report.ts';
import { checkSyntax } from './syntax.ts';

const ALL_TAGS = new Set(Object.values(SECTIONS).flatMap(({ tags }) => tags.map(({ name }) => name)));

/** By section and name, as a file may have the same tag of its own in every entry. */
const tagMeantBy = memoByText((key) => {
  const [section, name = ''] = key.split(' ');
  const known = isSectionName(section) ? SECTIONS[section].tags.map((rule) => rule.name) : [];
  return { meant: nearestName(name, known) };
});

export function* checkTags(entry: Entry): Findings {
  const rules = SECTIONS[entry.section].tags;
  const isRead = (tag: Tag): boolean => rules.some(({ name }) => name === tag.name);
  const strays = entry.tags.filter((tag) => !isRead(tag));
  const missing = checkPresence(entry, strays);
  if (missing) yield missing;
  for (const rule of rules) {
    const tag = tagOf(entry, rule.name);
    if (!tag) continue;
    const misread = checkValue(entry, tag, rule);
    if (misread) yield misread;
    const malformed = checkSyntax(entry, rule, tag.value ?? '');
    if (malformed) yield malformed;
  }
  for (const tag of entry.tags) {
    const finding = isRead(tag) ? checkRepeat(entry, tag) : checkStray(entry, tag);
    if (finding) yield finding;
  }
}

function checkPresence(entry: Entry, strays: Tag[]): Finding | undefined {
  const { noun, tags: rules } = SECTIONS[entry.section];
  const hasOwner = rules.some(({ name }) => name === 'accessor');
  const [accessor, className] = [tagOf(entry, 'accessor'), tagOf(entry, 'classname')];
  if (hasOwner && accessor && className) {
    const message = `This ${noun} has both accessor and classname, and may have only one. ${STOPS}`;
    return found('two-owners', className, message, removing('classname'));
  }
  const absent = rules.find(({ name, needed }) => needed && !tagOf(entry, name))?.name;
  const wanted = hasOwner && !accessor && !className ? ['accessor', 'classname'] : absent && [absent];
  if (!wanted) return undefined;

  const outcome = entry.section === 'constants' ? 'Asking for any constant would throw.' : STOPS;
  const message = `This ${noun} has no ${wanted.join(' or ')} tag.`;
  for (const stray of strays) {
    const { meant } = tagMeantBy(`${entry.section} ${stray.name}`);
    if (meant && wanted.includes(meant))
      return found('missing-tag', stray, `${message} It has ${stray.name}. ${outcome}`, renaming(entry, stray, meant));
  }
  const hint = absent === 'classname' && accessor ? ' An accessor is not read here.' : '';
  const repair = wanted[0] === 'callargs' ? setting('Add an empty callargs', { callargs: '' }) : undefined;
  return found('missing-tag', undefined, `${message}${hint} ${outcome}`, repair);
}

function checkValue(entry: Entry, tag: Tag, { name, type, needed }: TagRule): Finding | undefined {
  if (type === 'switch') return undefined;
  const isFreeText = entry.section === 'constants';
  const meant = isFreeText ? tag.visibleText : tag.visibleText.trim();
  const value = tag.value ?? '';
  if (value === meant && value !== '') return undefined;

  const plainly = (label: string): Repair | undefined => (meant === '' ? undefined : setting(label, { [name]: meant }));
  if (tag.firstChild && tag.value !== meant) {
    const reading = tag.value === null ? 'nothing at all' : `“${shortened(value, 40)}”`;
    const message = `The engine reads only the ${tag.firstChild} with which ${name} begins, so it would get ${reading}.`;
    return found('hidden-value', tag, message, plainly('Keep only the text'));
  }
  if (isFreeText || type === 'flag') {
    if (type === 'flag' || value === meant) return undefined;
  } else if (value !== value.trim()) {
    const message = `The engine keeps the white space in ${name}, so it would not read this as “${shortened(meant, 40)}”.`;
    return found('padded-value', tag, message, setting('Trim it', { [name]: meant }));
  } else if (value === '' && meant === '') {
    if (type === 'indexes') return undefined;
    const isOptional = !needed && name !== 'accessor' && name !== 'classname';
    const outcome =
      name === 'interface'
        ? 'No hook can use the accessor that it should name, and the engine would fail.'
        : 'The engine would use the empty text, and fail.';
    const message = `The ${name} tag is empty. ${outcome}`;
    return found('empty-value', tag, message, isOptional ? removing(name) : undefined);
  }
  const message = `The engine reads ${name} only up to the markup inside it, so it would get “${shortened(value, 40)}”.`;
  return found('cut-value', tag, message, plainly('Join the text'));
}

function checkStray(entry: Entry, tag: Tag): Finding | undefined {
  const { noun } = SECTIONS[entry.section];
  if (ALL_TAGS.has(tag.name)) {
    const message = `The engine does not read ${tag.name} in this ${noun}, so it would have no effect.`;
    return found('ignored-tag', tag, message, removing(tag.name));
  }
  const { meant } = tagMeantBy(`${entry.section} ${tag.name}`);
  if (!meant || tagOf(entry, meant)) return undefined;
  const message = `The engine would ignore the tag ${tag.name}. It reads ${meant}.`;
  return found('ignored-tag', tag, message, renaming(entry, tag, meant));
}

function checkRepeat(entry: Entry, tag: Tag): Finding | undefined {
  if (tagOf(entry, tag.name) === tag) return undefined;
  const repair = rewriting('Remove this one', entry.tags.indexOf(tag), () => '');
  return found('tag-twice', tag, `This entry has ${tag.name} twice. The engine would read only the first.`, repair);
}

function renaming(entry: Entry, tag: Tag, name: string): Repair {
  return rewriting(`Rename it ${name}`, entry.tags.indexOf(tag), renamedTo(name));
}
