// The command takes what `spectral lint` takes.

import { join } from 'node:path';
import { expect, it } from 'vitest';
import manifest from '../../package.json';
import { ROOT } from '../../scripts/presets.js';
import { apiWith, misnamed, writeFiles, yaml } from '../support/documents.js';
import {
  api,
  baseline,
  baselineOf,
  command,
  CONFIG,
  entries,
  extending,
  FILE,
  lint,
  RULESET,
  stored,
} from './support.js';

it('takes negated globs and globs that match nothing, and skips other YAML', () => {
  const folder = writeFiles({
    ...CONFIG,
    'apis/[a].yaml': api(1),
    'apis/b.yaml': api(1),
    'apis/draft/c.yaml': 'openapi: 3.0.3\ninfo: [\n',
    'deploy.yaml': 'kind: Service\n---\nkind: ConfigMap\ndata:\n  api: |\n    openapi: 3.0.3\n',
    'chart.yaml': 'name: {{ .Values.name }\n',
  });
  baseline(folder, '**/*.yaml', '**/*.yml', '!**/draft/**', '!apis/b.yaml');
  expect(Object.keys(stored(folder).apis)).toEqual(['apis/[a].yaml']);
  expect(baseline(folder, '--check', 'apis/[a].yaml')).toContain('1 API');
});

it('skips the files that the ruleset gives no preset', () => {
  const folder = writeFiles({
    '.spectral.yaml': { overrides: [{ files: ['a.yaml'], extends: [RULESET] }] },
    'a.yaml': api(1),
    'b.yaml': api(1),
  });
  expect(command(folder, 'baseline', '?.yaml').stderr).toMatch(/Skipped b.yaml.*no preset/);
  expect(Object.keys(stored(folder).apis)).toEqual(['a.yaml']);
});

it('takes --resolver, as lint does', () => {
  const part = JSON.stringify(JSON.stringify(misnamed(1)));
  const folder = writeFiles({
    ...CONFIG,
    'resolver.cjs': `
      const { Resolver } = require(${JSON.stringify(join(ROOT, 'node_modules/@stoplight/spectral-ref-resolver'))});
      const file = { resolve: (uri) => require('fs').promises.readFile(uri.href(), 'utf8') };
      module.exports = new Resolver({ resolvers: { file, registry: { resolve: async () => ${part} } } });`,
    'a.yaml': apiWith(
      { A: { $ref: 'registry://parts/a' } },
      { 'x-field-standards': { baseline: FILE } },
    ),
  });
  baseline(folder, '--resolver', 'resolver.cjs', 'a.yaml');
  expect(stored(folder).apis['a.yaml']).toEqual({
    'DEF-002': ['registry://parts/a#/properties/Bad_0'],
  });
  expect(lint(folder, '--resolver', 'resolver.cjs', 'a.yaml')).toEqual([]);
});

it('takes --encoding, and options before its name', () => {
  const folder = writeFiles({ ...CONFIG, 'a.yaml': Buffer.from(yaml(api(1)), 'utf16le') });
  expect(command(folder, '-e', 'utf16le', 'baseline', 'a.yaml').status).toBe(0);
  expect(stored(folder).apis['a.yaml']['DEF-002']).toEqual(entries(1));
});

it("does not take an option's value for the command", () => {
  const folder = writeFiles({ ...CONFIG, 'a.yaml': api(1) });
  expect(command(folder, '-qo', 'report', 'baseline', 'a.yaml').status).toBe(0);
  expect(Object.keys(stored(folder, 'report').apis)).toEqual(['a.yaml']);
});

it("checks the ruleset's baseline when no file is named, not one with the default name", () => {
  const folder = writeFiles({
    '.spectral.mjs': extending({ locked: true, baseline: 'ci/known.json' }),
    'ci/known.json': baselineOf({ '../a.yaml': 1 }),
    [FILE]: baselineOf({ 'a.yaml': 2 }),
    'a.yaml': api(2),
  });
  const { status, stdout } = command(folder, 'baseline', '--check');
  expect([status, stdout]).toEqual([1, expect.stringContaining('not in ci/known.json')]);
});

it.each([
  [['--version'], 0, manifest.version],
  [['--help'], 0, 'Commands:'],
  [['baseline', '--help'], 0, '--prune'],
  [['baseline', '-qh'], 0, '--prune'],
  [[], 2, 'Name a command'],
  [['lint'], 2, 'run "spectral lint"'],
  [['basline'], 2, 'Did you mean "baseline"?'],
  [['baseline', '-r', RULESET], 2, 'Name the API descriptions'],
  [['baseline', 'a.yaml', '--force'], 2, '--force'],
  [['baseline', 'a.yaml', '--check', '--prune'], 2, 'not both'],
  [['baseline', 'a.yaml'], 2, 'No ruleset found'],
])('answers %j with status %i', (args, status, text) => {
  const result = command(writeFiles({}), ...args);
  expect([result.status, result.stdout + result.stderr]).toEqual([
    status,
    expect.stringContaining(text),
  ]);
});
