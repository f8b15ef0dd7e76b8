import type { Id } from '../../../../core/ids.ts';
import { isSameJson } from '../../../../core/same.ts';
import { toCard, toEnd } from '../../build.ts';
import type { Annotated, Branch, Card, Link, Menu, Statement } from '../../model.ts';
import { KEYWORD, printCommand } from './commands.ts';
import { printExpression } from './expressions.ts';
import { isPlainComment, printHeaders } from './headers.ts';
import { canRunOut, fixedSequel, type Seat } from './nesting.ts';
import { type Cast, printSpeech, printText } from './speakers.ts';
import { frameTags, ownTags, tag } from './tags.ts';

export interface Setting {
  seats: ReadonlyMap<Id, Seat>;
  titles: ReadonlyMap<Id, string>;
  cast: Cast;
  /** The title that a jump to an entry names, and whether the title alone says which entry. */
  titleOfEntry(link: Link & { type: 'entry' }): { title: string; isEnough: boolean } | undefined;
  /** Whether a jump to this title would find something. */
  isKnown(title: string): boolean;
}

export interface PrintedNode {
  /** With the comment above them. */
  headers: string[];
  body: string[];
  /** In the order in which reading makes them. */
  cards: Card[];
}

const INDENT = '    ';

export function joinNode({ headers, body }: Omit<PrintedNode, 'cards'>): string {
  return `${[...headers, '---', ...body, '==='].join('\n')}\n`;
}

export function printNode(card: Card, entries: readonly string[], setting: Setting): PrintedNode {
  const printer = new BodyPrinter(setting);
  printer.block(card, toEnd(), '');
  const headers = [...commentLines(card), ...printHeaders(card, setting.titles.get(card.id) ?? '', entries)];
  return { headers, body: printer.lines, cards: printer.cards };
}

function commentLines({ comment }: Annotated): string[] {
  return comment !== undefined && isPlainComment(comment)
    ? comment.split('\n').map((line) => (line ? `// ${line}` : '//'))
    : [];
}

function annotationTags({ comment, tags }: Annotated): string[] {
  return [...ownTags(tags), ...(comment === undefined || isPlainComment(comment) ? [] : [tag('comment', comment)])];
}

const hashed = (tags: readonly string[]): string => tags.map((text) => ` #${text}`).join('');
const guard = (condition: string | undefined): string =>
  condition === undefined ? '' : ` <<if ${printExpression(condition)}>>`;

/** Yarn takes a condition after a line, but it would not cover a command. */
const needsBlock = (row: Statement): boolean => row.type === 'action' || row.actions.length > 0;

class BodyPrinter {
  readonly lines: string[] = [];
  readonly cards: Card[] = [];
  private readonly setting: Setting;

  constructor(setting: Setting) {
    this.setting = setting;
  }

  /** `onward` is where falling out of the block leads. */
  block(first: Card, onward: Link, indent: string): void {
    for (let seat = this.setting.seats.get(first.id); seat; seat = seat.sequel) {
      const { card, sequel } = seat;
      const { exit } = card;
      this.cards.push(card);
      for (const row of card.statements) this.statement(row, indent);
      if (exit.type === 'go') {
        if (seat.parent) this.comment(card, indent);
        return this.link(exit.link, onward, indent);
      }
      const next = sequel ? toCard(sequel.card) : (fixedSequel(card) ?? this.sharedJump(seat) ?? onward);
      if (exit.type === 'branch') this.branch(exit, next, indent);
      else this.menu(exit, next, indent);
      if (!sequel) this.link(next, onward, indent);
      else if (exit.type === 'menu' && sequel.card.statements.length === 0 && sequel.card.exit.type === 'menu')
        this.lines.push('');
    }
  }

  /** A jump that "otherwise" shares with an arm is written once, after the branch. */
  private sharedJump({ card: { exit }, isOpen }: Seat): Link | undefined {
    if (exit.type !== 'branch' || isOpen) return undefined;
    const isShared = exit.arms.some(({ link }) => {
      const last = this.bodyAt(link)?.exit;
      return last?.type === 'go' && isSameJson(last.link, exit.otherwise);
    });
    return isShared ? exit.otherwise : undefined;
  }

  private bodyAt(link: Link): Card | undefined {
    const seat = link.type === 'card' ? this.setting.seats.get(link.card) : undefined;
    return seat?.parent && !seat.isSequel ? seat.card : undefined;
  }

  private body(link: Link, onward: Link, indent: string): void {
    const card = this.bodyAt(link);
    if (card) this.block(card, onward, indent + INDENT);
    else this.link(link, onward, indent + INDENT);
  }

