import { KEYWORDS, parseMethodType } from '../../../source/class-file/descriptor.ts';

export function simpleName(className: string): string {
  return className.slice(className.lastIndexOf('/') + 1);
}

export function typeName(descriptor: string): string {
  const element = descriptor.replace(/^\[+/, '');
  return (KEYWORDS.get(element) ?? simpleName(element.slice(1, -1))) + '[]'.repeat(descriptor.length - element.length);
}

/** As Java declares it: `void act(int)`. */
export function methodName(name: string, descriptor: string): string {
  const type = parseMethodType(descriptor);
  return type ? `${typeName(type.returns)} ${name}(${type.parameters.map(typeName).join(', ')})` : name + descriptor;
}

const MOST_LISTED = 4;

export function listed(items: string[]): string {
  const rest = items.length - MOST_LISTED;
  return items.slice(0, MOST_LISTED).join(', ') + (rest > 0 ? ` and ${rest} more` : '');
}

/** The verifier does not tell these apart. */
export function isIntLike(descriptor: string): boolean {
  return /^[ZBCSI]$/.test(descriptor);
}
