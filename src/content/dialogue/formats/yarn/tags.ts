import { isId } from '../../../../core/ids.ts';
import type { JsonEntry, Link } from '../../model.ts';

/** The tags that stand for parts of the model. A writer's own tag of such a name is wrapped in `#tag:`. */
const RESERVED =
  /^(?:tag|comment|written|verbatim|expression|npc|player|item|continue|no_continue|frame|kept|at_once|menu|fallback|otherwise|closing|unlinked|missing|link|server)(?::|$)/;

/** Writes each matching UTF-16 unit as `%XX`, or `%uXXXX`. */
export function percentEncoded(text: string, unsafe: RegExp): string {
  return text.replace(unsafe, (character) => {
    const digits = character.charCodeAt(0).toString(16).toUpperCase();
    return digits.length > 2 ? `%u${digits.padStart(4, '0')}` : `%${digits.padStart(2, '0')}`;
  });
}

export function percentDecoded(text: string): string {
  return text.replace(/%(?:u([\dA-F]{4})|([\dA-F]{2}))/g, (_, long: string | undefined, short: string) =>
    String.fromCharCode(parseInt(long ?? short, 16)),
  );
}

/** Yarn ends a tag at a space, `#`, `$` or `<`. */
export function tag(name: string, value: string | number): string {
  return `${name}:${percentEncoded(String(value), /[%+#$<\p{Cc}\p{Cs}]|[^\S ]|\/(?=\/)/gu).replaceAll(' ', '+')}`;
}

export function isPlainTag(text: string): boolean {
  return /^[^\s#$<\p{Cc}\p{Cs}]+$/u.test(text) && !text.includes('//');
}

export function ownTags(tags: readonly string[] = []): string[] {
  return tags.map((text) => (isPlainTag(text) && !RESERVED.test(text) ? text : tag('tag', text)));
}

export function frameTags(json: JsonEntry | undefined): string[] {
  if (!json) return [];
  const kept = json.kept?.map(
    ({ key, json: value }) => `${tag('kept', key).replaceAll('=', '%3D')}=${tag('', value).slice(1)}`,
  );
  return [tag('frame', json.id), ...(kept ?? [])];
}

const valueIn = (text: string): string => percentDecoded(text.replaceAll('+', ' '));

/** The tags of one line. Each is taken out as it is understood, and the rest are the writer's own. */
export class Tags {
  private readonly left: string[];

  constructor(written: readonly string[]) {
    this.left = [...written];
  }

  flag(name: string): boolean {
    const index = this.left.indexOf(name);
    return index >= 0 && this.left.splice(index, 1).length > 0;
  }

  value(name: string): string | undefined {
    const written = this.take(name);
    return written === undefined ? undefined : valueIn(written);
  }

  number(name: string): number | undefined {
    const written = this.take(name, (text) => text !== '' && Number.isFinite(Number(valueIn(text))));
    return written === undefined ? undefined : Number(valueIn(written));
  }

  link(): (Link & { type: 'entry' }) | undefined {
    const written = this.value('link');
    if (written === undefined) return undefined;
    const [dialogue = '', entry = ''] = written.split('/');
    return isId(dialogue) && isId(entry) ? { type: 'entry', dialogue, entry } : undefined;
  }

  frame(): JsonEntry | undefined {
    const id = this.number('frame');
    if (id === undefined) return undefined;
    const kept = [];
    for (let pair = this.take('kept'); pair !== undefined; pair = this.take('kept')) {
      const [key = '', ...json] = pair.split('=');
      kept.push({ key: valueIn(key), json: valueIn(json.join('=')) });
    }
    return kept.length > 0 ? { id, kept } : { id };
  }

  rest(): string[] {
    return this.left.map((text) => (text.startsWith('tag:') ? valueIn(text.slice(4)) : text));
  }

  private take(name: string, fits: (value: string) => boolean = () => true): string | undefined {
    if (this.left.length === 0) return undefined;
    const index = this.left.findIndex((text) => text.startsWith(`${name}:`) && fits(text.slice(name.length + 1)));
    return index < 0 ? undefined : this.left.splice(index, 1)[0]?.slice(name.length + 1);
  }
}
