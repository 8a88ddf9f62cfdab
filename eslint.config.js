import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import typescript from 'typescript-eslint';

/** Imports run one way: presets, declarations, checks, document model. */
function forbidImports(files, group, message) {
  return {
    files,
    rules: { 'no-restricted-imports': ['error', { patterns: [{ group, message }] }] },
  };
}

export default defineConfig(
  { ignores: ['dist/', 'fixtures/'] },
  js.configs.recommended,
  { files: ['test/**/*.ts', '*.config.ts'], extends: [typescript.configs.strict] },
  {
    files: ['ruleset.ts', '{rules,functions,cli,scripts}/**/*.ts'],
    extends: [typescript.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
    },
  },
  forbidImports(
    ['functions/**'],
    ['**/rules/**', 'node:*'],
    'A check knows no guide, and runs in browsers too.',
  ),
  forbidImports(['functions/model/**'], ['../**', 'node:*'], 'The model stands on nothing else.'),
);
