import type { SavedForm } from '../../core/decode.ts';

/** Each is a line of Java, and of neither Kotlin, Lua nor JSON. Several, so that a damaged file still shows one. */
const SIGNS = [
  /^[ \t]*(?:package|import(?: static)?) [\w.*]+[ \t]*;/m,
  /^[ \t]*(?:\w+ ){0,3}(?:class|interface) \w+\s+(?:extends|implements)\s+[A-Za-z]/m,
  /^[ \t]*(?:\w+ ){0,3}(?:static (?:final )?|void )[\w.<>, [\]]{1,200}[=(]/m,
  /^[ \t]*(?:\w+ ){0,3}(?:class|interface|enum) \w+\s*\{[^{}]{0,2000};/m,
];
/** Kotlin allows semicolons, and a Lua script or a Yarn file may quote Java. */
const OTHER_LANGUAGE =
  /^[ \t]*(?:(?:\w+ ){0,3}(?:fun [\w.]+ ?\(|va[lr] \w+ ?:|val \w+ =)|local (?:function \w+\(|\w+ =)|===[ \t]*$)/m;

export function looksLikeJava(text: string): boolean {
  return SIGNS.some((sign) => sign.test(text)) && !OTHER_LANGUAGE.test(text.replace(/\/\*[^]*?(?:\*\/|$)/g, ''));
}

export function javacFault(form: SavedForm): string {
  return form === 'not Unicode'
    ? 'a build that reads UTF-8 cannot read that character'
    : 'the Java compiler rejects it';
}
