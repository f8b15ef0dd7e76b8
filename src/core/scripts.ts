// What text in Chinese, Cyrillic, Arabic and other scripts needs, to be measured and found.

const WIDE = /[\p{scx=Han}\p{scx=Hiragana}\p{scx=Katakana}\p{sc=Hangul}\p{Emoji_Presentation}\u3000\uff01-\uff60]/gu;
const WIDTHLESS = /[\p{Mn}\p{Me}\p{Cf}]/gu;
const OPENS_RIGHT_TO_LEFT = /^\P{L}*(?=\p{L})[\p{scx=Arabic}\p{sc=Hebrew}\p{sc=Syriac}\p{sc=Thaana}]/u;

/** Short vowels and the stretching stroke, which writers of Arabic put in or leave out at will. */
export const ARABIC_OPTIONAL = '[\\u064b-\\u0652\\u0670\\u0640]';
const OPTIONAL = new RegExp(ARABIC_OPTIONAL, 'g');

/** About how many Latin letters wide a text is. */
export function lettersWide(text: string): number {
  if (!/[\u0300-\uffff]/.test(text)) return text.length;
  return Array.from(text.replace(WIDTHLESS, '').replace(WIDE, '..')).length;
}

/** By its first letter, as `dir="auto"` has it. */
export function isRightToLeft(text: string): boolean {
  return OPENS_RIGHT_TO_LEFT.test(text);
}

/** For filters: the same for texts that differ only in case, in width or in how their accents are encoded. */
export function folded(text: string): string {
  return text.normalize('NFKC').toLowerCase().replace(OPTIONAL, '').replaceAll('ё', 'е').replaceAll('ς', 'σ');
}
