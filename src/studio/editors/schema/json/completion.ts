import { getLocation } from 'jsonc-parser';
import { languages, Range } from 'monaco-editor/editor/editor.api';
import { ATTRIBUTE_TYPES, DEFINITION_KINDS, FLAGS } from '../../../../content/schema/table.ts';
import { effectOf, KIND_NOUNS, TYPE_RANGES } from '../../../../content/schema/wording.ts';
import { schemaOf } from '../selected.ts';

export const SCHEME = 'schema';

interface Offer {
  label: string;
  detail?: string;
  /** Without one, the label in quotes. */
  snippet?: string;
}

const CONTENT_SNIPPETS = {
  ATTRIBUTE: ', "type": "${2:INT}"',
  RPSLOT: ', "capacity": ${2:-1}',
  RPEVENT: '',
  RPLINK: '',
  STATIC: ', "value": "$2"',
};

const keys = (...names: string[]): Offer[] => names.map((label) => ({ label, snippet: `"${label}": ` }));

function offersAt(text: string, offset: number): Offer[] {
  const { path, isAtPropertyKey } = getLocation(text, offset);
  const steps = (isAtPropertyKey ? path.slice(0, -1) : path).filter((step) => typeof step === 'string');
  switch (`${steps.join('.')}${isAtPropertyKey ? ' key' : ''}`) {
    case 'classes':
      return [{ label: 'class', snippet: '{ "name": "$1", "parent": ${2:null}, "definitions": [$0] }' }];
    case 'classes key':
      return keys('name', 'parent', 'definitions');
    case 'classes.parent':
      return [...(schemaOf()?.classes ?? []).map(({ name }) => ({ label: name })), { label: 'null', snippet: 'null' }];
    case 'classes.definitions':
      return DEFINITION_KINDS.map((kind) => ({
        label: KIND_NOUNS[kind],
        snippet: `{ "kind": "${kind}", "name": "$1"${CONTENT_SNIPPETS[kind]}, "flags": [$0] }`,
      }));
    case 'classes.definitions key':
      return keys('kind', 'name', 'type', 'capacity', 'value', 'flags');
    case 'classes.definitions.kind':
      return DEFINITION_KINDS.map((label) => ({ label, detail: KIND_NOUNS[label] }));
    case 'classes.definitions.type':
      return ATTRIBUTE_TYPES.filter((type) => type !== 'NOTYPE').map((label) => ({
        label,
        detail: TYPE_RANGES[label],
      }));
    case 'classes.definitions.flags':
      return FLAGS.map((label) => ({ label, detail: effectOf({ kind: 'ATTRIBUTE', name: '', flags: [label] }) }));
    default:
      return [];
  }
}

languages.registerCompletionItemProvider(
  { language: 'json', scheme: SCHEME },
  {
    triggerCharacters: ['"'],
    provideCompletionItems(model, position) {
      const { lineNumber, column } = position;
      const line = model.getLineContent(lineNumber);
      const typed = /"?[^\s",:[\]{}]*$/.exec(line.slice(0, column - 1))?.[0] ?? '';
      const isQuoted = typed.startsWith('"');
      const rest = (isQuoted && /^[^\s",:[\]{}]*"/.exec(line.slice(column - 1))?.[0]) || '';
      const range = new Range(lineNumber, column - typed.length, lineNumber, column + rest.length);
      const suggestions = offersAt(model.getValue(), model.getOffsetAt(position)).map(({ label, detail, snippet }) => ({
        label: { label, description: detail },
        filterText: isQuoted ? `"${label}"` : label,
        kind: snippet ? languages.CompletionItemKind.Snippet : languages.CompletionItemKind.EnumMember,
        range,
        insertText: snippet ?? JSON.stringify(label),
        insertTextRules: snippet ? languages.CompletionItemInsertTextRule.InsertAsSnippet : undefined,
      }));
      return { suggestions };
    },
  },
);
