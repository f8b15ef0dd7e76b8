import type { Diagnostic } from '../../../../core/diagnostics.ts';
import { reachableFrom } from '../../../../core/graph.ts';
import type { Id } from '../../../../core/ids.ts';
import { nameGiver, slugOf } from '../../../../core/names.ts';
import { nodesIn, type Source } from '../../../../world/expression/source.ts';
import { findVariable, type Variable } from '../../../../world/world.ts';
import type { ExportContext, Exported } from '../../../format.ts';
import type { Library } from '../../../library.ts';
import { newCard } from '../../build.ts';
import { sourcesOf } from '../../fields.ts';
import { type Card, type Dialogue, findDialogue, isDialogue, portsOf } from '../../model.ts';
import { AS_WRITTEN } from './expressions.ts';
import { cardHeaders, settingsHeader } from './extras.ts';
import { report } from './faults.ts';
import { seatsOf } from './nesting.ts';
import { joinNode, printNode, type Setting } from './print.ts';
import { ownName } from './speakers.ts';
import { entryNamesByCard, titlesOf } from './titles.ts';
import { printDeclaration } from './variables.ts';

const NOT_YARN = `An expression here is not valid Yarn. It is kept in ${AS_WRITTEN}, which only Questwright can run.`;

export function write(documents: Dialogue[], { library }: ExportContext): Exported {
  // Titles are given across the project, so that files which are exported one by one still fit together.
  const others = Object.values(library.documents)
    .filter(isDialogue)
    .filter(({ id }) => !documents.some((each) => each.id === id));
  const all = [...documents, ...others].sort((a, b) => (a.slug === b.slug ? 0 : a.slug < b.slug ? -1 : 1));
  const plans = all.map((dialogue) => ({ dialogue, ...seatsOf(dialogue) }));
  const standIns = plans.map(({ dialogue }) => newCard(dialogue.name));
  const tables = titlesOf(
    plans.map(({ nodes }, index) => (nodes.length > 0 ? nodes : standIns.slice(index, index + 1))),
  );
  const titlesIn = new Map(all.map(({ id }, index) => [id, tables[index]]));
  const fileName = nameGiver([], '-');
  const declared = new Set<string>();
  const exported: Exported = { files: [], diagnostics: [] };

  for (const { dialogue, seats, nodes } of plans.filter((plan) => documents.includes(plan.dialogue))) {
    const titles = titlesIn.get(dialogue.id) ?? new Map<Id, string>();
    const setting: Setting = {
      seats,
      titles,
      cast: { own: ownName(dialogue.npc) },
      titleOfEntry(link) {
        const card = findDialogue(library, link.dialogue)?.entries.find(({ id }) => id === link.entry)?.card;
        const title = titlesIn.get(link.dialogue)?.get(card ?? '');
        return title === undefined ? undefined : { title, isEnough: false };
      },
      isKnown: () => true,
    };
    const entries = entryNamesByCard(dialogue);
    const printed = nodes.map((card) => {
      const { headers, body, cards } = printNode(card, entries.get(card.id) ?? [], setting);
      if (body.some((line) => line.includes(AS_WRITTEN)))
        exported.diagnostics.push(report('as-written', NOT_YARN, { document: dialogue.id, card: card.id }));
      return { headers: [...headers, ...cardHeaders(cards, dialogue)], body };
    });
    const [first = { headers: [`title: ${[...titles.values()].join('')}`], body: [] }, ...rest] = printed;
    // Yarn refuses a second declaration, even in another file.
    const variables = variablesUsedBy(dialogue, library).filter(({ name }) => !declared.has(name));
    for (const { name } of variables) declared.add(name);
    // The system is the one that the dialogue is made for, not the one that it is checked for here.
    const settings = settingsHeader({ ...dialogue, system: (findDialogue(library, dialogue.id) ?? dialogue).system });
    const opening = {
      headers: [...first.headers, settings],
      body: [...variables.flatMap(printDeclaration), ...first.body],
    };
    exported.files.push({
      path: `${fileName(dialogue.slug || slugOf(dialogue.name))}.yarn`,
      text: [opening, ...rest].map(joinNode).join('\n'),
    });
    exported.diagnostics = exported.diagnostics.concat(checkTitles(dialogue, nodes, titles));
  }
  return exported;
}

function variablesUsedBy({ cards }: Dialogue, library: Library): Variable[] {
  const namesIn = (source: Pick<Source, 'role' | 'source'>): string[] =>
    nodesIn(source).flatMap((node) => (node.type === 'variable' || node.type === 'assign' ? [node.name] : []));
  const used = reachableFrom(Object.values(cards).flatMap(sourcesOf).flatMap(namesIn), (name) =>
    namesIn({ role: 'text', source: findVariable(library, name)?.formula ?? '' }),
  );
  return library.variables.filter(({ name }) => used.has(name));
}

/** Yarn knows a node only by its title, so a name that an expression gives has to be one. */
function checkTitles({ id, cards }: Dialogue, nodes: readonly Card[], titles: ReadonlyMap<Id, string>): Diagnostic[] {
  const renamed = new Map(
    nodes
      .filter((card) => card.name && titles.get(card.id) !== card.name)
      .map((card) => [card.name, titles.get(card.id)]),
  );
  if (renamed.size === 0) return [];
  return Object.values(cards).flatMap((card) =>
    sourcesOf(card).flatMap((source) => {
      const isJump = source.role === 'text' && portsOf(card).some(({ id: port }) => port === source.row);
      const named = nodesIn(source).flatMap((node) =>
        isJump ? [node] : node.type === 'call' && node.name.startsWith('visited') ? node.args : [],
      );
      return named.flatMap((node) => {
        const name = node.type === 'literal' ? String(node.value) : '';
        if (!renamed.has(name)) return [];
        const message = `In Yarn, the card “${name}” is titled ${renamed.get(name)}, so this would not find it. Give it a one-word name that no other card has.`;
        return [report('renamed-node', message, { document: id, card: card.id, row: source.row })];
      });
    }),
  );
}
