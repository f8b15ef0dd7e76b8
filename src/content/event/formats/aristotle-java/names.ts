import { nameGiver } from '../../../../core/names.ts';
import { claimName, className, isPackageName } from '../../../../source/java/writing.ts';
import type { FieldType, Local } from '../../../../world/locals.ts';

export const JAVA_TYPES: Record<FieldType, string> = {
  whole: 'int',
  number: 'double',
  text: 'String',
  boolean: 'boolean',
};

/** Events and frames are nested classes, which can hide only what the class around them uses. */
const USED_CLASSES = 'Events Frames LoggedOut Object String Long RSFrame Variables'.split(' ');

/** What the written code has in reach, and what a record's component may not be called. */
const USED_NAMES = 'player event clone finalize getClass hashCode notify notifyAll toString wait yield'.split(' ');

/** A class's name becomes part of a file's. */
const LONGEST_NAME = 80;

/** A class name for each title. They differ in more than case, as class files must on some systems. */
export function classNames(titles: Iterable<string>, prefix: string): Map<string, string> {
  const give = nameGiver(USED_CLASSES, '');
  return new Map(Array.from(titles, (title) => [title, give(className(title, prefix).slice(0, LONGEST_NAME))]));
}

export interface JavaLocal extends Local {
  javaName: string;
}

export function javaLocals(locals: readonly Local[]): JavaLocal[] {
  const taken = new Set(USED_NAMES);
  return locals.map(({ name, type }) => {
    const wanted = className(name, 'Value').replace(/^[A-Z]+/, (first) => first.toLowerCase());
    return { name, type, javaName: claimName(isPackageName(wanted) ? wanted : `${wanted}Value`, taken, '') };
  });
}

/** The player comes first, as an `Object`, since the framework has no class for one. */
export function parametersOf(locals: readonly JavaLocal[]): string {
  return ['Object player', ...locals.map(({ type, javaName }) => `${JAVA_TYPES[type]} ${javaName}`)].join(', ');
}
