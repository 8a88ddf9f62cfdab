// What the command writes, lint finds: by every route to the API, and from every folder.

import { lstatSync, readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import ruleset from '../../ruleset.js';
import { lintFile } from '../../scripts/fixtures.js';
import { ROOT } from '../../scripts/presets.js';
import { apiWith, misnamed, writeFiles, yaml } from '../support/documents.js';
import {
  api,
  baseline,
  baselineOf,
  CONFIG,
  entries,
  extending,
  FILE,
  findingsIn,
  follow,
  lint,
  node,
  renaming,
  RULESET,
  SPECTRAL,
  stored,
} from './support.js';

const SETTING = { baseline: FILE };

it.each(['job%2Ffeature', 'C# tools', 'why?'])('works in a folder named %s', (name) => {
  const top = writeFiles({});
  const folder = writeFiles({ ...CONFIG, 'a.yaml': api(1, SETTING) }, join(top, name));
  baseline(folder, 'a.yaml');
  expect([readdirSync(top), stored(folder).apis]).toEqual([
    [name],
    { 'a.yaml': { 'DEF-002': entries(1) } },
  ]);
  writeFiles({ 'a.yaml': api(2, SETTING) }, folder);
  expect(lint(folder, 'a.yaml')).toEqual([renaming(1)]);
});

describe.each([
  ['extended', extending(SETTING)],
  ['extended and locked', extending({ ...SETTING, locked: true })],
  ['extended, with a path that climbs', extending({ baseline: `../${FILE}` })],
])('a ruleset in a subfolder, %s', (_, text) => {
  it('finds what the command that it suggests writes', async () => {
    const folder = writeFiles({ 'lint/rules.mjs': text, 'my apis/a.yaml': api(1) });
    const args = ['--ruleset=lint/rules.mjs', 'my apis/a.yaml'];
    follow(
      folder,
      lint(folder, ...args).find((finding) => finding.includes('not found')),
    );
    expect(lint(folder, ...args)).toEqual([]);

    // An editor names no ruleset on its command line.
    const extended = { extends: [ruleset.createRuleset(SETTING)] };
    const results = await lintFile(extended, join(folder, 'my apis/a.yaml'));
    expect(results.filter(({ code }) => /DEF-002|invalid-settings/.test(code))).toEqual([]);
  });
});

it('finds the baseline that --output names, once set as the command says', () => {
  const folder = writeFiles({ ...CONFIG, 'apis/a.yaml': api(1) });
  const [setting] = /x-field-standards: .*/.exec(
    baseline(folder, '-o', 'a, b/x.json', 'apis/a.yaml'),
  );
  writeFiles({ 'apis/a.yaml': `${yaml(api(1))}${setting}\n` }, folder);
  expect(lint(folder, 'apis/a.yaml')).toEqual([]);
});

it('creates a baseline that a $ref names', () => {
  const folder = writeFiles({ ...CONFIG, 'a.yaml': api(1, { baseline: { $ref: 'known.json' } }) });
  baseline(folder, 'a.yaml');
  expect(lint(folder, 'a.yaml')).toEqual([]);
});

describe('symbolic links', () => {
  it.each([
    ['the document', { ...CONFIG, 'apis/pay/a.yaml': api(1, { baseline: `../../${FILE}` }) }],
    ['createRuleset', { '.spectral.mjs': extending(SETTING), 'apis/pay/a.yaml': api(1) }],
  ])('a baseline set in %s applies through a linked folder', (_, files) => {
    const folder = writeFiles(files);
    symlinkSync('apis/pay', join(folder, 'link'));
    baseline(folder, 'link/a.yaml');
    expect(Object.keys(stored(folder).apis)).toEqual(['apis/pay/a.yaml']);
    expect(lint(folder, 'link/a.yaml', 'apis/pay/a.yaml')).toEqual([]);
  });

  it('a folder linked from outside the project is recorded by its name in the project', () => {
    const folder = writeFiles({ '.spectral.mjs': extending(SETTING) });
    symlinkSync(writeFiles({ 'a.yaml': api(1) }), join(folder, 'apis'));
    baseline(folder, 'apis/a.yaml');
    expect(Object.keys(stored(folder).apis)).toEqual(['apis/a.yaml']);
    expect(lint(folder, 'apis/a.yaml')).toEqual([]);
  });

  function sharing(files) {
    const apis = { 'a/openapi.yaml': api(1, SETTING), 'b/openapi.yaml': api(2, SETTING) };
    const folder = writeFiles({ ...CONFIG, ...apis, ...files });
    for (const team of ['a', 'b']) symlinkSync('../shared.json', join(folder, team, FILE));
    return folder;
  }

  it.each([[[['a/openapi.yaml'], ['b/openapi.yaml']]], [[['*/openapi.yaml']]]])(
    'two links to one baseline keep the entries of both APIs: %j',
    (runs) => {
      const folder = sharing();
      for (const args of runs) baseline(folder, ...args);
      expect(stored(folder, 'shared.json')).toEqual(
        JSON.parse(baselineOf({ 'a/openapi.yaml': 1, 'b/openapi.yaml': 2 })),
      );
      expect(lstatSync(join(folder, 'a', FILE)).isSymbolicLink()).toBe(true);
      expect(lint(folder, '*/openapi.yaml')).toEqual([]);
    },
  );

  it('a key relative to the link still opens, unless it names another API', () => {
    const folder = sharing({ 'shared.json': baselineOf({ 'openapi.yaml': 1 }) });
    expect(lint(folder, 'a/openapi.yaml')).toEqual([]);
    writeFiles({ 'openapi.yaml': api(1) }, folder);
    expect(lint(folder, 'a/openapi.yaml')).toEqual([renaming(0)]);
  });

  it('a finding says why where the host cannot follow them', () => {
    const folder = writeFiles({
      '.spectral.mjs': extending(SETTING),
      'apis/a.yaml': api(1),
      'old-node.cjs': 'delete process.getBuiltinModule;',
      [FILE]: baselineOf({ 'apis/a.yaml': 1 }),
    });
    symlinkSync('apis', join(folder, 'link'));
    const lintOld = (file) =>
      findingsIn(node(folder, ['-r', './old-node.cjs', SPECTRAL, 'lint', '-qf', 'json', file]));
    expect(lintOld('link/a.yaml')).toContainEqual(
      expect.stringContaining('lists this API as "apis/a.yaml"'),
    );
    expect(lintOld('apis/a.yaml')).toEqual([]);
  });
});

describe.each([
  ['the document', CONFIG, { 'x-field-standards': { baseline: `../${FILE}` } }],
  ['createRuleset', { '.spectral.mjs': extending({ ...SETTING, locked: true }) }, {}],
])('a relative source, with the baseline set in %s', (_, config, setting) => {
  const document = (count) => apiWith({ A: misnamed(count), B: { $ref: '../b.yaml' } }, setting);
  const project = () =>
    writeFiles({
      ...config,
      'apis/a.yaml': document(2),
      'b.yaml': misnamed(1, 'Other_'),
      [FILE]: JSON.stringify({
        formatVersion: 1,
        apis: { 'apis/a.yaml': { 'DEF-002': [...entries(1), '../b.yaml#/properties/Other_0'] } },
      }),
    });
  const piped = (...args) =>
    findingsIn(node(project(), [SPECTRAL, 'lint', '-qf', 'json', ...args], yaml(document(2))));

  it('applies with --stdin-filepath', () => {
    expect(piped('--stdin-filepath', './apis/a.yaml')).toEqual([renaming(1)]);
  });

  it('applies in a host that passes on the path as it was typed', () => {
    const host = `
      const from = require('module').createRequire(${JSON.stringify(join(ROOT, 'package.json'))});
      const { Document, Spectral } = from('@stoplight/spectral-core');
      const { getRuleset } = from('@stoplight/spectral-cli/dist/services/linter/utils/getRuleset');
      const text = require('fs').readFileSync('apis/a.yaml', 'utf8');
      getRuleset().then(async (ruleset) => {
        const spectral = new Spectral();
        spectral.setRuleset(ruleset);
        const document = new Document(text, from('@stoplight/spectral-parsers').Yaml, 'apis/a.yaml');
        console.log(JSON.stringify(await spectral.run(document)));
      });`;
    expect(findingsIn(node(project(), ['-e', host]))).toEqual([renaming(1)]);
  });

  it('says that it cannot apply to standard input with no path', () => {
    expect(piped()).toContainEqual(expect.stringMatching(/^invalid-settings .*--stdin-filepath/));
  });
});

it('reads the baseline again when it changes between runs of one engine', () => {
  const folder = writeFiles({ 'a.yaml': api(1, SETTING), [FILE]: baselineOf({ 'a.yaml': 1 }) });
  const host = `
    import { createRequire } from 'node:module';
    import fs from 'node:fs';
    const from = createRequire(${JSON.stringify(RULESET)});
    const { Document, Spectral } = from('@stoplight/spectral-core');
    const spectral = new Spectral();
    spectral.setRuleset(from('spectral-field-standards'));
    for (const _ of [1, 2]) {
      const text = fs.readFileSync('a.yaml', 'utf8');
      const results = await spectral.run(new Document(text, from('@stoplight/spectral-parsers').Yaml, 'a.yaml'));
      console.log(results.filter(({ code }) => code === 'DEF-002').length);
      fs.writeFileSync('${FILE}', fs.readFileSync('${FILE}', 'utf8').replace('Bad_0', 'Bad_1'));
    }`;
  expect(node(folder, ['--input-type=module', '-e', host]).stdout).toBe('0\n1\n');
});
