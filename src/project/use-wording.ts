import type { Library } from '../content/library.ts';
import { shortened } from '../core/names.ts';
import { findCall } from '../world/catalogue/index.ts';
import { wordCondition, wordAction, wordTree } from '../world/expression/wording.ts';
import { describePlace } from './check.ts';
import { changesSlot } from './quest-values.ts';
import type { Project } from './project.ts';
import type { Use } from './use-index.ts';

const LONGEST = 160;

/** Such as "sets", "quest lamp = done" and "Harbour life, handler of Dusk". */
export function describeUse(project: Project, use: Use): { verb: string; text: string; where: string } {
  const where = use.place.document === undefined ? (use.wording ?? '') : describePlace(project, use.place);
  return { verb: verbOf(use), text: shortened(textOf(use, project), LONGEST), where };
}

function verbOf({ sort, node, isGuess }: Use): string {
  if (sort === 'code') return 'code';
  if (!node) return sort === 'item' ? 'shows' : 'links';
  if (node.type !== 'call') return node.type === 'assign' ? 'sets' : 'reads';
  if (sort === 'quest') return changesSlot(node) ? 'sets' : 'reads';
  if (sort !== 'item') return 'calls';
  if (isGuess || node.name === 'request_random_item') return 'lists';
  return findCall(node.name)?.result ? 'reads' : 'changes';
}

function textOf({ node, source, wording = '' }: Use, library: Library): string {
  if (node && node.type !== 'variable') return wordTree(node, library);
  if (!source) return wording;
  if (source.role === 'template') return source.source;
  return (source.role === 'action' ? wordAction : wordCondition)(source.source, library);
}
