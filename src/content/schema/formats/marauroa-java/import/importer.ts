import { javacFault, looksLikeJava } from '../../../../../source/java/recognise.ts';
import type { Importer } from '../../../../format.ts';
import { exportedName } from './own-export.ts';

const DEFINES = /\bnew\s+(?:[\w.]+\.)?RPClass\s*\(|\bextends\s+RPClass\b/;
const ADDS =
  /\b(?:add(?:Attribute|StaticAttribute|RPSlot|RPEvent|RPLink)|isA)\s*\(|\badd\s*\([\w.\s]*\b(?:ATTRIBUTE|RP[A-Z]+|STATIC)\b/;

function holdsClasses(text: string): boolean {
  if (exportedName(text) !== undefined) return true;
  return /\bRPClass\b/.test(text) && (DEFINES.test(text) || ADDS.test(text));
}

export const importer: Importer = {
  label: 'Marauroa classes in Java',
  recognises: (text) => holdsClasses(text) && looksLikeJava(text),
  engineFault: javacFault,
  borrows(taken) {
    const isJava = ({ text }: { text: string }): boolean => !/^\s*[<{[]/.test(text) && looksLikeJava(text);
    // Any of the others may hold a constant, or the order of registration.
    return taken.some((file) => holdsClasses(file.text) && isJava(file)) ? taken.filter(isJava) : [];
  },
  load: async () => (await import('./read.ts')).read,
};