  private statement(row: Statement, outer: string): void {
    this.comment(row, outer);
    const condition = needsBlock(row) ? row.condition : undefined;
    const indent = condition === undefined ? outer : outer + INDENT;
    if (condition !== undefined) this.command(`if ${printExpression(condition)}`, [], outer);
    if (row.type === 'action') this.action(row.action, annotationTags(row), indent);
    else {
      const { written, tags } = printSpeech(row, this.setting.cast);
      const all = [
        ...tags,
        ...frameTags(row.json),
        ...(row.actions.length > 0 ? ['at_once'] : []),
        ...annotationTags(row),
      ];
      this.lines.push(indent + written + (needsBlock(row) ? '' : guard(row.condition)) + hashed(all));
      for (const action of row.actions) this.action(action, [], indent + INDENT);
    }
    if (condition !== undefined) this.command('endif', [], outer);
  }

  private menu(menu: Menu, next: Link, indent: string): void {
    const { title, fallback, actions, options } = menu;
    const isImplied = canRunOut(menu) && !isSameJson(fallback, toEnd());
    const tags = ['menu', ...(fallback && !isImplied ? ['fallback'] : []), ...frameTags(menu.json)];
    if (title !== undefined) {
      const head = printText({ text: title });
      this.lines.push(indent + head.written + hashed([...tags, ...head.tags]));
    } else if (tags.length > 1 || actions.length > 0 || options.length === 0) this.mark(tags, indent);
    for (const action of actions) this.action(action, [], indent + INDENT);
    for (const option of options) {
      const { written, tags: own } = printText(option);
      this.comment(option, indent);
      this.lines.push(`${indent}-> ${written}${guard(option.condition)}${hashed([...own, ...annotationTags(option)])}`);
      this.body(option.link, next, indent);
    }
  }

  private branch({ arms, otherwise }: Branch, next: Link, indent: string): void {
    for (const [index, arm] of arms.entries()) {
      this.comment(arm, indent);
      this.command(`${index === 0 ? 'if' : 'elseif'} ${printExpression(arm.condition)}`, annotationTags(arm), indent);
      this.body(arm.link, next, indent);
    }
    const [only, ...others] = (arms.length === 1 && arms[0] && this.bodyAt(arms[0].link)?.statements) || [];
    // Without an else, this would be read as the condition of that one row.
    const looksGuarded = only && others.length === 0 && needsBlock(only) && only.condition === undefined;
    if (arms.length === 0) this.command('if true', ['otherwise'], indent);
    else if (looksGuarded || !isSameJson(otherwise, next)) this.command('else', [], indent);
    this.body(otherwise, next, indent);
    this.command('endif', [], indent);
  }

  private link(link: Link, onward: Link, indent: string): void {
    if (isSameJson(link, onward)) return;
    const { setting } = this;
    switch (link.type) {
      case 'none':
        return this.command('stop', ['unlinked'], indent);
      case 'end':
        if (link.actions.length > 0) this.mark(['closing'], indent);
        for (const action of link.actions) this.action(action, [], indent + INDENT);
        return this.command('stop', [], indent);
      case 'card': {
        const title = setting.titles.get(link.card);
        return title
          ? this.command(`jump ${title}`, [], indent)
          : this.command('stop', [tag('missing', link.card)], indent);
      }
      case 'entry': {
        const target = setting.titleOfEntry(link);
        const tags = target?.isEnough ? [] : [tag('link', `${link.dialogue}/${link.entry}`)];
        return this.command(target ? `jump ${target.title}` : 'stop', tags, indent);
      }
      case 'computed': {
        const title = /^"([\p{L}_][\p{L}\p{N}_]*)"$/u.exec(link.expression)?.[1];
        const isUnwritten = title !== undefined && !setting.isKnown(title);
        return this.command(`jump ${isUnwritten ? title : `{${printExpression(link.expression)}}`}`, [], indent);
      }
    }
  }

  private action(action: string, own: readonly string[], indent: string): void {
    const { inside, tags } = printCommand(action);
    this.command(inside, [...tags, ...own], indent);
  }

  /** Yarn allows no tags after its own statements, so theirs go above them. */
  private command(inside: string, tags: readonly string[], indent: string): void {
    const takesTags = inside === 'stop' || !KEYWORD.test(inside);
    if (!takesTags && tags.length > 0) this.mark(tags, indent);
    this.lines.push(`${indent}<<${inside}>>${takesTags ? hashed(tags) : ''}`);
  }

  private mark(tags: readonly string[], indent: string): void {
    this.lines.push(`${indent}//${hashed(tags).trimStart()}`);
  }

  private comment(owner: Annotated, indent: string): void {
    for (const line of commentLines(owner)) this.lines.push(indent + line);
  }
}
