/** A stretch of a reply, as the game's client styles it. */
export interface Piece {
  text: string;
  /** After `#`: blue, and offered to the player as something to say. */
  keyword: boolean;
  /** After `§`: underlined. */
  item: boolean;
}

/** One mark that is still open. */
interface Span {
  style: 'keyword' | 'item';
  quoted: boolean;
  /** Directly inside a quoted span, whose closing quote ends this one too. */
  inQuotes: boolean;
}

const STYLES: Partial<Record<string, Span['style']>> = { '#': 'keyword', '§': 'item' };

/** A reply without its marks. As in the client, an escaped character is a piece of its own. */
export function piecesOf(reply: string): Piece[] {
  const pieces: Piece[] = [];
  const open: Span[] = [];
  let text = '';
  const flush = (): void => {
    const has = (style: Span['style']): boolean => open.some((span) => span.style === style);
    if (text !== '') pieces.push({ text, keyword: has('keyword'), item: has('item') });
    text = '';
  };
  for (let at = 0; at < reply.length;) {
    const span = open.at(-1);
    const character = reply.charAt(at);
    const style = STYLES[character];
    if (span && endsAt(span, reply, at)) {
      flush();
      open.pop();
      if (span.quoted) at++;
    } else if (style && style !== span?.style) {
      flush();
      const quoted = reply[at + 1] === "'";
      open.push({ style, quoted, inQuotes: span?.quoted ?? false });
      at += quoted ? 2 : 1;
    } else if (character === '\\') {
      flush();
      text = reply.charAt(at + 1);
      flush();
      at += 2;
    } else {
      text += character;
      at++;
    }
  }
  flush();
  return pieces;
}

function endsAt({ quoted, inQuotes }: Span, reply: string, at: number): boolean {
  if (reply[at] === "'") return quoted || inQuotes;
  return !quoted && /^([ \n]|[,.!?]([\t-\r ]|$))/.test(reply.slice(at, at + 2));
}

/** What a reply offers the player to say. Keywords in a row, as in "#hire a #boat", are one offer. */
export function offersOf(reply: string): string[][] {
  const offers: string[][] = [];
  let gap = '';
  for (const { text, keyword } of piecesOf(reply)) {
    const offer = offers.at(-1);
    if (!keyword) gap += text;
    else if (offer && gap === '') offer.push(`${offer.pop() ?? ''}${text}`);
    else if (offer && /^ (an? )?$/.test(gap)) offer.push(text);
    else offers.push([text]);
    if (keyword) gap = '';
  }
  return offers;
}
