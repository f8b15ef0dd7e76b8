import type { Id } from '../../../../../core/ids.ts';
import { commentLines, isPlainName, quote } from '../../../../../source/kotlin/writing.ts';
import { itemId } from '../../../../../world/world.ts';
import type { Annotated, Branch, Card, Dialogue, Line, Link, Menu, Statement } from '../../../model.ts';
import { USUAL_FACE } from '../../../play/faces.ts';
import type { Declarations } from './declarations.ts';
import { type ExpressionWriter, Unwritable, writeId } from '../../../../../source/expression-writer.ts';
import { block, bodyAfter, callWithBlock, groupsOf, handwritten, type Lines, shortBlock } from './lines.ts';
import { stagesOf } from './stages.ts';

/** In characters of source. The JVM allows a method 64 KB, and our densest code makes under 4 bytes a character. */
const METHOD_BUDGET = 12_000;
const END = 'closeMessage()';

/** The code that starts another dialogue at an entry, if the export has it. */
export type ConstructDialogue = (dialogue: Id, entry: Id) => string | undefined;

/** Writes the body of each card's function. */
export class CardWriter {
  private readonly dialogue: Dialogue;
  private readonly declarations: Declarations;
  private readonly expressions: ExpressionWriter;
  private readonly construct: ConstructDialogue;

  constructor(dialogue: Dialogue, declarations: Declarations, construct: ConstructDialogue) {
    this.dialogue = dialogue;
    this.declarations = declarations;
    this.expressions = declarations.expressions;
    this.construct = construct;
  }

  /** The function runs before any of the card is shown, so what reads a value further down waits in a `then`. */
  card({ statements, exit }: Card): Lines {
    const steps = statements.map((statement, index) => annotated(statement, () => this.step(statement, index > 0)));
    const mustWait = statements.length > 0;
    const ending = orEnd(() => {
      if (exit.type === 'go') return waiting(mustWait && exit.link.type === 'computed', this.link(exit.link));
      if (exit.type === 'branch') return this.branch(exit, mustWait);
      return waiting(mustWait && hasValues(exit.title), this.menu(exit));
    });
    return withinMethodLimit([...steps, ending]);
  }

  link(link: Link): Lines {
    switch (link.type) {
      case 'card': {
        const stage = this.dialogue.cards[link.card] && stagesOf(this.dialogue).names.get(link.card);
        return [stage ? `jump(${quote(stage)})` : END];
      }
      case 'entry': {
        const dialogue = this.construct(link.dialogue, link.entry);
        return [dialogue ? `jump(${dialogue})` : END];
      }
      case 'computed':
        return [`jump(${this.expressions.expression(link.expression, 'text')})`];
      case 'end':
        return link.actions.length > 0 ? shortBlock('closeMessage', this.actions(link.actions)) : [END];
      case 'none':
        return [END];
    }
  }

  private step(statement: Statement, mustWait: boolean): Lines {
    const { condition } = statement;
    if (statement.type === 'action') {
      const action = this.actions([statement.action]);
      return shortBlock('then', condition ? block(this.test(condition), action) : action);
    }
    const { speaker, text } = statement;
    const caption = speaker.kind === 'item' ? speaker.title : speaker.kind === 'plain' ? speaker.continueText : '';
    const readsValues = Boolean(condition) || hasValues(text) || hasValues(caption);
    return waiting(mustWait && readsValues, this.onlyIf(condition, this.line(statement)));
  }

  private line(line: Line): Lines {
    const call = `${line.speaker.kind}Line(${this.lineArguments(line).join(', ')})`;
    return line.actions.length > 0 ? shortBlock(call, this.actions(line.actions)) : [call];
  }

  private lineArguments({ speaker, text }: Line): string[] {
    const message = this.expressions.template(text);
    switch (speaker.kind) {
      case 'npc':
        return [this.declarations.npcProperty(speaker.npc ?? this.dialogue.npc), message, ...this.face(speaker)];
      case 'player':
        return [message, ...this.face(speaker)];
      case 'item':
        return [
          writeId(itemId(this.declarations.world, speaker.item)),
          this.expressions.template(speaker.title),
          message,
        ];
      case 'plain': {
        const { continueText } = speaker;
        if (continueText === undefined) return [message];
        return [message, `continueText = ${continueText === null ? 'null' : this.expressions.template(continueText)}`];
      }
    }
  }

  private face({ expression = USUAL_FACE }: { expression?: string }): string[] {
    if (expression === USUAL_FACE || !isPlainName(expression)) return [];
    this.declarations.addImport('com.ruse.world.content.dialogue.DialogueExpression');
    return [`DialogueExpression.${expression}`];
  }

  private menu({ title, actions, options, fallback }: Menu): Lines {
    const settings = [
      title === undefined ? [] : [`title = ${this.expressions.template(title)}`],
      actions.length === 0 ? [] : shortBlock('action =', this.actions(actions)),
      fallback ? shortBlock('fallback =', this.link(fallback)) : [],
    ].filter((lines) => lines.length > 0);
    const offers = options.map((option) =>
      annotated(option, () =>
        this.onlyIf(
          option.condition,
          shortBlock(`option(${this.expressions.template(option.text)})`, this.link(option.link)),
        ),
      ),
    );
    return callWithBlock('menu', settings, withinMethodLimit(offers));
  }

  private branch({ arms, otherwise }: Branch, mustWait: boolean): Lines {
    const cases = arms.map((arm) => [
      ...commentLines(arm.comment),
      // An arm with no condition yet always holds.
      ...bodyAfter(`${this.expressions.expression(arm.condition || 'true', 'boolean')} ->`, this.link(arm.link)),
    ]);
    const groups = groupsOf([...cases, bodyAfter('else ->', this.link(otherwise))], lengthOf, METHOD_BUDGET);
    // Every arm jumps or closes, so a later group is reached only when no arm of the earlier ones held.
    return groups.flatMap((group) => waiting(mustWait || groups.length > 1, block('when', group.flat())));
  }

  private actions(actions: string[]): Lines {
    return actions.flatMap((action) => handwritten(this.expressions.action(action)));
  }

  private onlyIf(condition: string | undefined, body: Lines): Lines {
    return condition ? bodyAfter(this.test(condition), body) : body;
  }

  private test(condition: string): string {
    return `if (${this.expressions.expression(condition, 'boolean')})`;
  }
}

function hasValues(template: string | null | undefined): boolean {
  return template?.includes('{') ?? false;
}

function waiting(mustWait: boolean, step: Lines): Lines {
  return mustWait ? shortBlock('then', step) : step;
}

function annotated({ comment }: Annotated, write: () => Lines): Lines {
  return [...commentLines(comment), ...orEnd(write)];
}

/** The preview ends at broken content, and so does an export that was forced. */
function orEnd(write: () => Lines): Lines {
  try {
    return write();
  } catch (error) {
    if (!(error instanceof Unwritable)) throw error;
    return ['// What belongs here has an error, which the studio lists.', END];
  }
}

/** Each `then` compiles to a method of its own. */
function withinMethodLimit(steps: Lines[]): Lines {
  const groups = groupsOf(steps, lengthOf, METHOD_BUDGET);
  return groups.flatMap((group) => waiting(groups.length > 1, group.flat()));
}

function lengthOf(lines: Lines): number {
  return lines.reduce((sum, line) => sum + line.length, 0);
}
