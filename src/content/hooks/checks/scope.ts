import { nearestName } from '../../../core/names.ts';
import { parseFieldType } from '../../../source/class-file/descriptor.ts';
import { type ClassFacts, has, type Member } from '../../../source/class-file/facts.ts';
import { type Api, apiOf } from '../api.ts';
import type { HookFile } from '../model.ts';
import { type Entry, type Outline, tagOf } from '../outline-types.ts';
import {
  type AddedMethod,
  addedMethodOf,
  classesWith,
  classNamed,
  hookedDescriptorOf,
  memberOf,
  membersNamed,
} from '../resolve.ts';
import { hierarchyOf } from '../hierarchy.ts';
import { ClassRules } from './class-rules.ts';
import { append, cached } from './maps.ts';

/** After a client update every hook may be broken. Past this many comparisons, the rest get no suggestion. */
const MOST_COMPARISONS = 15_000;

/** What the checks of one file share, for one run. */
export class Scope {
  readonly document: HookFile;
  readonly outline: Outline;
  readonly api: Api | undefined;
  readonly classes: ClassRules;
  /** The entries checked so far that have an error. What depends on one of them is not blamed as well. */
  readonly faulty = new Set<Entry>();
  /** The accessor methods that a misnamed hook was probably meant for. */
  readonly misnamed = new Set<string>();
  private readonly claims = new Map<string, Entry>();
  private readonly added = new Map<Entry, AddedMethod>();
  private readonly addedByName = new Map<string, AddedMethod[]>();
  private readonly accessors = new Map<string, ClassFacts[]>();
  private readonly others = new Map<string, string[]>();
  private fieldsRead: Set<Member | undefined> | undefined;
  private given: Set<string> | undefined;
  private blurred: Set<string> | undefined;
  private comparisons = 0;

  constructor(document: HookFile, outline: Outline) {
    this.document = document;
    this.outline = outline;
    this.api = apiOf(document, outline);
    this.classes = new ClassRules(hierarchyOf(outline, document));
    const { getters, setters, invokers } = outline.entries;
    for (const entry of [...getters, ...setters, ...invokers]) {
      const method = addedMethodOf(entry, outline, document);
      if (!method) continue;
      this.added.set(entry, method);
      append(this.addedByName, `${method.className} ${method.name}`, method);
    }
  }

  /** Whether a faulty interface may be why these types seem unrelated. Interfaces are checked before any hook asks. */
  isBlurred(...types: (string | undefined)[]): boolean {
    const { classes } = this;
    const blurred = (this.blurred ??= new Set(
      this.outline.entries.interfaces
        .filter((entry) => this.faulty.has(entry))
        .flatMap((entry) => [meant(entry, 'classname'), classes.accessorPackage + meant(entry, 'interface')]),
    ));
    if (blurred.size === 0) return false;
    return types.some((type) => {
      if (type === undefined) return true;
      const name = parseFieldType(type)?.className ?? '';
      return (
        [...classes.supertypesOf(name)].some((one) => blurred.has(one)) ||
        classes.subtypesOf(name).some((one) => blurred.has(one))
      );
    });
  }

  /** Whether some class has this accessor, or one that extends it. */
  isGiven(accessor: string): boolean {
    const { classes, outline } = this;
    this.given ??= new Set(
      outline.entries.interfaces.flatMap((entry) => [
        ...classes.supertypesOf(classes.accessorPackage + meant(entry, 'interface')),
      ]),
    );
    return this.given.has(accessor) || classes.subtypesOf(accessor).length > 1;
  }

  /** The first entry to make a claim, such as to add a certain method, if that is not this one. */
  earlier(claim: string, entry: Entry): Entry | undefined {
    const first = this.claims.get(claim);
    if (!first) this.claims.set(claim, entry);
    return first;
  }

  addedBy(entry: Entry): AddedMethod | undefined {
    return this.added.get(entry);
  }

  /** Whether a class will have a method, from a hook or of its own. Without a descriptor, any of the name will do. */
  gets(className: string, name: string, descriptor?: string): boolean {
    const fits = (other: string | undefined): boolean =>
      descriptor === undefined || (other ?? descriptor) === descriptor;
    return [...this.classes.supertypesOf(className)].some(
      (ancestor) =>
        this.addedByName.get(`${ancestor} ${name}`)?.some((method) => fits(method.descriptor)) ||
        membersNamed(classNamed(this.document.client, ancestor)?.methods ?? [], name).some(
          (method) => has(method, 'public') && fits(hookedDescriptorOf(method)),
        ),
    );
  }

  /** The accessors through which a method of this class may be called: its own and those of its subclasses. */
  accessorsReaching(className: string): ClassFacts[] {
    const { api, classes } = this;
    if (!api) return [];
    return cached(this.accessors, className, () => {
      const names = new Set(classes.subtypesOf(className).flatMap((name) => [...classes.supertypesOf(name)]));
      return [...names].flatMap((name) => (classes.isAccessor(name) && api.classes.get(name)) || []);
    });
  }

  /** The classes with an accessor that inherit nothing from the one for which it stands. */
  othersWith(accessor: string, owner: string): string[] {
    return cached(this.others, accessor, () =>
      classesWith(this.outline, accessor).filter((name) => !this.classes.supertypesOf(name).has(owner)),
    );
  }

  hasGetter(field: Member): boolean {
    const { outline, document } = this;
    this.fieldsRead ??= new Set(outline.entries.getters.map((entry) => memberOf(entry, outline, document.client)));
    return this.fieldsRead.has(field);
  }

  /** What a misspelt name was probably meant to be. */
  nearest<Item extends { name: string }>(name: string, candidates: readonly Item[]): Item | undefined {
    if (this.comparisons > MOST_COMPARISONS) return undefined;
    this.comparisons += candidates.length;
    const names = candidates.map((candidate) => candidate.name);
    const nearest = nearestName(name, names) ?? names.find((other) => isTransposed(name, other));
    return candidates.find((candidate) => candidate.name === nearest);
  }
}

function meant(entry: Entry, tag: string): string {
  return tagOf(entry, tag)?.visibleText.trim().replaceAll('.', '/') ?? '';
}

/** `Gmae` for `Game` counts as two edits, which is too many for a short name. */
function isTransposed(name: string, other: string): boolean {
  if (name.length < 4 || name.length !== other.length) return false;
  let at = 0;
  while (at < name.length && name[at] === other[at]) at++;
  return name.slice(0, at) + name.charAt(at + 1) + name.charAt(at) + name.slice(at + 2) === other;
}
