// The bot's side of a hook file: the accessors that client classes are given, and the methods that callbacks call.
import { memoByIdentity, ResultCache } from '../../core/memo.ts';
import { type ClassFacts, has, type JarFacts } from '../../source/class-file/facts.ts';
import { API_317 } from './api-317.ts';
import type { HookFile } from './model.ts';
import { type Outline, valueOf } from './outline-types.ts';

export interface Api {
  /** With its closing slash, as in `demo/accessors/`. */
  accessorPackage: string;
  /** The built-in API holds only accessors and callback targets, so a class that it lacks may still exist. */
  isBuiltIn: boolean;
  /** By full name. */
  classes: ReadonlyMap<string, ClassFacts>;
  /** By the name that a hook file uses, without the package. */
  accessors: ReadonlyMap<string, ClassFacts>;
}

const USUAL_PACKAGE = /(^|\/)accessors?\/$/;

/** The same object for as long as the jar and the accessor package are the same. */
export function apiOf(document: HookFile, outline: Outline): Api | undefined {
  const api = bestReading(document.api ?? API_317, outline);
  return document.api || looksLike317(outline) ? api : undefined;
}

/** Other revisions share many accessor names with it, so a type that is spelt out in another package rules it out. */
const looksLike317 = memoByIdentity((outline: Outline): boolean => {
  const api = bestReading(API_317, outline);
  const { accessors } = namesIn(outline);
  if (accessors.size > 0 && countIn(api.accessors, accessors) <= accessors.size / 2) return false;
  const spelt = Object.values(outline.entries)
    .flat()
    .flatMap(({ tags }) => tags.filter(({ value }) => value?.includes('/accessors/')));
  return spelt.length === 0 || spelt.some(({ value }) => value?.includes(api.accessorPackage));
});

/** Whether a jar is the API and not the client: by which of the file's names it holds, or else by its shape. */
export function looksLikeApi(jar: JarFacts, outline: Outline): boolean {
  const api = bestReading(jar, outline);
  const names = namesIn(outline);
  const evidence = countIn(api.accessors, names.accessors) - countIn(api.classes, names.clientClasses);
  if (evidence !== 0) return evidence > 0;
  return (
    USUAL_PACKAGE.test(api.accessorPackage) ||
    api.accessors.size > jar.classes.length / 2 ||
    jar.classes.some(({ superName }) => superName?.startsWith('org/parabot/'))
  );
}

const bestReadings = new ResultCache<Outline, Api>();

/** The engine is told the package by the API's code, which is never run here. The names in the file settle it. */
function bestReading(jar: JarFacts, outline: Outline): Api {
  return bestReadings.get(outline, [jar], () => {
    const { accessors } = namesIn(outline);
    return readingsOf(jar).reduce((best, api) =>
      countIn(api.accessors, accessors) > countIn(best.accessors, accessors) ? api : best,
    );
  });
}

/** One for each package that could hold the accessors, the likeliest first. There is always one. */
const readingsOf = memoByIdentity((jar: JarFacts): Api[] => {
  const classes = new Map(jar.classes.map((facts) => [facts.name, facts]));
  const interfaces = jar.classes.filter((facts) => has(facts, 'interface'));
  const packages = new Map([['', new Map<string, ClassFacts>()]]);
  for (const facts of interfaces) {
    const name = facts.name.slice(0, facts.name.lastIndexOf('/') + 1);
    if (!packages.has(name)) packages.set(name, new Map());
  }
  // An accessor's name may itself have slashes, so it counts for the packages around its own too.
  for (const facts of interfaces) {
    const ends = Array.from(facts.name.matchAll(/\//g), ({ index }) => index + 1);
    for (const end of ends.length > 0 ? ends : [0])
      packages.get(facts.name.slice(0, end))?.set(facts.name.slice(end), facts);
  }
  const isUsual = ({ accessorPackage }: Api): number => Number(USUAL_PACKAGE.test(accessorPackage));
  return [...packages]
    .map(([accessorPackage, accessors]) => ({ accessorPackage, isBuiltIn: jar === API_317, classes, accessors }))
    .sort((a, b) => isUsual(b) - isUsual(a) || b.accessors.size - a.accessors.size);
});

const namesIn = memoByIdentity(({ entries }: Outline) => {
  const valuesOf = (tag: string): Set<string> =>
    new Set(entries.interfaces.map((entry) => valueOf(entry, tag)?.trim() ?? '').filter(Boolean));
  return { accessors: valuesOf('interface'), clientClasses: valuesOf('classname') };
});

function countIn(classes: ReadonlyMap<string, ClassFacts>, names: Set<string>): number {
  return [...names].filter((name) => classes.has(name)).length;
}
