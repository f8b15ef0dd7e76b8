// What the export writes and the import reads back.
import { KEYWORDS } from '../../../../source/kotlin/writing.ts';

export const BASE_CLASS = 'StagedDialogue';

/** Ruse stores the levels of these skills ten times as large. */
export const TENFOLD_SKILLS = ['constitution', 'prayer'];

/** A stage for a card or entry whose own name is empty or taken. */
export function numberedStage(name: string, number: number): string {
  return name === '' ? `(#${number})` : `${name} (#${number})`;
}

export function nameInStage(stage: string): string {
  return stage.replace(/(?:^| )\(#\d+\)$/, '');
}

/** A class of one of these names would hide what the package needs, or could not be a file on Windows. */
const TAKEN_CLASS_NAMES = new RegExp(
  `^(?:${(
    `${BASE_CLASS} Dialogue(?:Action|Executor|Expression|Iterator|Manager|Message|Options|Store|Type)? ` +
    '(?:Close|Item|NPC|Option|Plain|Player)Message Animation Item NpcDefinition Player Position Skill ' +
    'Any Array Boolean Double Int List Map MutableMap String Unit Math System Jvm\\w+ Suppress Companion ' +
    'BigDecimal Collections KProperty LinkedList MathContext Random RoundingMode WeakHashMap ' +
    'Jump Option Page Screen Silent Variable Computed Part\\d+ con prn aux nul com\\d lpt\\d'
  ).replaceAll(' ', '|')})$`,
  'i',
);

export function classNameOf(title: string): string {
  const name = pascalCase(title);
  if (!/^[A-Z]/.test(name)) return `Dialogue${name || 'Untitled'}`;
  return TAKEN_CLASS_NAMES.test(name) ? `${name}Dialogue` : name;
}

/** In ASCII, since class names become file names. What has no Latin spelling is left out. */
export function pascalCase(title: string): string {
  const words =
    title
      .normalize('NFKD')
      .replace(/[\p{M}'’]/gu, '')
      .match(/\w+/g) ?? [];
  return words
    .map((word) => word.charAt(0).toUpperCase() + word.slice(1))
    .join('')
    .slice(0, 60);
}

/** What a dialogue class inherits or is given, and so must not declare. */
export const TAKEN_MEMBER_NAMES = [
  ...KEYWORDS,
  ...'player closeable queue stage name firstStage options stored store random play class com java kotlin'.split(' '),
  ...'quest then jump menu option show chance dice divide remainder variable computed'.split(' '),
];
