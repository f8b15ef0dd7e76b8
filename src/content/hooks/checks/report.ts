import { defineCodes } from '../../../core/diagnostics.ts';
import type { Tag } from '../outline-types.ts';
import type { Repair } from './repairs.ts';

const SEVERITIES = {
  /** The XML cannot be read, so the engine refuses the file. */
  'broken-xml': 'error',
  /** The root element is not `injector`, so the engine refuses the file. */
  'wrong-root': 'error',
  /** A section stands twice, so the engine refuses the file. */
  'section-twice': 'error',
  /** Entries are in no section, or their section or `add` is misspelt, so the engine skips them. */
  'unread-entries': 'error',
  /** A section with no entries is misspelt, or a tag is in no `add`. */
  'ignored-element': 'warning',
  /** An entry lacks a tag that it needs. */
  'missing-tag': 'error',
  /** A tag is misspelt, or its section does not read it. */
  'ignored-tag': 'warning',
  /** An entry has a tag twice, and the engine reads only the first. */
  'tag-twice': 'warning',
  /** A comment or an element stands before a value, and the engine reads only that. */
  'hidden-value': 'error',
  /** Markup stands inside a value, and the engine reads only up to it. */
  'cut-value': 'warning',
  /** A value has white space around it, which the engine keeps. */
  'padded-value': 'error',
  /** A tag has no value. */
  'empty-value': 'error',
  /** A class, accessor or method has a name that cannot work, such as a class name with dots. */
  'bad-name': 'error',
  /** A descriptor is malformed, or has `%s` where that does not work. */
  'bad-type': 'error',
  /** A multiplier is no decimal long, or `callargs` is no list of indexes. */
  'bad-number': 'error',
  /** A flag does the opposite of what it says: `conditional` set to false, or `methstatic` as `TRUE`. */
  'misleading-flag': 'warning',
  /** Two constants have one key, and the engine keeps only the last value. */
  'key-twice': 'warning',
  /** An entry has both `accessor` and `classname`. */
  'two-owners': 'error',
  /** No entry under `interfaces` gives a class this accessor. */
  'unknown-accessor': 'error',
  /** Several classes have this accessor, and only the last gets the method. */
  'ambiguous-accessor': 'error',
  /** The client has no such class. Needs the client jar. */
  'unknown-class': 'error',
  /** The class has no field of this name and type. Needs the client jar. */
  'unknown-field': 'error',
  /** The class has no method of this name and type. Needs the client jar. */
  'unknown-method': 'error',
  /** The member is declared in a superclass, where the engine does not look. Needs the client jar. */
  'inherited-member': 'error',
  /** Fields share a name, and the first is not the one meant. Needs the client jar, with `desc` or the API. */
  'wrong-field': 'error',
  /** Fields share a name, and nothing says which is meant. Needs the client jar. */
  'ambiguous-field': 'warning',
  /** An invoker has its two method names swapped, as the public guide has them. Needs the client jar. */
  'swapped-names': 'error',
  /** A class gets an interface twice, or one that the client jar shows it to have. */
  'interface-twice': 'error',
  /** The new superclass cannot be extended, or lacks a constructor that is called. Needs the API jar. */
  'bad-supertype': 'error',
  /** A new superclass replaces another hook's, or drops what the class inherits in the client jar. */
  'lost-superclass': 'warning',
  /** A class gets a method twice, or one that the client jar shows it to have or to inherit as final. */
  'method-twice': 'error',
  /** An added method overrides one that the class inherits in the client. Needs the client jar. */
  'overrides-client': 'warning',
  /** The class under `into` cannot hold the method, or does not extend the owner. Needs the client jar. */
  'wrong-into': 'error',
  /** The added method may not use the member or the class. Needs the client jar. */
  'no-access': 'error',
  /** A setter is static, or the client jar shows that a getter or an invoker has static and instance mixed up. */
  'wrong-static': 'error',
  /** The engine cannot turn one type into the other. Needs the client jar, unless the entry gives both. */
  'no-conversion': 'error',
  /** A value would be cut down, or has a type that may not fit, as only a missing jar could show. */
  'doubtful-type': 'warning',
  /** No object can pass a cast. Needs the client jar, unless the cast is to an accessor on no class. */
  'bad-cast': 'error',
  /** The type is not int, short or long. Needs the client jar, unless the entry gives the type. */
  'bad-multiplier': 'error',
  /** The engine cannot write this type to the field. Needs the client jar, unless the entry gives both. */
  'setter-type': 'error',
  /** An invoker calls a constructor, or the client jar shows a method without code or an owner that is an interface. */
  'not-hookable': 'error',
  /** The engine misplaces an argument after a long or double. Needs the client jar where static matters. */
  'wrong-slot': 'error',
  /** Whether the engine misplaces an argument depends on whether the method is static: add the client jar. */
  'doubtful-slot': 'warning',
  /** `callargs` or `castargs` do not fit the method. */
  'wrong-arguments': 'error',
  /** There are more `callargs` than `calldesc` takes. */
  'spare-arguments': 'warning',
  /** `conditional` is used with the wrong return types. */
  'bad-conditional': 'error',
  /** `conditional` or an unused result fails to verify from Java 7 on. Needs the client jar. */
  'stack-frames': 'error',
  /** An accessor, a superclass or a callback's target does not exist. Needs the API jar. */
  'not-in-api': 'error',
  /** A callback's target is not static, not public, or in an interface. Needs the API jar. */
  'bad-target': 'error',
  /** An accessor's method is added with another type, or as static. Needs the API jar. */
  'accessor-mismatch': 'error',
  /** An added method's name is close to that of an unhooked one, or may be repeated or swapped. */
  'misnamed-method': 'warning',
  /** Nothing implements some of an accessor's methods, so calling one throws. Needs the API jar. */
  unhooked: 'warning',
  /** This would be an error if the built-in 317 API is the one in use. */
  'unlike-317': 'warning',
} as const;

export type Code = keyof typeof SEVERITIES;
export const report = defineCodes('hooks', SEVERITIES);

/** A problem within one entry, which does not know its place in the file yet. */
export interface Finding {
  code: Code;
  /** The tag at fault, or its name. The entry as a whole stands in for one that is absent. */
  at: Tag | string | undefined;
  message: string;
  repair?: Repair;
}

/** Read only up to the first error, so that a check may take for granted what the ones before it have tested. */
export type Findings = Generator<Finding, void, undefined>;

export function found(code: Code, at: Finding['at'], message: string, repair?: Repair): Finding {
  return { code, at, message, repair };
}

export function isFatal({ code }: Finding): boolean {
  return SEVERITIES[code] === 'error';
}

/** What the engine does, by the stage at which it fails. */
export const STOPS = 'The engine would stop before the client starts.';
export const WONT_LOAD = 'The class would fail to load.';
export const THROWS = 'The first call would throw.';
