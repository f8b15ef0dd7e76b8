import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';
import { importRules } from './scripts/import-rules.js';

const tests = ['**/*.test.ts', '**/testing/**', 'e2e/**'];
const everywhere = globals['shared-node-browser'];
const only = (host, owner) =>
  Object.keys(host)
    .filter((name) => !(name in everywhere) && !(name in globals.builtin))
    .map((name) => ({ name, message: `Only ${owner} may use this.` }));
const browserGlobals = only(globals.browser, 'studio/');
const nodeGlobals = only(globals.node, 'cli/');

export default defineConfig(
  { ignores: ['dist', 'test-results', 'playwright-report'] },
  js.configs.recommended,
  tseslint.configs.strict,
  { rules: { '@typescript-eslint/no-dynamic-delete': 'off', 'no-eval': 'error', 'no-new-func': 'error' } },
  { files: ['**/*.js'], languageOptions: { globals: globals.node } },
  { files: ['bench/**'], languageOptions: { globals: globals.browser } },
  {
    files: ['src/**'],
    plugins: { questwright: { rules: { imports: importRules } } },
    rules: { 'questwright/imports': 'error' },
  },
  {
    files: ['src/**'],
    ignores: tests,
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/switch-exhaustiveness-check': ['error', { considerDefaultExhaustiveForUnions: true }],
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true, argsIgnorePattern: '^_' }],
      'no-restricted-globals': ['error', ...browserGlobals, ...nodeGlobals],
    },
  },
  {
    files: ['src/studio/**'],
    ignores: tests,
    plugins: { 'react-hooks': reactHooks },
    rules: {
      'react-hooks/rules-of-hooks': 'error',
      'react-hooks/exhaustive-deps': 'error',
      'no-restricted-globals': ['error', ...nodeGlobals],
    },
  },
  { files: ['src/cli/**'], ignores: tests, rules: { 'no-restricted-globals': ['error', ...browserGlobals] } },
  { files: tests, rules: { '@typescript-eslint/no-non-null-assertion': 'off' } },
);
