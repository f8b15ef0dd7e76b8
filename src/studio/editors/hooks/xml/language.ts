// Completion, hover help, go to definition and formatting for the open hook file.
import { type IRange, languages, Range } from 'monaco-editor/editor/editor.api';
import { formatXml } from '../../../../content/hooks/formatting.ts';
import { tagOf, valueOf } from '../../../../content/hooks/outline-types.ts';
import { isSectionName, SECTION_NAMES, SECTIONS } from '../../../../content/hooks/sections.ts';
import { asShown, offsetAt, type Position } from '../../../code/exact-text.ts';
import { rangeIn } from '../../../code/TextEditor.tsx';
import { offersFor } from '../offers.ts';
import { editable, hookFileOf, useHooks } from '../state.ts';
import { type Context, contextAt } from './context.ts';

/** Tells the hook file's model from that of any other XML on the page. */
export const SCHEME = 'hooks';
const SELECTOR = { language: 'xml', scheme: SCHEME };

const textNow = (): string => hookFileOf()?.text ?? '';
const contextOf = (position: Position): Context => contextAt(textNow(), offsetAt(textNow(), position));

function elementsFor({ section, isInEntry, given }: Context): { name: string; help: string; body: string }[] {
  if (!section) return SECTION_NAMES.map((name) => ({ name, help: SECTIONS[name].help, body: '\n\t$0\n' }));
  const { tags, help } = SECTIONS[section];
  if (isInEntry) return tags.filter(({ name }) => given(name) === undefined).map((tag) => ({ ...tag, body: '$0' }));
  const usual = tags.filter(({ name, needed }) => needed ?? name === 'accessor');
  return [
    { name: 'add', help, body: `${usual.map(({ name }, index) => `\n\t<${name}>$${index + 1}</${name}>`).join('')}\n` },
  ];
}

languages.registerCompletionItemProvider(SELECTOR, {
  triggerCharacters: ['<', '>'],
  provideCompletionItems(model, position) {
    const context = contextOf(position);
    const { section, value } = context;
    const { reading } = useHooks.getState();
    const line = model.getLineContent(position.lineNumber);
    const around = (before: number, after: number): IRange =>
      new Range(position.lineNumber, position.column - before, position.lineNumber, position.column + after);
    const [head, tail] = [line.slice(0, position.column - 1), line.slice(position.column - 1)];

    if (value) {
      const rule = section && SECTIONS[section].tags.find(({ name }) => name === value.tag);
      const offers = section && rule && reading ? offersFor(section, rule, context.given, reading) : [];
      const range = around(value.typed.length, /^[^<]*(?=<)/.exec(tail)?.[0].length ?? 0);
      const kind = languages.CompletionItemKind.Field;
      return {
        suggestions: offers.map(({ value: label, detail }) => ({
          label: { label, description: detail },
          kind,
          range,
          insertText: label.replace('<', '&lt;').replace('>', '&gt;'),
        })),
      };
    }
    if (/(>|<\/\w*)$/.test(head)) return { suggestions: [] };
    const typed = /<?\w*$/.exec(head)?.[0] ?? '';
    const suggestions = elementsFor(context).map(({ name, help, body }) => ({
      label: name,
      filterText: `<${name}`,
      documentation: help,
      kind: languages.CompletionItemKind.Property,
      range: around(typed.length, typed.startsWith('<') && tail.startsWith('>') ? 1 : 0),
      insertText: `<${name}>${body}</${name}>`,
      insertTextRules: languages.CompletionItemInsertTextRule.InsertAsSnippet,
    }));
    return { suggestions };
  },
});

languages.registerHoverProvider(SELECTOR, {
  provideHover(model, position) {
    const word = model.getWordAtPosition(position)?.word;
    const context = contextOf(position);
    const { section, value } = context;
    const { reading } = useHooks.getState();
    const rule = section && SECTIONS[section].tags.find(({ name }) => name === (value?.tag ?? word));
    const offers = section && rule && value && reading ? offersFor(section, rule, context.given, reading) : [];
    const known = offers
      .filter((offer) => offer.detail && offer.value === context.given(value?.tag ?? ''))
      .map((offer) => offer.detail ?? '');
    const help = rule?.help ?? (isSectionName(word) ? SECTIONS[word].help : undefined);
    // In a code block, so that a name from the file is never taken for Markdown.
    return help
      ? { contents: [{ value: help }, ...known.map((text) => ({ value: `    ${text.replace(/\s/g, ' ')}` }))] }
      : undefined;
  },
});

languages.registerDefinitionProvider(SELECTOR, {
  provideDefinition(model, position) {
    const { value, given } = contextOf(position);
    const name = value && /\w+(?=;?$)/.exec(given(value.tag)?.replace('%s', ' ') ?? '')?.[0];
    const bindings = editable()?.outline.entries.interfaces ?? [];
    const by = value?.tag === 'classname' || value?.tag === 'into' ? 'classname' : 'interface';
    const wanted = by === 'classname' && value ? given(value.tag) : name;
    // Of several classes with one accessor, the engine takes the last.
    const entry = bindings.findLast((binding) => valueOf(binding, by) === wanted);
    const tag = entry && tagOf(entry, by);
    return tag && { uri: model.uri, range: rangeIn(textNow(), tag.content) };
  },
});

languages.registerDocumentFormattingEditProvider(SELECTOR, {
  provideDocumentFormattingEdits: (model) =>
    editable() ? [{ range: model.getFullModelRange(), text: asShown(formatXml(textNow()), model.getEOL()) }] : [],
});
