import type { Document } from '../content/library.ts';
import { memoByIdentity, memoOfRecent } from '../core/memo.ts';
import { findCall } from '../world/catalogue/index.ts';
import { hostKeyOf } from '../world/custom.ts';
import { nodesIn, type Source } from '../world/expression/source.ts';
import type { Value, ValueType } from '../world/values.ts';
import { sourcesToRead } from './kinds.ts';
import { emptyProject } from './project.ts';

/** The parts of a player that the content reads or changes. */
export interface Mentions {
  quests: string[];
  items: Value[];
  skills: string[];
  creatures: string[];
  taggedItems: string[];
  /** Questions to the server's code, with the type of their answers. */
  questions: Map<string, ValueType>;
}

// The library only tells a source its locals, which calls do not depend on.
const NO_LIBRARY = emptyProject('');

const callsOf = memoByIdentity((source: Source) => nodesIn(source).filter((node) => node.type === 'call'));

const callsIn = memoOfRecent(
  (document: Document) => sourcesToRead(document, NO_LIBRARY).flatMap(callsOf),
  ({ id }) => id,
);

export function mentionsIn(documents: readonly Document[]): Mentions {
  const found = {
    quest: new Set<string>(),
    item: new Set<Value>(),
    skill: new Set<string>(),
    creature: new Set<string>(),
    tagged: new Set<string>(),
  };
  const questions = new Map<string, ValueType>();
  for (const call of documents.flatMap(callsIn)) {
    const entry = findCall(call.name);
    const question = hostKeyOf(call);
    if (question && entry?.result) questions.set(question, entry.result);
    entry?.parameters.forEach(({ name: parameter, type }, index) => {
      const argument = call.args[index];
      if (type === 'amounts' && argument?.type === 'map') for (const [item] of argument.entries) found.item.add(item);
      if (type === 'kills' && argument?.type === 'map') for (const [name] of argument.entries) found.creature.add(name);
      if (argument?.type !== 'literal' || argument.value === '') return;
      if (type === 'item') found.item.add(argument.value);
      if (type === 'item' && entry.parameters[index + 1]?.name === 'tag') found.tagged.add(String(argument.value));
      if (parameter === 'quest' || parameter === 'skill' || parameter === 'creature')
        found[parameter].add(String(argument.value));
    });
  }
  return {
    quests: [...found.quest],
    items: [...found.item],
    skills: [...found.skill],
    creatures: [...found.creature],
    taggedItems: [...found.tagged],
    questions,
  };
}
