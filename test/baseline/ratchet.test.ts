// --check and --prune, and the entries that a run must leave alone.

import { chmodSync, existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { documentedFile } from '../support/docs.js';
import { apiWith, misnamed, writeFiles } from '../support/documents.js';
import {
  api,
  baseline,
  baselineOf,
  command,
  CONFIG,
  entries,
  FILE,
  follow,
  lint,
  renaming,
  RULESET,
  shell,
  stored,
  textOf,
} from './support.js';

const SETTING = { baseline: FILE };
const check = (folder, ...args) => command(folder, 'baseline', '--check', ...args);

/** Since the recording, a.yaml has a new fault, b.yaml has one fewer, and gone.yaml was removed. */
const drifted = () =>
  writeFiles({
    ...CONFIG,
    'a.yaml': api(2, SETTING),
    'b.yaml': api(1, SETTING),
    'unnamed.yaml': api(0, SETTING),
    [FILE]: baselineOf({ 'a.yaml': 1, 'b.yaml': 2, 'gone.yaml': 1, 'unnamed.yaml': 1 }),
  });

describe('--check', () => {
  it('passes when the findings are exactly the entries', () => {
    const folder = writeFiles({ ...CONFIG, 'a.yaml': api(2), [FILE]: baselineOf({ 'a.yaml': 2 }) });
    expect(baseline(folder, '--check', 'a.yaml')).toContain('No new findings');
  });

  it('lists new findings, stale entries and APIs that are gone, and writes nothing', () => {
    const folder = drifted();
    const before = [textOf(folder), readdirSync(folder)];
    const { status, stdout } = check(folder, '--quiet', '?.yaml');
    expect(status).toBe(1);
    expect(stdout).toMatch(/^1 new finding .*\n {2}a.yaml:8 {2}DEF-002 {2}Rename "Bad_1"/m);
    expect(stdout).toMatch(/^1 stale entry .*\n {2}b.yaml {2}DEF-002 {2}#.*\/Bad_1$/m);
    expect(stdout).toMatch(/^1 API .*\n {2}gone.yaml$/m);
    expect([textOf(folder), readdirSync(folder)]).toEqual(before);
  });

  it('fails on a stale entry alone, and once that is pruned the fault cannot return', () => {
    const folder = writeFiles({
      'my rules.yaml': CONFIG['.spectral.yaml'],
      'a.yaml': api(1, SETTING),
      [FILE]: baselineOf({ 'a.yaml': 2 }),
    });
    const { status, stdout } = check(folder, '-r', 'my rules.yaml', '?.yaml');
    expect(status).toBe(1);
    follow(folder, stdout);
    writeFiles({ 'a.yaml': api(2, SETTING) }, folder);
    expect(lint(folder, '-r', 'my rules.yaml', 'a.yaml')).toEqual([renaming(1)]);
  });

  it('fails on a new finding of any severity, and creates no baseline', () => {
    const config = { extends: [[RULESET, 'off']], rules: { 'DEF-002': 'hint' } };
    const folder = writeFiles({ '.spectral.yaml': config, 'a.yaml': api(1) });
    expect(check(folder, 'a.yaml').status).toBe(1);
    expect(existsSync(join(folder, FILE))).toBe(false);
  });

  it('takes the APIs that the baseline lists when none is named', () => {
    expect(check(drifted()).stdout).toMatch(/2 stale entries[^]*unnamed.yaml/);
  });
});

describe('--prune', () => {
  it('drops fixed entries and APIs that are gone, and adds nothing', () => {
    const folder = writeFiles({ 'c.yaml': api(1, SETTING) }, drifted());
    expect(baseline(folder, '--prune', '?.yaml')).toMatch(
      /Dropped gone.yaml[^]*Dropped 1 stale entry[^]*Not recorded: 2 new findings/,
    );
    expect(textOf(folder)).toBe(baselineOf({ 'a.yaml': 1, 'b.yaml': 1, 'unnamed.yaml': 1 }));
  });

  it('drops the entries of a rule that has nothing left to look at', () => {
    const folder = writeFiles({
      ...CONFIG,
      'a.yaml': { openapi: '3.0.3' },
      [FILE]: baselineOf({ 'a.yaml': 1 }),
    });
    baseline(folder, '--prune', 'a.yaml');
    expect(stored(folder).apis).toEqual({ 'a.yaml': {} });
  });

  it('empties a baseline whose every API is gone', () => {
    const folder = writeFiles({ ...CONFIG, [FILE]: baselineOf({ 'a.yaml': 1 }) });
    baseline(folder, '--prune');
    expect(stored(folder).apis).toEqual({});
  });
});

it('keeps the entries of rules that did not run, and does not call them stale', () => {
  const second = { extends: [[RULESET, 'off']], rules: { 'DEF-008': 'error' } };
  const folder = writeFiles({
    'second.yaml': second,
    'a.yaml': api(1),
    [FILE]: baselineOf({ 'a.yaml': 2 }),
  });
  for (const flags of [[], ['--prune'], ['--check']])
    baseline(folder, ...flags, '-r', 'second.yaml', 'a.yaml');
  expect(stored(folder).apis['a.yaml']).toEqual({
    'DEF-002': entries(2),
    'DEF-008': expect.arrayContaining(entries(1)),
  });
});

it("keeps the file's mode", () => {
  const folder = drifted();
  chmodSync(join(folder, FILE), 0o660);
  baseline(folder, 'a.yaml');
  expect(statSync(join(folder, FILE)).mode & 0o777).toBe(0o660);
});

describe('after a merge conflict', () => {
  const NAMES = ['Bad_0', 'Ours_0', 'Theirs_0'];
  const entriesFor = (...names) => names.map((name) => `#/components/schemas/A/properties/${name}`);
  const side = (name, other) =>
    JSON.stringify(
      {
        formatVersion: 1,
        apis: {
          'a.yaml': { 'DEF-002': entriesFor('Bad_0', name) },
          [other]: { 'DEF-002': entries(1) },
        },
      },
      null,
      2,
    );

  function conflicted(style, settings = SETTING) {
    const properties = Object.fromEntries([...NAMES, 'Bad_9'].map((name) => [name, {}]));
    const folder = writeFiles({
      ...CONFIG,
      'a.yaml': apiWith({ A: { properties } }, { 'x-field-standards': settings }),
      'b.yaml': api(1),
      'c.yaml': api(1),
      [FILE]: side('Ours_0', 'b.yaml'),
      base: baselineOf({ 'a.yaml': 1 }),
      theirs: side('Theirs_0', 'c.yaml'),
    });
    expect(shell(folder, `git merge-file ${style} ${FILE} base theirs`).status).toBeGreaterThan(0);
    return folder;
  }

  it.each([
    ['--no-diff3', SETTING],
    ['--diff3', { baseline: { $ref: FILE } }],
  ])('the suggested command keeps the entries of both sides: %s %j', (style, settings) => {
    const folder = conflicted(style, settings);
    const advice = lint(folder, 'a.yaml').find((text) => text.startsWith('invalid-settings'));
    expect(advice).not.toMatch(/delete|remove/i);
    follow(folder, advice);
    expect(stored(folder).apis).toEqual({
      'a.yaml': { 'DEF-002': entriesFor(...NAMES) },
      'b.yaml': { 'DEF-002': entries(1) },
      'c.yaml': { 'DEF-002': entries(1) },
    });
  });

  it('--check fails, and recording keeps the other APIs, with CRLF too', () => {
    const folder = conflicted('--no-diff3');
    writeFiles({ [FILE]: textOf(folder).replaceAll('\n', '\r\n') }, folder);
    expect(check(folder, 'b.yaml')).toMatchObject({
      status: 1,
      stdout: expect.stringContaining('merge conflict'),
    });
    baseline(folder, 'b.yaml');
    expect(Object.keys(stored(folder).apis)).toEqual(['a.yaml', 'b.yaml', 'c.yaml']);
  });
});

it('takes inline oneOf members that change places for new, as the docs say', () => {
  const members = [misnamed(1), misnamed(1, 'Other_')];
  const config = { extends: [[RULESET, 'off']], rules: { 'DEF-010': 'error' } };
  const folder = writeFiles({
    '.spectral.yaml': config,
    'a.yaml': apiWith({ A: { oneOf: members } }),
  });
  baseline(folder, 'a.yaml');
  writeFiles({ 'a.yaml': apiWith({ A: { oneOf: members.reverse() } }) }, folder);
  expect(check(folder, 'a.yaml').stdout).toMatch(/2 new findings[^]*2 stale entries/);
});

describe('the recipes of docs/ci.md', () => {
  const PAYMENTS = 'payments/openapi.yaml';
  const withFindings = (count) => ({
    [PAYMENTS]: api(count),
    [FILE]: baselineOf({ [PAYMENTS]: count }),
  });
  const statusOf = (recipe, folder) => shell(folder, documentedFile('ci.md', recipe)).status;

  it('check the baseline', () => {
    const folder = writeFiles({ ...CONFIG, ...withFindings(1) });
    expect(statusOf('check-baseline.sh', folder)).toBe(0);
    expect(statusOf('check-baseline.sh', writeFiles({ [PAYMENTS]: api(2) }, folder))).toBe(1);
  });

  it('let the baseline shrink, and refuse a finding that the branch recorded', () => {
    const folder = writeFiles({ ...CONFIG, ...withFindings(2) });
    const commit = `git init -q; git add .
      git -c user.name=Test -c user.email=test@example.com commit -qm Record
      git update-ref refs/remotes/origin/main HEAD`;
    expect(shell(folder, commit).status).toBe(0);
    expect(statusOf('refuse-growth.sh', writeFiles(withFindings(1), folder))).toBe(0);
    expect(statusOf('refuse-growth.sh', writeFiles(withFindings(3), folder))).toBe(1);
  });
});
