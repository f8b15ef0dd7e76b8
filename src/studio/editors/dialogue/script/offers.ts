// What completion offers, going by the text before the cursor.
import { entryTitles } from '../../../../content/dialogue/formats/yarn/titles.ts';
import { type Dialogue, isDialogue, npcName } from '../../../../content/dialogue/model.ts';
import { engineOf } from '../../../../content/dialogue/naming.ts';
import { FACES } from '../../../../content/dialogue/play/faces.ts';
import type { Library } from '../../../../content/library.ts';
import { allDeclarationsOf } from '../../../../project/declarations.ts';
import { symbolsOf } from '../../../../project/symbols.ts';
import { type CatalogueEntry, type Parameter, parametersFor } from '../../../../world/catalogue/entry.ts';
import { callsOf, findCall } from '../../../../world/catalogue/index.ts';
import { printValue } from '../../../../world/expression/print.ts';
import { SNIPPETS, STATEMENTS, TAGS, HEADERS } from './vocabulary.ts';

export interface Offer {
  label: string;
  sort: 'Reference' | 'Variable' | 'Function' | 'Keyword' | 'Snippet' | 'User' | 'Property' | 'Value';
  detail?: string;
  /** Without one, the label. */
  snippet?: string;
}

interface Context {
  dialogue: Dialogue;
  library: Library;
  text: string;
  offset: number;
  /** By Ctrl Space or a word’s first letter, and not by a space or a sign. */
  isAsked: boolean;
}

