// How Monaco colours, indents and folds Yarn.
import { languages } from 'monaco-editor/editor/editor.api';
import { foldsOf } from './folds.ts';

export const LANGUAGE = 'yarn';
export const SCHEME = 'script';

languages.register({ id: LANGUAGE, extensions: ['.yarn'] });

languages.setLanguageConfiguration(LANGUAGE, {
  comments: { lineComment: '//' },
  wordPattern: /\$?[\p{L}\p{N}_]+/gu,
  surroundingPairs: ['{}', '()', '""'].map((pair) => ({ open: pair.charAt(0), close: pair.charAt(1) })),
  autoClosingPairs: [],
});

const VARIABLE = /\$[\p{L}\p{N}_]*/u;

languages.setMonarchTokensProvider(LANGUAGE, {
  unicode: true,
  keywords: (
    'if elseif else endif set declare jump stop to as and or not xor is eq neq gt lt gte lte true false null ' +
    'once endonce detour return enum endenum case'
  ).split(' '),
  tokenizer: {
    root: [
      [/\/\/.*/, 'comment'],
      [/^\s*---\s*$/, 'mark', '@body'],
      [/^(\s*title\s*:)(.*)/, ['mark', 'title']],
      [/^\s*(?:#.*|\w+\s*:)/, 'mark'],
    ],
    body: [
      [/^\s*===\s*$/, 'mark', '@pop'],
      [/^\s*[-=]>/, 'keyword'],
      [/^\s*[Pp]layer:/, 'player'],
      [/^\s*[^\s:<{#/\\][^:<{#/\\]*:/, 'speaker'],
      [/\\./, ''],
      [/\/\/.*/, 'comment'],
      [/#[^\s#<]+/, 'mark'],
      [/(<<\s*)(jump)(\s+[^\s{>][^>]*)/, ['keyword', 'keyword', { token: 'title', next: '@command' }]],
      [
        /(<<\s*)(\w*)/,
        [
          'keyword',
          {
            cases: {
              '@keywords': { token: 'keyword', next: '@command' },
              '@default': { token: 'call', next: '@command' },
            },
          },
        ],
      ],
      [/\{/, 'keyword', '@value'],
    ],
    // What is left open ends with its line.
    command: [[/^/, '', '@pop'], [/>>/, 'keyword', '@pop'], { include: '@expression' }],
    value: [[/^/, '', '@pop'], [/\}/, 'keyword', '@pop'], { include: '@expression' }],
    expression: [
      [VARIABLE, 'variable'],
      [/"(?:[^"\\]|\\.)*"/, 'string'],
      [/\d+(?:\.\d+)?/, 'number'],
      [/\w+(?=\()/, { cases: { '@keywords': 'keyword', '@default': 'call' } }],
      [/\w+/, { cases: { '@keywords': 'keyword', '@default': '' } }],
    ],
  },
});

languages.registerFoldingRangeProvider(LANGUAGE, {
  provideFoldingRanges: (model) => foldsOf(model.getLinesContent()),
});
