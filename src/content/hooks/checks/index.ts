import type { Problem } from '../../kind.ts';
import type { HookFile } from '../model.ts';
import { type Entry, tagOf, valueOf } from '../outline-types.ts';
import { outlineOf } from '../outline.ts';
import { SECTION_NAMES } from '../sections.ts';
import { checkServerFile } from '../server/checks.ts';
import { checkAddedMethod } from './added.ts';
import { checkCallback } from './callbacks.ts';
import { checkFieldHook } from './fields.ts';
import { checkInvoker } from './invokers.ts';
import { checkClassNames, hookOf } from './owners.ts';
import { entryFix, REMOVE_ENTRY } from './repairs.ts';
import { type Finding, type Findings, found, isFatal, report } from './report.ts';
import { Scope } from './scope.ts';
import { checkStructure } from './structure.ts';
import { checkInterface, checkSuper } from './supertypes.ts';
import { checkTags } from './tags.ts';
import { checkUnhooked } from './unhooked.ts';

/** An ignored or misread tag may well be the cause of an error, while any other warning can wait. */
const CAUSES: Finding['code'][] = ['ignored-tag', 'tag-twice', 'cut-value', 'misleading-flag'];

/** In the order of the text. An entry gets at most one error, as the next is so often only a result of the first. */
export function checkHooks(document: HookFile): Problem[] {
  const outline = outlineOf(document.text);
  const scope = new Scope(document, outline);
  const problems = checkStructure(document, outline);
  for (const entry of SECTION_NAMES.flatMap((section) => outline.entries[section])) {
    for (const finding of findingsIn(entry, scope)) problems.push(placed(document, entry, finding));
  }
  for (const [entry, finding] of checkUnhooked(scope)) problems.push(placed(document, entry, finding));
  problems.sort((left, right) => (left.place.span?.start ?? 0) - (right.place.span?.start ?? 0));
  return [...problems, ...checkServerFile(document)];
}

function findingsIn(entry: Entry, scope: Scope): Finding[] {
  const warnings: Finding[] = [];
  for (const finding of checkEntry(entry, scope)) {
    if (isFatal(finding)) {
      scope.faulty.add(entry);
      return [...warnings.filter(({ code }) => CAUSES.includes(code)), finding];
    }
    warnings.push(finding);
  }
  return warnings;
}

function* checkEntry(entry: Entry, scope: Scope): Findings {
  yield* checkTags(entry);
  if (entry.section === 'interfaces') return yield* checkInterface(entry, scope);
  if (entry.section === 'supers') return yield* checkSuper(entry, scope);
  if (entry.section === 'constants') return yield* checkConstant(entry, scope);

  yield* checkClassNames(entry, scope);
  const hook = hookOf(entry, scope);
  if (!hook) return;
  if (entry.section === 'callbacks') return yield* checkCallback(hook, scope);
  yield* entry.section === 'invokers' ? checkInvoker(hook, scope) : checkFieldHook(hook, scope);
  yield* checkAddedMethod(hook, scope);
}

function* checkConstant(entry: Entry, scope: Scope): Findings {
  const key = valueOf(entry, 'key');
  const first = scope.earlier(`constant ${key}`, entry);
  if (!first) return;
  const message = `Line ${first.line} has the key ${key} too, and the engine would keep only the last value.`;
  yield found('key-twice', 'key', message, REMOVE_ENTRY);
}

function placed(document: HookFile, entry: Entry, { code, at, message, repair }: Finding): Problem {
  const { start, end, line } = (typeof at === 'string' ? tagOf(entry, at) : at) ?? entry;
  const place = { document: document.id, card: entry.section, row: String(entry.index), line, span: { start, end } };
  return report(code, message, place, repair && entryFix(document, entry, repair));
}
