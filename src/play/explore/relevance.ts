// Which values can change the course of play, and how far a counter has to be followed.
import type { Library } from '../../content/library.ts';
import { reachableFrom } from '../../core/graph.ts';
import { addTo } from '../../core/records.ts';
import { findDeclaration } from '../../project/declarations.ts';
import { findCall } from '../../world/catalogue/index.ts';
import { nodesIn, type Source } from '../../world/expression/source.ts';
import { assignedValue, nodesOf } from '../../world/expression/tree.ts';
import type { Value } from '../../world/values.ts';
import { allNodesIn, argumentOf, constantOf, isCall, type Node, subjectsOf, withFormulas } from './reading.ts';

export interface Relevance {
  /** The subjects that a condition depends on, directly or through other variables. */
  relevant: ReadonlySet<string>;
  /** The constants that stand near a subject. Values on each side of these are tried. */
  constants: ReadonlyMap<string, Value[]>;
  /** For a counter that only grows or only shrinks: past these, all of its values act alike. */
  bounds: ReadonlyMap<string, { least: number; most: number }>;
}

/** Their arguments steer nothing. */
const ONLY_SHOWS = /^(message|send_frame|animate|graphic|teleport|say|emote|server_do)$/;
const COMPARISONS = ['==', '!=', '<', '<=', '>', '>='];

/** Nodes whose value goes into a subject, or into a test when there is none. */
interface Flow {
  into?: string;
  nodes: Node[];
  source: Source;
}

export function relevanceOf(sources: readonly Source[], library: Library): Relevance {
  const flows = sources.flatMap((source) => flowsOf(source, library));
  const inputsOf = ({ nodes, source }: Flow): string[] => nodes.flatMap((node) => subjectsOf(node, source, library));
  const inputs = new Map<string | undefined, string[]>();
  for (const flow of flows) addTo(inputs, flow.into, ...inputsOf(flow));
  const relevant = reachableFrom(inputs.get(undefined) ?? [], (subject) => inputs.get(subject) ?? []);

  const constants = new Map<string, Value[]>();
  for (const source of sources) {
    const nodes = source.role === 'template' ? [] : allNodesIn(source, library);
    const items = new Set<Node | undefined>(nodes.filter(isCall).map((call) => argumentOf(call, 'item')));
    const near = nodes.flatMap((node) => (items.has(node) ? [] : (constantOf(node) ?? [])));
    for (const subject of new Set(nodes.flatMap((node) => subjectsOf(node, source, library))))
      addTo(constants, subject, ...near);
  }
  const steering = flows.filter(({ into }) => into === undefined || relevant.has(into));
  for (const flow of steering) {
    const tests = [...(constants.get(flow.into ?? '') ?? [])];
    for (const subject of new Set(inputsOf(flow))) if (subject !== flow.into) addTo(constants, subject, ...tests);
  }
  for (const [subject, values] of constants) constants.set(subject, [...new Set(values)]);
  return { relevant, constants, bounds: boundsOf(steering, constants, library) };
}

function flowsOf(source: Source, library: Library): Flow[] {
  const flow = (trees: Node[], into?: string): Flow => ({
    into,
    source,
    nodes: withFormulas(trees.flatMap(nodesOf), source, library),
  });
  const [root] = nodesIn(source);
  if (!root || source.role === 'template') return [];
  if (root.type === 'assign') return [flow([assignedValue(root)], `variables:${root.name}`)];
  if (source.role !== 'action' || !isCall(root)) return [flow([root])];
  if (root.name === 'post_event') {
    const { fields = [] } = findDeclaration(library, 'event', String(constantOf(root.args[0]))) ?? {};
    return fields.map(({ name }, index) => flow(root.args.slice(index + 1, index + 2), `locals:${name}`));
  }
  if (ONLY_SHOWS.test(root.name)) return [];
  // Giving or taking an item tests nothing. Collecting one does, and so does whatever is nested.
  return [
    flow(argumentOf(root, 'item') && !argumentOf(root, 'quest') && !argumentOf(root, 'tag') ? root.args : [root]),
  ];
}

function boundsOf(flows: readonly Flow[], constants: Relevance['constants'], library: Library): Relevance['bounds'] {
  const steps = new Map<string, number[]>([['locals:count', [1]]]);
  const marks = new Map<string, number[]>();
  const computedWith = new Set<string>();
  for (const { into, nodes, source } of flows) {
    const subjectOf = (node: Node): string => subjectsOf(node, source, library)[0] ?? '';
    // A node comes before its operands.
    const explained = new Set<Node>();
    for (const node of nodes) {
      const subject = subjectOf(node);
      if (subject.startsWith('visits:')) addTo(steps, subject, 1);
      if (isCall(node) && node.name === 'add_to_quest') {
        addTo(steps, subject, Number(constantOf(argumentOf(node, 'amount'))));
        addTo(marks, subject, ...(constants.get(subject) ?? []).map(Number).filter(Number.isFinite));
      }
      const isNumber = node.type === 'variable' || (isCall(node) && findCall(node.name)?.result === 'number');
      if (isNumber && !explained.has(node)) computedWith.add(subject);
      if (node.type !== 'binary') continue;

      const { operator, left, right } = node;
      const [operand, constant] =
        constantOf(right) === undefined ? [right, constantOf(left)] : [left, constantOf(right)];
      if (typeof constant !== 'number') continue;
      const isStep =
        node === nodes[0] &&
        subjectOf(operand) === into &&
        (operator === '+' || (operator === '-' && operand === left));
      if (isStep) addTo(steps, subjectOf(operand), operator === '+' ? constant : -constant);
      else if (COMPARISONS.includes(operator)) addTo(marks, subjectOf(operand), constant);
      else continue;
      explained.add(operand);
    }
  }
  const bounds = new Map<string, { least: number; most: number }>();
  for (const [subject, all] of steps) {
    if (computedWith.has(subject)) continue;
    const numbers = [0, ...(marks.get(subject) ?? [])];
    bounds.set(subject, {
      least: all.every((step) => step <= 0) ? Math.min(...numbers) - 1 : -Infinity,
      most: all.every((step) => step >= 0) ? Math.max(...numbers) + 1 : Infinity,
    });
  }
  return bounds;
}
