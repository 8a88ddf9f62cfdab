// Recording: the built command, with the real Spectral CLI reading what it writes.

import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import ruleset from '../../ruleset.js';
import { FIXTURES, lintFile } from '../../scripts/fixtures.js';
import { apiWith, misnamed, writeFiles } from '../support/documents.js';
import { command, FILE, RULESET, spectral, stored } from './support.js';

const CONFIG = { '.spectral.yaml': { extends: [RULESET] } };

const messages = async (folder, file = 'openapi.yaml') =>
  (await lintFile(ruleset, join(folder, file))).map(({ code, message }) => `${code} ${message}`);

const info = { title: 'Payments', description: 'Moves money.', version: '1' };
const query = (name) => ({ name, in: 'query', schema: { type: 'string', enum: ['A_1', 'B_2'] } });

function legacyApi({
  parameters = ['from_day', 'to_day'].map(query),
  settings = { baseline: FILE },
} = {}) {
  const content = { 'application/json': { schema: { $ref: 'parts/payment.yaml' } } };
  const get = { parameters, responses: { 200: { description: 'OK', content } } };
  return { openapi: '3.0.3', info, 'x-field-standards': settings, paths: { '/payments': { get } } };
}

function recorded(files = {}) {
  const folder = writeFiles({
    ...CONFIG,
    'openapi.yaml': legacyApi(),
    'parts/payment.yaml': misnamed(2),
    ...files,
  });
  expect(command(folder, 'baseline', 'openapi.yaml')).toMatchObject({ status: 0, stderr: '' });
  return folder;
}

it('makes spectral lint pass, and then shows exactly the new findings', () => {
  const folder = recorded();
  expect(spectral(folder, 'openapi.yaml', '-F', 'hint').status).toBe(0);

  const fresh = { Fresh_Name: { type: 'boolean', title: 'Fresh', description: 'New.' } };
  writeFiles(
    { 'parts/payment.yaml': { properties: { ...fresh, ...misnamed(2).properties } } },
    folder,
  );
  const { status, stdout } = spectral(folder, 'openapi.yaml', '-f', 'json');
  expect(status).toBe(1);
  expect(JSON.parse(stdout).map(({ code, path }) => [code, path])).toEqual([
    ['DEF-002', ['properties', 'Fresh_Name']],
  ]);
});

it('survives reordering and another folder, and hides nothing else', async () => {
  const moved = writeFiles({});
  cpSync(recorded(), moved, { recursive: true });
  const parameters = ['to_day', 'from_day'].map(query);
  parameters[0].schema.enum = ['C_3', 'B_2', 'A_1'];
  writeFiles({ 'openapi.yaml': legacyApi({ parameters }), 'other.yaml': legacyApi() }, moved);
  expect(await messages(moved)).toEqual([expect.stringMatching(/^ENM-001 .*"C_3"/)]);
  expect(await messages(moved, 'other.yaml')).toContainEqual(expect.stringMatching(/^IDS-003/));
});

it('takes the path as a $ref, or from a shared settings file', async () => {
  const folder = recorded();
  writeFiles({ 'team/settings.yaml': { baseline: `../${FILE}` } }, folder);
  for (const settings of [{ baseline: { $ref: FILE } }, { $ref: 'team/settings.yaml' }]) {
    writeFiles({ 'openapi.yaml': legacyApi({ settings }) }, folder);
    expect(await messages(folder)).toEqual([]);
  }
});

it.each([
  ['alone', 'configured'],
  ['extended', '{ extends: [configured] }'],
])('takes the path from createRuleset, %s', (_, exported) => {
  const folder = writeFiles({
    '.spectral.mjs': `import ruleset from ${JSON.stringify(RULESET)};
      const configured = ruleset.createRuleset({ baseline: 'lint/known.json', maxFindingsPerRule: 1 });
      export default ${exported};`,
    'apis/openapi.yaml': apiWith({ Payment: misnamed(5) }),
  });
  expect(command(folder, 'baseline', 'apis/*.yaml').status).toBe(0);
  expect(stored(folder, 'lint/known.json').apis['../apis/openapi.yaml']['DEF-002']).toHaveLength(5);
  expect(spectral(folder, 'apis/openapi.yaml', '-F', 'hint').status).toBe(0);
});

it("records under the project's configuration, and says how to use the file", () => {
  const folder = writeFiles({
    '.spectral.yaml': {
      extends: [RULESET, 'spectral:oas'],
      rules: { 'DEF-008': 'off' },
      overrides: [{ files: ['openapi.yaml#/components/schemas/Old'], rules: { 'DEF-002': 'off' } }],
    },
    'openapi.yaml': apiWith({ Old: misnamed(1), New: misnamed(1) }),
  });
  const { stdout } = command(folder, 'baseline', 'openapi.yaml');
  const entries = stored(folder).apis['openapi.yaml'];
  expect(entries['DEF-002']).toEqual(['#/components/schemas/New/properties/Bad_0']);
  expect(entries).not.toHaveProperty('DEF-008');
  expect(stdout).toContain(`x-field-standards: { baseline: ${FILE} }`);
  expect(stdout).toMatch(/Not recorded: \d+ findings of other rulesets/);
});

