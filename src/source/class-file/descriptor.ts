// The JVM's notation for types: `I` is int, `[Lpk/w;` an array of class `pk/w`, and `(IZ)V` a method.

export interface MethodType {
  /** One descriptor each. */
  parameters: string[];
  /** `V` for void. */
  returns: string;
}

interface FieldType {
  dimensions: number;
  /** The descriptor of what is left without the dimensions. */
  element: string;
  /** Of the element, unless that is a primitive. */
  className?: string;
}

/** Java's word for each primitive's letter. */
export const KEYWORDS = new Map(
  Object.entries({
    Z: 'boolean',
    B: 'byte',
    C: 'char',
    S: 'short',
    I: 'int',
    J: 'long',
    F: 'float',
    D: 'double',
    V: 'void',
  }),
);

export const OBJECT = 'Ljava/lang/Object;';
export const STRING = 'Ljava/lang/String;';

const MOST_DIMENSIONS = 255;

/** Parts between slashes, none of them empty or holding a character that the JVM forbids there. */
export function isClassName(name: string): boolean {
  return name.split('/').every((part) => /^[^.;[]+$/.test(part));
}

/** Undefined unless the whole text is one type. Void is not a field's type. */
export function parseFieldType(descriptor: string): FieldType | undefined {
  const [, brackets = '', element, className] = /^(\[*)([BCDFIJSZ]|L([^;]+);)$/.exec(descriptor) ?? [];
  if (element === undefined || brackets.length > MOST_DIMENSIONS) return undefined;
  if (className === undefined) return { dimensions: brackets.length, element };
  return isClassName(className) ? { dimensions: brackets.length, element, className } : undefined;
}

export function isReturnType(descriptor: string): boolean {
  return descriptor === 'V' || parseFieldType(descriptor) !== undefined;
}

/** A bracketed list with nothing after it, such as `(IZ)`. */
export function parseArguments(descriptor: string): string[] | undefined {
  return parseMethodType(`${descriptor}V`)?.parameters;
}

export function parseMethodType(descriptor: string): MethodType | undefined {
  if (!descriptor.startsWith('(')) return undefined;
  const nextType = /\[*(?:[BCDFIJSZ]|L[^;]+;)/y;
  const parameters: string[] = [];
  nextType.lastIndex = 1;
  while (descriptor[nextType.lastIndex] !== ')') {
    const parameter = nextType.exec(descriptor)?.[0];
    if (parameter === undefined || !parseFieldType(parameter)) return undefined;
    parameters.push(parameter);
  }
  const returns = descriptor.slice(nextType.lastIndex + 1);
  return isReturnType(returns) ? { parameters, returns } : undefined;
}

/** An object or an array. */
export function isReference(descriptor: string): boolean {
  return descriptor.startsWith('L') || descriptor.startsWith('[');
}

/** How many of a method's local variable slots a value of this type takes. */
export function slotSize(descriptor: string): number {
  if (descriptor === 'V') return 0;
  return descriptor === 'J' || descriptor === 'D' ? 2 : 1;
}
