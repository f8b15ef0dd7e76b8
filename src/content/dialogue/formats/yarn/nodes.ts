import type { Complain, Located } from './faults.ts';
import { LineReader } from './lines.ts';
import { commentIn, type SourceLine } from './tokens.ts';

export interface Header extends Located {
  key: string;
  value: string;
}

export interface YarnNode extends Located {
  title: Header;
  /** All but the title. */
  headers: Header[];
  comments: string[];
  /** Read when asked for, as holding the lines of thousands of nodes at once keeps the garbage collector busy. */
  readBody: () => SourceLine[];
}

const HEADER = /^([\p{L}_][\p{L}\p{N}_.-]*)\s*:\s*/u;

export function isTitle(text: string): boolean {
  return /^[\p{L}_][\p{L}\p{N}_]*$/u.test(text);
}

export function nodesIn(text: string, complain: Complain): YarnNode[] {
  const nodes: YarnNode[] = [];
  let headers: Header[] = [];
  let comments: string[] = [];
  let body: YarnNode['readBody'] | undefined;
  let first: SourceLine | undefined;
  const close = (end: number, opening: Located): void => {
    const title = headers.find(({ key }) => key === 'title') ?? { ...opening, key: 'title', value: '' };
    title.value = title.value.replace(/\/\/(.*)/, (_, comment: string) => (comments.push(comment.trim()), '')).trim();
    title.span = { start: title.span.start, end: title.span.start + title.value.length };
    if (title.value === '')
      complain('syntax', 'This node has no title. Begin it with a line such as “title: Start”.', title);
    else if (!isTitle(title.value.replaceAll('.', '_')))
      complain('syntax', 'A title is one word of letters, digits and underscores, and begins with a letter.', title);
    const others = headers.filter((header) => header !== title);
    for (const header of others)
      if (header.key === 'title')
        complain('syntax', 'This node already has a title. Is its --- or === missing?', header);
    const span = { start: opening.span.start, end };
    nodes.push({ line: title.line, span, title, headers: others, comments, readBody: body ?? (() => []) });
    headers = [];
    comments = [];
    body = first = undefined;
  };
  const lines = new LineReader(text);
  for (let line = lines.next(); line; line = lines.next()) {
    if (body && first) {
      close(line.span.end, first);
      const rest = line.text.replace(/^=+\s*/, '');
      if (rest !== '') comments.push(commentIn(rest));
    } else if (line.text.startsWith('//') || line.text.startsWith('#')) comments.push(commentIn(line.text));
    else if (line.text.startsWith('---')) {
      first ??= line;
      body = lines.passUntil('===');
    } else if (line.text !== '') {
      const [lead, key] = HEADER.exec(line.text) ?? [];
      if (lead === undefined || key === undefined) {
        complain('syntax', 'Expected a header such as “title: Start”, or the --- that begins a node’s lines.', line);
        comments.push(line.text);
        continue;
      }
      first ??= line;
      const span = { start: line.span.start + lead.length, end: line.span.end };
      headers.push({ key, value: line.text.slice(lead.length).trimEnd(), line: line.line, span });
    }
  }
  if (first) {
    complain('syntax', `This node has no ${body ? '=== at its end' : '--- after its headers'}.`, first);
    close(text.length, first);
  }
  const last = nodes.at(-1);
  if (last) last.comments = last.comments.concat(comments);
  return nodes;
}
