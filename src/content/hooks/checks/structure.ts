// The file outside its entries.
import type { Place } from '../../../core/diagnostics.ts';
import { nearestName } from '../../../core/names.ts';
import type { Problem } from '../../kind.ts';
import type { HookFile } from '../model.ts';
import type { Element, Outline } from '../outline-types.ts';
import { SECTION_NAMES, SECTIONS } from '../sections.ts';
import { fileFix, renamedTo, rewritten } from './repairs.ts';
import { report, STOPS } from './report.ts';

type Ignored = Outline['ignored'][number];

const BEFORE_DECLARATION = /^(\uFEFF?)\s+(?=<\?xml\s)/;
const RAW_CONSTRUCTOR = /(?<=<methodname>)<(init|clinit)>(?=<\/methodname>)/g;

export function checkStructure(document: HookFile, outline: Outline): Problem[] {
  const { fault, root, sections } = outline;
  if (fault) {
    const place = { document: document.id, line: fault.line, span: { start: fault.start, end: fault.end } };
    return [report('broken-xml', `${fault.message} ${STOPS}`, place, xmlFix(document))];
  }
  const problems: Problem[] = [];
  if (root && root.name !== 'injector') {
    const message = `The root element is ${root.name}, and the engine accepts only injector.`;
    problems.push(report('wrong-root', message, placeOf(document, root), renameFix(document, root, 'injector')));
  }
  const firsts = new Map<string, Element>();
  for (const section of sections) {
    const first = firsts.get(section.name);
    if (!first) firsts.set(section.name, section);
    else {
      const message = `There is a ${section.name} section on line ${first.line} already. ${STOPS}`;
      problems.push(report('section-twice', message, placeOf(document, section), mergeFix(document, first, section)));
    }
  }
  return [...problems, ...checkIgnored(document, outline)];
}

/** The engine looks through elements that it does not know, so they matter only where they hide something. */
function checkIgnored(document: HookFile, { ignored, sections }: Outline): Problem[] {
  const problems: Problem[] = [];
  let reportedUpTo = 0;
  for (const [index, element] of ignored.entries()) {
    if (element.start < reportedUpTo) continue;
    const next = ignored[index + 1];
    const child = next && next.start < element.end ? next : undefined;
    const wrapsSection = sections.some(({ start }) => element.start < start && start < element.end);
    const problem = wrapsSection
      ? undefined
      : element.section
        ? checkInSection(document, element, child)
        : checkOutsideSections(document, element);
    if (!problem) continue;
    problems.push(problem);
    reportedUpTo = element.end;
  }
  return problems;
}

function checkOutsideSections(document: HookFile, element: Ignored): Problem | undefined {
  const meant = nearestName(element.name, SECTION_NAMES);
  const fix = meant ? renameFix(document, element, meant) : undefined;
  const place = placeOf(document, element);
  if (element.name === 'add')
    return report('unread-entries', 'This entry is in no section, so the engine would skip it.', place);
  const message = `The engine has no section called ${element.name}`;
  if (element.holdsEntries) return report('unread-entries', `${message}, and would skip its entries.`, place, fix);
  return meant ? report('ignored-element', `${message}. It reads ${meant}.`, place, fix) : undefined;
}

function checkInSection(document: HookFile, element: Ignored, child: Element | undefined): Problem | undefined {
  if (element.holdsEntries || !element.section) return undefined;
  const { tags } = SECTIONS[element.section];
  const isTag = ({ name }: Element): boolean => tags.some((tag) => tag.name === name);
  const place = placeOf(document, element);
  if (isTag(element))
    return report('ignored-element', `This ${element.name} is in no add, so the engine would ignore it.`, place);
  if (!child || !(isTag(child) || nearestName(element.name, ['add']))) return undefined;
  const message = `The engine reads only entries called add, and would skip this ${element.name}.`;
  return report('unread-entries', message, place, renameFix(document, element, 'add'));
}

/** The start tag's name alone, as the element may be most of the file. */
function placeOf({ id }: HookFile, { name, start, line }: Element): Place {
  return { document: id, line, span: { start, end: start + '<'.length + name.length } };
}

function renameFix(document: HookFile, element: Element, name: string): Problem['fix'] {
  return fileFix(document, `Rename it ${name}`, (text) => rewritten(text, element, renamedTo(name)));
}

function mergeFix(document: HookFile, first: Element, second: Element): Problem['fix'] {
  if (second.start < first.end) return undefined;
  return fileFix(document, 'Merge the two', (text) => {
    const moved = text.slice(second.start, second.end).replace(/^<[^>]*>/, '');
    const rest = rewritten(text, second, () => '');
    if (moved === '') return rest;
    return rewritten(
      rest,
      first,
      (source) => source.replace(/\s*<\/[^<>]+>$/, '').replace(/^(<[^>]*)\/>$/, '$1>') + moved,
    );
  });
}

function xmlFix(document: HookFile): Problem['fix'] {
  if (BEFORE_DECLARATION.test(document.text))
    return fileFix(document, 'Remove the space before it', (text) => text.replace(BEFORE_DECLARATION, '$1'));
  if (document.text.search(RAW_CONSTRUCTOR) < 0) return undefined;
  return fileFix(document, 'Escape the constructor’s name', (text) => text.replace(RAW_CONSTRUCTOR, '&lt;$1&gt;'));
}
