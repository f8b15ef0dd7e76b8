import { showAsJava, typeContextOf } from '../../../../content/hooks/java-types.ts';
import { has, type Member } from '../../../../source/class-file/facts.ts';
import type { Reading } from '../state.ts';

export const isMethod = ({ descriptor }: Pick<Member, 'descriptor'>): boolean => descriptor.startsWith('(');

/** As Java declares it: `static int cz`, or `void a(int, int)`. */
export function declarationOf(
  member: Omit<Member, 'access'> & { access?: number },
  { document, outline }: Reading,
): string {
  const { name, descriptor, access = 0 } = member;
  // A member without modifiers is an accessor's, whose types are the API's own.
  const context = typeContextOf(document, outline, 'callbacks', member.access === undefined ? 'calldesc' : 'desc');
  const modifiers = (['private', 'static', 'final'] as const).filter((flag) => has({ access }, flag));
  const end = descriptor.indexOf(')') + 1;
  const args = isMethod(member) ? showAsJava(descriptor.slice(0, end), 'arguments', context) : '';
  return [...modifiers, showAsJava(descriptor.slice(end), 'type', { ...context, allowsVoid: true }), name + args].join(
    ' ',
  );
}
