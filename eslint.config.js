import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import typescript from 'typescript-eslint';

/** The folders of functions/, from the top. Imports run down this list. */
const LAYERS = ['checks', 'recognize', 'language', 'syntax', 'data', 'engine', 'model'];

const from = (...folders) => `^(\\.\\./)+(functions/)?(${folders.join('|')})/`;

function forbidImports(files, ...patterns) {
  return { files, rules: { 'no-restricted-imports': ['error', { patterns }] } };
}

function forbidSyntax(files, ...selectors) {
  return { files, rules: { 'no-restricted-syntax': ['error', ...selectors] } };
}

const IN_EVERY_HOST = [
  { regex: from('cli', 'scripts'), message: 'A ruleset does not depend on the tools around it.' },
  { regex: '^node:', message: 'A ruleset runs in browsers too.' },
];

const ONLY_THE_CONTRACT = {
  regex: `${from('engine')}(?!contract/)|^@stoplight/spectral-core`,
  message: 'Of the engine, use only engine/contract.',
};

const ABOVE_DATA = [
  ONLY_THE_CONTRACT,
  { regex: 'data/notation', message: 'A word list belongs in data/.' },
];

const OWN_LIMITS = {
  checks: [
    ...ABOVE_DATA,
    { regex: '^\\./|^\\.\\./(?!\\.\\./)', message: 'A check imports no other check.' },
  ],
  recognize: [
    ...ABOVE_DATA,
    { regex: 'contract/(finding|advice)', message: 'A recognizer reports nothing.' },
  ],
  language: ABOVE_DATA,
  syntax: ABOVE_DATA,
  data: [ONLY_THE_CONTRACT],
};

const layers = LAYERS.map((layer, index) =>
  forbidImports(
    [`functions/${layer}/**`],
    ...IN_EVERY_HOST,
    {
      regex: from('rules', ...LAYERS.slice(0, index)),
      message: `Imports run one way: rules, ${LAYERS.join(', ')}.`,
    },
    ...(OWN_LIMITS[layer] ?? []),
  ),
);

export default defineConfig(
  { ignores: ['dist/', 'coverage/', 'fixtures/'] },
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
  layers,
  forbidImports(['rules/**'], ...IN_EVERY_HOST),
  forbidImports(['cli/**', 'scripts/**'], {
    regex: from('checks'),
    message: 'Only rules/ imports a check.',
  }),
  forbidSyntax(['functions/checks/**'], {
    selector:
      'ExportNamedDeclaration > FunctionDeclaration[id.name!=/^(no|require|prefer|to)[A-Z]/]',
    message: 'Name a check no..., require... or prefer..., and a respelling to...',
  }),
  forbidSyntax(['functions/data/**'], {
    selector: ':function',
    message: 'A file of data has no logic.',
  }),
  { files: ['functions/data/notation.ts'], rules: { 'no-restricted-syntax': 'off' } },
);
