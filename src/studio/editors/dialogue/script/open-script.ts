import { printScript, type ScriptReading } from '../../../../content/dialogue/formats/yarn/script.ts';
import { type Dialogue, findDialogue } from '../../../../content/dialogue/model.ts';
import type { Id } from '../../../../core/ids.ts';
import type { Project } from '../../../../project/project.ts';
import { amend, commit, useStudio } from '../../../store/studio.ts';
import { Retyping, withUnfinished } from './retyping.ts';
import { type ReadText, readableTextOf, unfinishedTextOf } from './script-text.ts';

/** Work that takes longer than this waits for a pause in the typing. */
const QUICK_MS = 25;
const PAUSE_MS = 400;
const SHORT_TEXT = 10_000;

const nextTask = (): Promise<void> => new Promise((resolve) => setTimeout(resolve));

const memories = new Map<Id, Retyping>();

/** One dialogue's script while it shows. It keeps the text and the project in step, both ways. */
export class OpenScript {
  /** For the providers that Monaco calls. */
  static current: OpenScript | undefined;

  readonly id: Id;
  /** Called when work that was put off is done. */
  onCaughtUp: (() => void) | undefined;
  private readonly retyping: Retyping;
  private shown: { project?: Project; text: string; reading?: ScriptReading } = { text: '' };
  /** The last readable text, and the dialogue that it stands for. */
  private readable: (ReadText & { stored: string | undefined; inputs: unknown[] }) | undefined;
  private isSlow = false;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(id: Id) {
    this.id = id;
    this.retyping = memories.get(id) ?? new Retyping();
    memories.set(id, this.retyping);
  }

  get dialogue(): Dialogue | undefined {
    return findDialogue(useStudio.getState().project, this.id);
  }

  get shownText(): string {
    return this.shown.text;
  }

  /** Of the text that shows. Undefined while that waits to be read. */
  get reading(): ScriptReading | undefined {
    return this.shown.reading;
  }

  /** Does the work of the first `text` in parts, between which the page answers. */
  async prepare(): Promise<void> {
    await nextTask();
    if (this.dialogue) printScript(this.dialogue, useStudio.getState().project);
    await nextTask();
    this.text();
    await nextTask();
  }

  /** With `canWait`, a slow script trails the edits made elsewhere. `catchUp` must then come before any typing. */
  text(canWait = false): string {
    const { project } = useStudio.getState();
    const { dialogue } = this;
    if (!dialogue || project === this.shown.project) return this.shown.text;
    if (dialogue.unfinished !== undefined) {
      this.shown = { project, text: unfinishedTextOf(dialogue, this.readableText(dialogue, project)) };
      // Undo or a reload may bring back text that was never read, and a change elsewhere may have mended it.
      this.later();
    } else if (canWait && this.isSlow) this.later();
    else this.shown = { project, ...this.timed(() => this.readableText(dialogue, project)) };
    return this.shown.text;
  }

  type(text: string): void {
    const { project } = useStudio.getState();
    const { dialogue } = this;
    if (!dialogue) return;
    // Text that waits is in the project like any unfinished text, and so is saved.
    if (this.isSlow) this.later();
    const next = this.isSlow
      ? { project: withUnfinished(project, dialogue, text, this.readable?.text) }
      : this.timed(() => this.read(project, dialogue, text));
    this.shown = { ...next, text };
    commit('Edit the script', next.project, `script of ${this.id}`);
  }

  /** Does now whatever was put off. */
  catchUp(): void {
    if (this.timer === undefined) return;
    const text = this.text();
    clearTimeout(this.timer);
    this.timer = undefined;
    const { project } = useStudio.getState();
    const { dialogue } = this;
    if (dialogue?.unfinished !== undefined) {
      const next = this.timed(() => this.read(project, dialogue, text));
      this.shown = { text, reading: next.reading, project: next.reading.dialogue ? next.project : project };
      if (next.reading.dialogue) amend(next.project);
    }
    this.onCaughtUp?.();
  }

  close(): void {
    this.onCaughtUp = undefined;
    this.catchUp();
    this.retyping.rest();
  }

  private later(): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.catchUp(), PAUSE_MS);
  }

  private read(project: Project, dialogue: Dialogue, text: string): ReturnType<Retyping['take']> {
    const last = this.readableText(dialogue, project);
    const next = this.retyping.take(project, dialogue, last, text);
    const read = next.reading.dialogue && findDialogue(next.project, this.id);
    if (read) this.readable = { text, reading: next.reading, stored: text, inputs: inputsOf(read, next.project) };
    return next;
  }

  private readableText(dialogue: Dialogue, project: Project): ReadText {
    const inputs = inputsOf(dialogue, project);
    const known = this.readable;
    const isCurrent =
      known?.inputs.length === inputs.length &&
      inputs.every((input, index) => input === known.inputs[index]) &&
      // The first edit stores the text that was printed, which changes nothing.
      [known.stored, known.text].includes(dialogue.script);
    if (isCurrent) return known;
    this.readable = { ...readableTextOf(dialogue, project), stored: dialogue.script, inputs };
    return this.readable;
  }

  private timed<Result>(work: () => Result): Result {
    const start = performance.now();
    const result = work();
    // A short script is never put off for one slow moment, such as the first.
    this.isSlow = performance.now() - start > QUICK_MS && (this.readable?.text.length ?? 0) > SHORT_TEXT;
    return result;
  }
}

/** All that a dialogue's readable text depends on, besides its stored script. */
function inputsOf(
  { unfinished: _typed, script: _stored, ...dialogue }: Dialogue,
  { documents, ...shared }: Project,
): unknown[] {
  const others = Object.values(documents).filter(({ id }) => id !== dialogue.id);
  return [...Object.values(dialogue), ...Object.values(shared), ...others];
}
