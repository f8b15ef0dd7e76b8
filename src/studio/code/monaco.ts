// Only the parts of Monaco that the studio uses. This module is large, so it loads when code is first shown.
import * as monaco from 'monaco-editor/editor/editor.api';
import EditorWorker from 'monaco-editor/editor/editor.worker?worker';
// The suggest feature's own register module leaves out the list of completions.
import 'monaco-editor/editor/contrib/suggest/browser/suggestController';
import 'monaco-editor/features/clipboard/register';
import 'monaco-editor/features/codeAction/register';
import 'monaco-editor/features/codicon/register';
import 'monaco-editor/features/comment/register';
import 'monaco-editor/features/contextmenu/register';
import 'monaco-editor/features/find/register';
import 'monaco-editor/features/folding/register';
import 'monaco-editor/features/format/register';
import 'monaco-editor/features/gotoSymbol/register';
import 'monaco-editor/features/hover/register';
import 'monaco-editor/features/linesOperations/register';
import 'monaco-editor/features/readOnlyMessage/register';
import 'monaco-editor/features/rename/register';
import 'monaco-editor/features/snippet/register';
import 'monaco-editor/features/wordOperations/register';
import 'monaco-editor/languages/definitions/java/register';
import 'monaco-editor/languages/definitions/kotlin/register';
import 'monaco-editor/languages/definitions/lua/register';
import 'monaco-editor/languages/definitions/xml/register';
import { useTheme } from '../store/preferences.ts';

const FONT = '"JetBrains Mono Variable"';

self.MonacoEnvironment = { getWorker: () => new EditorWorker() };

// Monaco's own JSON support is a language server, which our own checks and completion make needless.
monaco.languages.register({ id: 'json', extensions: ['.json'] });
monaco.languages.setLanguageConfiguration('json', {
  brackets: [
    ['{', '}'],
    ['[', ']'],
  ],
  autoClosingPairs: ['{}', '[]', '""'].map((pair) => ({
    open: pair.charAt(0),
    close: pair.charAt(1),
    notIn: ['string'],
  })),
});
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

/** As the cards have them. */
const SCRIPT_COLOURS = {
  light: {
    speaker: '#b24a09',
    player: '#0d746c',
    variable: '#0b62a8',
    call: '#8a3aa8',
    number: '#15703d',
    string: '#96580a',
  },
  dark: {
    speaker: '#f2ad5c',
    player: '#5bd3c4',
    variable: '#86c3ff',
    call: '#e0a2f5',
    number: '#5fd48b',
    string: '#eab552',
  },
};

const THEMES = [
  { name: 'light', base: 'vs', background: '#faf9f7', accent: '#4f46e5', muted: '#68655d' },
  { name: 'dark', base: 'vs-dark', background: '#141519', accent: '#a09cff', muted: '#a0a1ac' },
] as const;

for (const { name, base, background, accent, muted } of THEMES) {
  monaco.editor.defineTheme(name, {
    base,
    inherit: true,
    rules: [
      ...['tag', 'metatag.xml', 'delimiter.xml', 'keyword'].map((token) => ({ token, foreground: accent })),
      ...['comment', 'annotation', 'attribute.name.xml'].map((token) => ({ token, foreground: muted })),
      ...Object.entries(SCRIPT_COLOURS[name]).map(([token, foreground]) => ({ token: `${token}.yarn`, foreground })),
      { token: 'number', foreground: SCRIPT_COLOURS[name].number },
      { token: 'title.yarn', foreground: accent, fontStyle: 'bold' },
      { token: 'mark.yarn', foreground: muted },
    ],
    colors: {
      'editor.background': background,
      'editorLineNumber.foreground': muted,
      'editorBracketHighlight.foreground2': SCRIPT_COLOURS[name].number,
    },
  });
}

export function languageOf(path: string): string {
  return (
    monaco.languages.getLanguages().find(({ extensions }) => extensions?.some((end) => path.endsWith(end)))?.id ??
    'plaintext'
  );
}

monaco.editor.setTheme(useTheme.getState().theme);
useTheme.subscribe(({ theme }) => monaco.editor.setTheme(theme));
void document.fonts.load(`12px ${FONT}`).then(monaco.editor.remeasureFonts);

export function createEditor(
  container: HTMLElement,
  options: monaco.editor.IStandaloneEditorConstructionOptions,
): monaco.editor.IStandaloneCodeEditor {
  const view = monaco.editor.create(container, {
    automaticLayout: true,
    minimap: { enabled: false },
    scrollBeyondLastLine: false,
    fontFamily: `${FONT}, monospace`,
    fontSize: 12,
    // Otherwise Cyrillic letters and Chinese punctuation are boxed, as look-alikes of ASCII.
    unicodeHighlight: { ambiguousCharacters: false },
    padding: { top: 8, bottom: 8 },
    ...options,
  });
  // Tab indents, so after Escape it moves on to the next control instead.
  const letTabLeave = (tabFocusMode: boolean): void => {
    if (view.getRawOptions().tabFocusMode !== tabFocusMode) view.updateOptions({ tabFocusMode });
  };
  view.onKeyDown(({ browserEvent: { key } }) => {
    const closesList = container.querySelector('.suggest-widget.visible') !== null;
    if (key !== 'Tab' && key !== 'Shift') letTabLeave(key === 'Escape' && !closesList);
  });
  // Someone who comes in with Tab is passing through, until they press another key.
  view.onDidBlurEditorText(() => letTabLeave(true));
  view.onMouseDown(() => letTabLeave(false));
  letTabLeave(true);
  return view;
}
