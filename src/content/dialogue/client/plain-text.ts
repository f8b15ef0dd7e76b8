import { LAST_GLYPH } from './font.ts';
import { COLOUR_TAGS } from './markup.ts';

const LOOK_ALIKES: [RegExp, string][] = [
  [/[‘’‚‛′]/, "'"],
  [/[“”„‟″]/, '"'],
  [/[‐-―−]/, '-'],
  [/•/, '*'],
  [/€/, 'EUR'],
  [/œ/, 'oe'],
  [/Œ/, 'OE'],
  [/ł/, 'l'],
  [/Ł/, 'L'],
];

export function isDrawable(character: string): boolean {
  return character.charCodeAt(0) <= LAST_GLYPH;
}

/** What the client's font can draw in place of a character; empty when nothing comes close. */
export function standInFor(character: string): string {
  const known = LOOK_ALIKES.find(([pattern]) => pattern.test(character));
  return known?.[1] ?? Array.from(character.normalize('NFKD')).filter(isDrawable).join('');
}

/** Rewrites `<col=rrggbb>`, which dialogues do not understand, as the nearest tag that they do. */
export function withColourTags(text: string): string {
  return text.replace(/<col=([^<>]*)>/gi, (_, hex: string) => `@${nearestTag(hex)}@`).replace(/<\/col>/gi, '@bla@');
}

function nearestTag(hex: string): string {
  const channels = (colour: string): number[] =>
    [16, 8, 0].map((shift) => (parseInt(colour.replace('#', ''), 16) >> shift) & 0xff);
  const wanted = channels(hex);
  const distance = (colour: string): number =>
    Math.hypot(...channels(colour).map((value, index) => value - (wanted[index] ?? 0)));
  return [...COLOUR_TAGS].reduce((best, tag) => (distance(tag[1]) < distance(best[1]) ? tag : best))[0];
}
