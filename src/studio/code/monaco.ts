// Only the parts of Monaco that the studio uses. This module is large, so it loads when code is first shown.
import * as monaco from 'monaco-editor/editor/editor.api';
import EditorWorker from 'monaco-editor/editor/editor.worker?worker';
import 'monaco-editor/features/clipboard/register';
import 'monaco-editor/features/codicon/register';
import 'monaco-editor/features/find/register';
import 'monaco-editor/features/folding/register';
import 'monaco-editor/features/readOnlyMessage/register';
import 'monaco-editor/languages/definitions/java/register';
import 'monaco-editor/languages/definitions/kotlin/register';
import 'monaco-editor/languages/definitions/lua/register';
import 'monaco-editor/languages/definitions/xml/register';

self.MonacoEnvironment = { getWorker: () => new EditorWorker() };

// Monaco's own JSON support is a language server; colours are all that reading needs.
monaco.languages.register({ id: 'json', extensions: ['.json'] });
monaco.languages.setMonarchTokensProvider('json', {
  tokenizer: {
    root: [
      [/"(?:[^"\\]|\\.)*"(?=\s*:)/, 'type'],
      [/"(?:[^"\\]|\\.)*"/, 'string'],
      [/-?\d+(\.\d+)?/, 'number'],
      [/true|false|null/, 'keyword'],
    ],
  },
});

monaco.editor.defineTheme('light', {
  base: 'vs',
  inherit: true,
  rules: [],
  colors: { 'editor.background': '#faf9f7' },
});
monaco.editor.defineTheme('dark', {
  base: 'vs-dark',
  inherit: true,
  rules: [],
  colors: { 'editor.background': '#141519' },
});

export function languageOf(path: string): string {
  return (
    monaco.languages.getLanguages().find(({ extensions }) => extensions?.some((end) => path.endsWith(end)))?.id ??
    'plaintext'
  );
}

export const { editor } = monaco;
