// Takes a typed script into the project. Every readable keystroke is taken, so the states on the way must do no harm.
import { readScript, type ScriptReading } from '../../../../content/dialogue/formats/yarn/script.ts';
import { type Dialogue, type Entry, isDialogue, portsOf } from '../../../../content/dialogue/model.ts';
import type { Id } from '../../../../core/ids.ts';
import { isSameJson } from '../../../../core/same.ts';
import type { Project } from '../../../../project/project.ts';
import { usesOf } from '../../../../project/symbols.ts';
import { findVariable, type Variable } from '../../../../world/world.ts';
import type { ReadText } from './script-text.ts';

/** A node as it last was. */
interface KnownNode {
  dialogue: Dialogue;
  cards: Id[];
}

/** Remembers what typing took out of one dialogue, so that typing or pasting it back brings the same thing back. */
export class Retyping {
  private readonly nodes = new Map<string, KnownNode>();
  private readonly entries = new Map<string, { id: Id; index: number }>();
  private readonly removed = new Map<string, Variable>();
  /** What the project had under a name before a declaration took it. */
  private readonly displaced = new Map<string, Variable | undefined>();

  /** What has been declared so far is meant, and is no longer a name on the way to another. */
  rest(): void {
    this.displaced.clear();
  }

  /** `last` is the last readable text, which `dialogue` stands for. */
  take(
    project: Project,
    dialogue: Dialogue,
    last: ReadText,
    text: string,
  ): { project: Project; reading: ScriptReading } {
    this.remember(dialogue, last.reading);
    const reading = readScript(text, this.withReturning(dialogue, text), project);
    if (!reading.dialogue) return { project: withUnfinished(project, dialogue, text, last.text), reading };
    const { unfinished: _text, ...read } = reading.dialogue;
    const next = withDialogue(project, { ...read, entries: this.entriesOf(project, dialogue, read), script: text });
    return {
      project: { ...next, variables: this.variablesOf(next, dialogue.id, last.reading.variables, reading.variables) },
      reading,
    };
  }

  private remember(dialogue: Dialogue, { names, spans }: ScriptReading): void {
    const titles = names.filter(({ sort, isDefinition }) => sort === 'node' && isDefinition).sort(byStart);
    dialogue.entries.forEach(({ name, id }, index) => this.entries.set(name, { id, index }));
    let index = 0;
    const found = titles.map((): Id[] => []);
    for (const { card, span } of spans.filter(({ row }) => row === undefined).sort(byStart)) {
      while ((titles[index + 1]?.span.start ?? Infinity) < span.end) index++;
      found[index]?.push(card);
    }
    titles.forEach(({ name }, at) => this.nodes.set(name, { dialogue, cards: found[at] ?? [] }));
  }

  /** The dialogue with the cards of those nodes that were gone and are in the text again. */
  private withReturning(dialogue: Dialogue, text: string): Dialogue {
    const returning = [...text.matchAll(/^[ \t]*title[ \t]*:[ \t]*(\S+)/gm)]
      .flatMap(([, title = '']) => this.nodes.get(title) ?? [])
      .filter(({ cards }) => !dialogue.cards[cards[0] ?? '']);
    if (returning.length === 0) return dialogue;
    const [cards, positions, entries] = [{ ...dialogue.cards }, { ...dialogue.positions }, [...dialogue.entries]];
    for (const { dialogue: old, cards: ids } of returning) {
      for (const id of ids) {
        const [card, position] = [old.cards[id], old.positions[id]];
        if (!card || cards[id]) continue;
        cards[id] = card;
        if (position) positions[id] = position;
        entries.push(
          ...old.entries.filter((entry) => entry.card === id && !entries.some((each) => each.id === entry.id)),
        );
      }
    }
    return { ...dialogue, cards, positions, entries };
  }

  /** An entry that is named again has its old place in the order, and the id that other dialogues link to. */
  private entriesOf(project: Project, before: Dialogue, { entries }: Dialogue): Entry[] {
    return entries.reduce((list, entry) => {
      const known = this.entries.get(entry.name);
      if (!known || before.entries.some(({ id }) => id === known.id)) return list;
      const isFree = !list.some(({ id }) => id === known.id);
      if (known.id !== entry.id && (!isFree || isLinkedTo(project, entry.id))) return list;
      return list.filter((each) => each !== entry).toSpliced(known.index, 0, { ...entry, id: known.id });
    }, entries);
  }

  private variablesOf(project: Project, id: Id, before: Variable[], declared: Variable[]): Variable[] {
    const variables = new Map(project.variables.map((variable) => [variable.name, variable]));
    const [had, has] = [before, declared].map((list) => new Map(list.map((each) => [each.name, each])));
    for (const { name } of before) {
      if (has?.has(name)) continue;
      const [current, original] = [variables.get(name), this.displaced.get(name)];
      if (original) variables.set(name, original);
      else if (current && (this.displaced.has(name) || !isUsedElsewhere(project, id, name))) {
        this.removed.set(name, current);
        variables.delete(name);
      }
      this.displaced.delete(name);
    }
    for (const variable of declared) {
      const { name } = variable;
      if (isSameJson(had?.get(name), variable)) continue;
      const current = findVariable(project, name);
      if (!had?.has(name)) this.displaced.set(name, current);
      const { isSetByServer, comment } = current ?? this.removed.get(name) ?? {};
      const kept = had?.get(name)?.comment === undefined && comment !== undefined && { comment };
      const next = { ...kept, ...(isSetByServer && { isSetByServer }), ...variable };
      if (!isSameJson(next, current)) variables.set(name, next);
    }
    const list = [...variables.values()];
    return isSameJson(list, project.variables) ? project.variables : list;
  }
}

const byStart = (a: { span: { start: number } }, b: typeof a): number => a.span.start - b.span.start;

function isLinkedTo({ documents }: Project, entry: Id): boolean {
  return Object.values(documents)
    .filter(isDialogue)
    .flatMap(({ cards }) => Object.values(cards).flatMap(portsOf))
    .some(({ link }) => link.type === 'entry' && link.entry === entry);
}

function isUsedElsewhere(project: Project, id: Id, name: string): boolean {
  return usesOf(project, { sort: 'variable', name }).some(({ place }) => place.document !== id);
}

/** Also notes the text that it was typed over, so that a later change from outside can be carried into it. */
export function withUnfinished(project: Project, dialogue: Dialogue, unfinished: string, script?: string): Project {
  return withDialogue(project, { ...dialogue, unfinished, script });
}

export function withDialogue(project: Project, dialogue: Dialogue): Project {
  return { ...project, documents: { ...project.documents, [dialogue.id]: dialogue } };
}
