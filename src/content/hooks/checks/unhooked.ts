import { has } from '../../../source/class-file/facts.ts';
import { type Entry, tagOf, valueOf } from '../outline-types.ts';
import { gapsOf } from '../unhooked.ts';
import { append } from './maps.ts';
import { type Finding, found } from './report.ts';
import type { Scope } from './scope.ts';
import { listed } from './wording.ts';

/**
 * One warning for each interface with methods that nothing implements. Real files leave some unhooked on purpose, so
 * the built-in API raises none. Call it last, as it leaves out the methods of the hooks that have been found faulty.
 */
export function checkUnhooked(scope: Scope): [Entry, Finding][] {
  const { outline, document, classes, faulty } = scope;
  if (!document.api) return [];
  const attempted = new Set(
    [...faulty].flatMap((entry) => ['methodname', 'invokemethod'].map((tag) => tagOf(entry, tag)?.visibleText.trim())),
  );
  const lacking = new Map<string, string[]>();
  for (const { className, accessor, name, descriptor } of gapsOf(outline, document)) {
    if (attempted.has(name) || scope.misnamed.has(name)) continue;
    const own = classes.methodOf(className, name, descriptor)?.method;
    const isHidden = own && !has(own, 'public');
    append(lacking, `${className} ${accessor}`, isHidden ? `${name} (the client’s own is not public)` : name);
  }
  return outline.entries.interfaces.flatMap((entry): [Entry, Finding][] => {
    const [className, accessor] = [valueOf(entry, 'classname'), valueOf(entry, 'interface')];
    const names = lacking.get(`${className} ${accessor}`);
    if (!names || faulty.has(entry)) return [];
    const message = `Nothing gives ${className} these methods of ${accessor}, so calling one would throw: ${listed(names)}.`;
    return [[entry, found('unhooked', undefined, message)]];
  });
}
