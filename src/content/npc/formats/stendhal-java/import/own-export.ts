// What our own export says in comments and stand-ins, so that it comes back as it left.
import type { JavaClass } from '../../../../../source/java/classes.ts';
import { findVariable } from '../../../../../source/java/scope.ts';
import { commentBeside, type JavaFile, nameOf, simpleName, sourceOf } from '../../../../../source/java/tree.ts';
import type { Written } from '../../../../../source/java/values.ts';
import { ENGINE_STATES, stateLabel } from '../../../play/states.ts';
import { STATES } from './engine.ts';

export function zoneOf({ text }: JavaFile): string | undefined {
  const attribute = /(?:<|&lt;)zone name="([^"\n]*)"/.exec(text)?.[1];
  return attribute?.replace(/&#(\d{1,6});/g, (_, code: string) => String.fromCodePoint(Number(code)));
}

/** A constant that stands for one of the engine's states gives it the designer's name. By the paths of the files. */
export function stateNamesIn(classes: readonly JavaClass[]): Map<string, Map<string, string>> {
  const byFile = new Map<string, Map<string, string>>();
  for (const { name, type, isFinal, initial, declaration } of classes.flatMap(({ fields }) => [...fields.values()])) {
    const state = initial && isFinal && simpleName(type) === STATES && simpleName(sourceOf(initial));
    if (!state || !ENGINE_STATES.includes(state)) continue;
    const { path } = declaration.file;
    const names = byFile.get(path) ?? new Map<string, string>();
    byFile.set(path, names.set(state, commentBeside(declaration) || stateLabel(name.toUpperCase())));
  }
  return byFile;
}

const LEFT_OUT_NOTE = /\/\/ MISSING: the imported code also had this.*\r?\n((?:[ \t]*\/\/.*\r?\n)+)/;

/** The statements that an earlier import could not work out. Each ends with the line that closes its brackets. */
export function leftOutIn({ text }: JavaFile): string[] {
  const statements: string[] = [];
  let depth = 0;
  for (const line of LEFT_OUT_NOTE.exec(text)?.[1]?.trimEnd().split(/\r?\n/) ?? []) {
    const code = line.replace(/^\s*\/\/ ?/, '');
    if (code.startsWith('MISSING: ')) break;
    const goesOn = depth > 0 || /^[\s.]/.test(code);
    statements.push(goesOn && statements.length > 0 ? `${statements.pop()}\n${code}` : code);
    for (const [mark] of code.matchAll(/"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)'|\/\/.*|[(){}]/g)) {
      depth += Number(mark === '(' || mark === '{') - Number(mark === ')' || mark === '}');
    }
  }
  return statements;
}

/** A forced export writes `missingAction("Name")` for code that it cannot hold. That is no code to keep, only a name. */
export function standInName({ node, scope }: Written): string | undefined {
  const method = scope.owner.members.find(({ start, end }) => start <= node.start && node.end <= end);
  const binding = method && /^missing(?:Action|Condition)\d*$/.test(nameOf(method)) && findVariable('name', scope);
  const name = binding && 'variable' in binding && binding.variable.value;
  return typeof name === 'string' ? name : undefined;
}
