import { own } from '../../../../../core/records.ts';
import { calledName, matchArguments, type Node, type NodeOf, sourceOf } from '../../../../../source/kotlin/tree.ts';
import { printTemplate } from '../../../../../world/expression/print.ts';
import type { Template } from '../../../../../world/expression/tree.ts';
import { newLine } from '../../../build.ts';
import type { Line, Npc, Speaker } from '../../../model.ts';
import { USUAL_FACE } from '../../../play/faces.ts';
import { rowsOf, rowsOnScreen, USUAL_CONTINUE_TEXT } from '../../../play/screens.ts';
import { splitDialogue } from '../../../play/split.ts';
import { pathOf, propertyNamed, type Scope } from './scope.ts';
import { readsState } from './timing.ts';
import { readConstant, readText, reworded } from './values.ts';

type Signatures = Record<string, { kind: Speaker['kind']; parameters: string[] }>;

const ENGINE_MESSAGES: Signatures = {
  npcMessage: { kind: 'npc', parameters: ['npcId', 'message', 'expression', 'action'] },
  playerMessage: { kind: 'player', parameters: ['message', 'expression', 'action'] },
  itemMessage: { kind: 'item', parameters: ['itemId', 'title', 'message', 'action'] },
  plainMessage: { kind: 'plain', parameters: ['message', 'continueText', 'action'] },
  plainMessageNoContinue: { kind: 'plain', parameters: ['message', 'action'] },
};
const STAGED_LINES: Signatures = {
  npcLine: { kind: 'npc', parameters: ['npc', 'text', 'face', 'action'] },
  playerLine: { kind: 'player', parameters: ['text', 'face', 'action'] },
  itemLine: { kind: 'item', parameters: ['item', 'title', 'text', 'action'] },
  plainLine: { kind: 'plain', parameters: ['text', 'continueText', 'action'] },
};

export interface Message {
  line: Line;
  action?: Node;
  readsState: boolean;
}

/** A call that queues a line, without its action read. Undefined for any other call. */
export function readMessage(call: NodeOf<'call'>, scope: Scope): Message | undefined {
  const name = calledName(call) ?? '';
  const engines = own(ENGINE_MESSAGES, name);
  const signature = engines ?? (scope.unit.isStaged ? own(STAGED_LINES, name) : undefined);
  const args = signature && matchArguments(call, signature.parameters);
  const written = args?.get('message') ?? args?.get('text');
  if (!signature || !args || !written) return undefined;

  const captionNode = args.get('title') ?? args.get('continueText');
  const hasNoButton = name === 'plainMessageNoContinue' || (captionNode && sourceOf(captionNode) === 'null');
  const caption = captionNode && !hasNoButton ? readText(captionNode, scope) : undefined;
  const speaker = readSpeaker(signature.kind, args, hasNoButton ? null : caption && printTemplate(caption), scope);
  if (!speaker) return undefined;
  const parts = readText(written, scope);
  const text = printTemplate(engines ? withRealBreaks(parts, speaker, call, scope) : parts);
  return {
    line: newLine(speaker, text),
    action: args.get('action'),
    readsState: readsState([...parts, ...(caption ?? [])]),
  };
}

function readSpeaker(
  kind: Speaker['kind'],
  args: Map<string, Node>,
  caption: string | null | undefined,
  scope: Scope,
): Speaker | undefined {
  const face = readFace(args.get('expression') ?? args.get('face'), scope);
  switch (kind) {
    case 'npc': {
      const id = args.get('npcId') ?? args.get('npc');
      return id && { kind, npc: readNpc(id, scope), ...face };
    }
    case 'player':
      return { kind, ...face };
    case 'item': {
      const id = args.get('itemId') ?? args.get('item');
      return id && { kind, item: readId(id, scope) ?? '', title: caption ?? '' };
    }
    case 'plain':
      return caption === undefined || caption === USUAL_CONTINUE_TEXT ? { kind } : { kind, continueText: caption };
  }
}

function readFace(node: Node | undefined, scope: Scope): { expression?: string } {
  if (!node) return {};
  const [, expression] = /^(?:DialogueExpression\.)?([A-Z][A-Z\d_]*|(?<=\.)\w+)$/.exec(pathOf(node, scope) ?? '') ?? [];
  if (!expression)
    scope.unit.warn('left-out', `The expression ${sourceOf(node)} is not a constant, so the usual one is used.`, node);
  return expression && expression !== USUAL_FACE ? { expression } : {};
}

/** Our export puts an NPC's name in a comment above its id. */
function readNpc(node: Node, scope: Scope): Npc {
  const id = readId(node, scope);
  const name = (scope.unit.isStaged && propertyNamed(node, scope)?.comment) || '';
  return id === undefined ? { name: name || sourceOf(node) } : { name: name === `NPC ${id}` ? '' : name, id };
}

function readId(node: Node, scope: Scope): number | undefined {
  const id = readConstant(node, scope);
  if (typeof id === 'number') return id === -1 ? undefined : id;
  scope.unit.warn(
    'left-out',
    `The id ${sourceOf(node)} is not a constant of the files given. Choose one in the studio.`,
    node,
  );
  return undefined;
}

/** The engine breaks after the word that a line feed touches, and swallows the space there. */
function withRealBreaks(parts: Template, { kind }: Speaker, node: Node, { unit }: Scope): Template {
  const moveBreaks = (text: string): string =>
    text
      .split(' ')
      .map(
        (word, index, words) =>
          word.replaceAll('\n', '') + (index === words.length - 1 ? '' : word.includes('\n') ? '\n' : ' '),
      )
      .join('');

  const fixedText = parts.filter((part) => typeof part === 'string').join('');
  const rows = splitDialogue(fixedText, kind === 'plain' ? 'plain' : 'entity');
  if (rows.length > rowsOnScreen(kind, 'ruse-kotlin')) {
    unit.warn(
      'engine-differs',
      `The engine throws on this message of ${rows.length} rows. The graph shows it on several screens.`,
      node,
    );
  } else if (rows.join('\n') !== rowsOf(moveBreaks(fixedText), kind, 'ruse-kotlin').join('\n')) {
    unit.warn(
      'engine-differs',
      'The line feed in the last word keeps it from wrapping in the engine. In the graph it wraps.',
      node,
    );
  }
  return reworded(parts, moveBreaks);
}