/** `typed` is the end of the text before the cursor, which an offer replaces. */
export function offersAt(context: Context): { typed: string; offers: Offer[] } {
  const { dialogue, library, text, offset, isAsked } = context;
  const start = offset && text.lastIndexOf('\n', offset - 1) + 1;
  const line = text.slice(start, offset);
  const word = /\$?[\p{L}\p{N}_]*$/u.exec(line)?.[0] ?? '';
  const isFirstWord = line.trim() === word;
  const isInBody = text.lastIndexOf('\n---', start - 1) > text.lastIndexOf('\n===', start - 1);
  if (!isInBody) return { typed: word, offers: isFirstWord ? HEADERS : [] };

  const command = /<<((?:(?!>>).)*)$/.exec(line)?.[1]?.trimStart();
  const code = command ?? /(?<!\\)\{([^}]*)$/.exec(line)?.[1];
  if (code === undefined) {
    const tag = /(?:^|\s)(#\S*)$/.exec(line)?.[1];
    if (tag !== undefined) return { typed: tag, offers: tagOffers(tag) };
    return { typed: word, offers: isFirstWord && isAsked ? [...speakerOffers(context), ...SNIPPETS] : [] };
  }

  const close = /^[^\n]*>>/.test(text.slice(offset, offset + 500)) ? '' : '>>';
  const target = /^jump\s+([^\s{]*)$/.exec(command ?? '')?.[1] ?? /visited(?:_count)?\("([^"]*)$/.exec(code)?.[1];
  if (target !== undefined) return { typed: target, offers: nodeOffers(context, code.startsWith('jump') ? close : '') };
  const calls = callsOf(engineOf(dialogue));
  if (command === word) {
    const actions = calls.filter(({ result }) => !result).map((entry) => callOffer(entry, close));
    return {
      typed: word,
      offers: [...STATEMENTS.map((each) => ({ ...each, snippet: each.snippet + close })), ...actions],
    };
  }
  if (/^declare\s+\S*$/.test(code)) return { typed: word, offers: [] };

  const quoted = code.replace(/"(?:[^"\\]|\\.)*"/g, '_').match(/"[^"]*$/)?.[0];
  const values = valueOffers(parameterAt(code, command !== undefined), library);
  if (quoted !== undefined) return { typed: quoted, offers: values };
  const variables = library.variables.map(({ name, type }): Offer => ({
    label: `$${name}`,
    sort: 'Variable',
    detail: type,
  }));
  if (word.startsWith('$') || /^set\s+\S*$/.test(code)) return { typed: word, offers: variables };
  if (!isAsked && !/^\p{L}/u.test(word)) return { typed: word, offers: word ? [] : values };
  const functions = calls.filter(({ result }) => result).map((entry) => callOffer(entry, ''));
  const words = ['true', 'false', 'and', 'or', 'not', 'to'].map((label): Offer => ({ label, sort: 'Keyword' }));
  return { typed: word, offers: [...values, ...variables, ...functions, ...words] };
}

/** As it is written in a script, with a mark for each parameter. */
export function signatureOf({ name, result, parameters }: CatalogueEntry): string {
  const list = parameters.map((each) =>
    each.repeats ? `${each.name}…` : each.fallback === undefined ? each.name : `[${each.name}]`,
  );
  return result ? `${name}(${list.join(', ')})` : `<<${[name, ...list].join(' ')}>>`;
}

function callOffer(entry: CatalogueEntry, close: string): Offer {
  const { name, result, parameters } = entry;
  const stops = parameters
    .filter(({ fallback, repeats }) => fallback === undefined && !repeats)
    .map((parameter, index) => `\${${index + 1}:${parameter.name}}`);
  const snippet = result ? `${name}(${stops.join(', ')})` : [name, ...stops].join(' ') + close;
  return { label: name, sort: 'Function', detail: signatureOf(entry), snippet };
}

function parameterAt(code: string, isCommand: boolean): Parameter | undefined {
  const plain = code.replace(/"(?:[^"\\]|\\.)*(?:"|$)|\{[^}]*\}|\w*\([^()]*\)/g, '_');
  const [, called, args = ''] = /(\w+)\(([^()]*)$/.exec(plain) ?? [];
  const [first = '', ...rest] = plain.split(/\s+/);
  const entry = findCall(called ?? (isCommand ? first : ''));
  const count = called === undefined ? rest.length : args.split(',').length;
  return entry && parametersFor(entry, count)[count - 1];
}

function valueOffers(parameter: Parameter | undefined, library: Library): Offer[] {
  const namesFor = ({ type, choices = [], to }: Parameter): readonly string[] => {
    if (type === 'item') return library.items.entries.map(({ name }) => name);
    if (type === 'quest') return symbolsOf(library).flatMap(({ sort, name }) => (sort === 'quest' ? [name] : []));
    return to ? allDeclarationsOf(library).flatMap(({ referent, name }) => (referent === to ? [name] : [])) : choices;
  };
  return (parameter ? namesFor(parameter) : []).map((name) => ({
    label: printValue(name),
    sort: 'Value',
    detail: parameter?.name,
  }));
}

function nodeOffers({ text, dialogue, library }: Context, close: string): Offer[] {
  const titles = [...text.matchAll(/^[ \t]*title[ \t]*:[ \t]*(\S+)/gm)].map(([, title = '']) => title);
  const offer = (label: string, detail?: string): Offer => ({
    label,
    sort: 'Reference',
    detail,
    snippet: label + close,
  });
  const elsewhere = [...entryTitles(library.documents).links].filter(([, link]) => link.dialogue !== dialogue.id);
  return [
    ...titles.map((title) => offer(title, 'node')),
    ...elsewhere.map(([title, link]) => offer(title, library.documents[link.dialogue]?.name)),
  ];
}

function speakerOffers({ dialogue, library }: Context): Offer[] {
  const npcs = Object.values(library.documents).flatMap((each) => (isDialogue(each) ? [each.npc] : []));
  const names = [
    npcName(dialogue.npc, library),
    'Player',
    ...[...npcs, ...library.npcs.entries].map((npc) => npcName(npc, library)),
  ];
  return [...new Set(names)].map((name) => ({ label: `${name}: `, sort: 'User', detail: 'speaker' }));
}

function tagOffers(typed: string): Offer[] {
  if (!typed.startsWith('#expression:')) return TAGS;
  return [...FACES.keys()].map((face) => ({ label: `#expression:${face}`, sort: 'Value' }));
}
