// A locked ruleset that another one extends, as a governance team ships it.

import core from '@stoplight/spectral-core';
import parsers from '@stoplight/spectral-parsers';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import ruleset from '../../ruleset.js';
import { findingsOf, writeFiles, yaml } from '../support/documents.js';
import { api, baseline, baselineOf, extending, FILE, lint, renaming, stored } from './support.js';

const LOCKED = { locked: true, baseline: FILE };

describe("baselines that an API's author adds", () => {
  const project = () =>
    writeFiles({
      'bank/.spectral.mjs': extending(LOCKED),
      'bank/lint/rules.mjs': extending(LOCKED),
      'bank/apis/pay/a.yaml': api(2),
      [`bank/${FILE}`]: baselineOf({ 'apis/pay/a.yaml': 1 }),
      [`bank/apis/${FILE}`]: baselineOf({ 'pay/a.yaml': 2 }),
      [`bank/apis/pay/${FILE}`]: baselineOf({ 'a.yaml': 2 }),
    });

  it.each([
    ['bank', ['apis/pay/a.yaml']],
    ['bank', ['apis/pay/a.yaml', '-r', 'lint/rules.mjs']],
    ['bank/apis/pay', ['a.yaml', '-r', '../../.spectral.mjs']],
    ['bank/apis/pay', ['a.yaml', '-r', '../../lint/rules.mjs']],
    ['.', ['bank/apis/pay/a.yaml', '-r', 'bank/.spectral.mjs']],
  ])('hide nothing: in %s, %j', (folder, args) => {
    expect(lint(join(project(), folder), ...args)).toEqual([renaming(1)]);
  });

  it('do not stand in for a missing one', () => {
    const folder = join(project(), 'bank');
    rmSync(join(folder, FILE));
    expect(lint(folder, 'apis/pay/a.yaml')).toEqual([
      expect.stringContaining('was not found'),
      renaming(0),
      renaming(1),
    ]);
  });

  it('are not what the command writes', () => {
    const folder = join(project(), 'bank');
    baseline(folder, 'apis/pay/a.yaml');
    expect(stored(folder)).toEqual(JSON.parse(baselineOf({ 'apis/pay/a.yaml': 2 })));
  });
});

describe('the same preset twice in extends', () => {
  const [first, second] = [{ locked: true, allowedNames: ['Bad_0'] }, { allowedNames: ['Bad_1'] }];

  it.each([
    [[first, second]],
    [[{ ...first, allowedNames: ['Bad_0', 'Bad_1'] }, {}]],
    [[first, { ...second, locked: false }]],
  ])('combines the settings, and stays locked: %j', (copies) => {
    const folder = writeFiles({
      '.spectral.mjs': extending(...copies),
      'a.yaml': api(3, { allowedNames: ['Bad_2'] }),
    });
    expect(lint(folder, 'a.yaml')).toEqual([
      renaming(2),
      expect.stringMatching(/^locked-settings/),
    ]);
  });

  it('leaves no setting on a document for another ruleset to find', async () => {
    const document = new core.Document(yaml(api(1)), parsers.Yaml);
    const counts = [];
    for (const definition of [ruleset.createRuleset(first), ruleset]) {
      const spectral = new core.Spectral();
      spectral.setRuleset(definition);
      counts.push(findingsOf('DEF-002', await spectral.run(document)).length);
    }
    expect(counts).toEqual([0, 1]);
  });
});

describe('advice under the lock', () => {
  it('suggests no setting in the document, and the one that it suggests works', () => {
    const folder = writeFiles({ 'lint/rules.mjs': extending({ locked: true }), 'a.yaml': api(1) });
    const output = baseline(folder, '-r', 'lint/rules.mjs', 'a.yaml');
    expect(output).not.toContain('x-field-standards');
    const [, path] = /\{ baseline: '(.*)' \}/.exec(output);
    writeFiles({ 'lint/rules.mjs': extending({ locked: true, baseline: path }) }, folder);
    expect(lint(folder, '-r', 'lint/rules.mjs', 'a.yaml')).toEqual([]);
  });

  it('says who can raise the cap', () => {
    const settings = { locked: true, maxFindingsPerRule: 1 };
    const folder = writeFiles({ '.spectral.mjs': extending(settings), 'a.yaml': api(2) });
    expect(lint(folder, 'a.yaml')[1]).toContain('ask the owners of the ruleset to raise');
  });
});