it('drops fixed entries on a rerun, keeps those of other APIs, and counts by rule', () => {
  const folder = writeFiles({
    ...CONFIG,
    'a.yaml': apiWith({ A: misnamed(3) }),
    'b.yaml': apiWith({ B: misnamed(2) }),
    'notes.yaml': { to: 'self' },
  });
  expect(command(folder, 'baseline', '?.yaml', 'notes.yaml').stderr).toMatch(
    /\[1\/3\] a.yaml[^]*Skipped notes.yaml/,
  );
  const before = stored(folder);

  writeFiles({ 'a.yaml': apiWith({ A: misnamed(1) }) }, folder);
  expect(command(folder, 'baseline', 'a.yaml').stdout).toMatch(/^DEF-002 +1 +0 +2$/m);
  expect(stored(folder).apis['a.yaml']['DEF-002']).toEqual([
    '#/components/schemas/A/properties/Bad_0',
  ]);
  expect(stored(folder).apis['b.yaml']).toEqual(before.apis['b.yaml']);
});

describe('format version 1', () => {
  const folder = join(FIXTURES, 'baseline/version-1');

  it('opens whole', async () => {
    const { apis } = stored(folder);
    const found = await lintFile(ruleset, join(folder, 'openapi.yaml'));
    expect(
      found.filter(({ code }) => code in apis['openapi.yaml'] || code === 'invalid-settings'),
    ).toEqual([]);
  });

  it('is what the command writes', () => {
    const output = join(writeFiles({}), 'copy');
    cpSync(folder, output, { recursive: true, filter: (path) => !path.endsWith(FILE) });
    expect(command(output, 'baseline', 'openapi.yaml', '-r', RULESET, '--quiet').stdout).toBe('');
    expect(readFileSync(join(output, FILE), 'utf8')).toBe(readFileSync(join(folder, FILE), 'utf8'));
  });
});

it.each([
  ['{"formatVersion": 2, "apis": {}}', 'Upgrade spectral-field-standards'],
  ['{"formatVersion": 1, "apis": {', 'is damaged (it is not JSON'],
  ['<<<<<<< HEAD\n{}', 'merge conflict'],
  ['{"formatVersion": 1, "apis": {"openapi.yaml": []}}', 'is damaged ("apis"'],
  ['[]', 'no valid "formatVersion"'],
])('refuses the baseline %s, and leaves it as it is', async (text, cause) => {
  const folder = writeFiles({
    ...CONFIG,
    'openapi.yaml': legacyApi(),
    'parts/payment.yaml': misnamed(1),
    [FILE]: text,
  });
  expect(
    (await messages(folder)).filter((message) => message.startsWith('invalid-settings')),
  ).toEqual([expect.stringContaining(cause)]);
  expect((await messages(folder)).join()).not.toMatch(/delete/i);
  expect(command(folder, 'baseline', 'openapi.yaml')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(cause),
  });
  expect(readFileSync(join(folder, FILE), 'utf8')).toBe(text);
});

it('refuses a baseline in another encoding, whose entries it would spoil', () => {
  const text = '{"formatVersion": 1, "apis": {"caf\u00E9.yaml": {}}}';
  const folder = writeFiles({
    ...CONFIG,
    'a.yaml': apiWith({}),
    [FILE]: Buffer.from(text, 'latin1'),
  });
  expect(command(folder, 'baseline', 'a.yaml')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('Save it as UTF-8'),
  });
});

it('leaves the file as it was when a run fails', () => {
  const folder = recorded({
    'syntax.yaml': 'openapi: 3.0.3\ninfo: [\n',
    'dangling.yaml': apiWith({ A: { $ref: 'gone.yaml' } }),
    'mistyped.yaml': apiWith({}, { 'x-field-standards': { title: 'all' } }),
    'foreign.yaml': { extends: ['spectral:oas'] },
  });
  const before = [stored(folder), readdirSync(folder)];
  writeFiles({ 'parts/payment.yaml': misnamed(4) }, folder);
  for (const [args, cause] of [
    [['syntax.yaml'], 'syntax.yaml:'],
    [['dangling.yaml'], 'gone.yaml'],
    [['mistyped.yaml'], 'Did you mean "titles"?'],
    [['absent.yaml'], 'No file matches absent.yaml'],
    [['-r', 'foreign.yaml'], 'runs no preset'],
    [['-r', 'absent.yaml'], 'does not exist'],
  ]) {
    expect(command(folder, 'baseline', 'openapi.yaml', ...args)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(cause),
    });
  }
  expect([stored(folder), readdirSync(folder)]).toEqual(before);
});
