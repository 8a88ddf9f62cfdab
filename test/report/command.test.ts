import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import ruleset from '../../ruleset.js';
import { FIXTURES, lintFile } from '../../scripts/fixtures.js';
import { ROOT } from '../../scripts/presets.js';
import { misnamed, writeFiles, yaml } from '../support/documents.js';
import {
  apiUsing,
  apiWithFields,
  CLI,
  described,
  FIELDS,
  project,
  report,
  RULESET,
} from './project.js';

const API = apiWithFields(FIELDS);
const BROKEN = 'openapi: 3.0.3\ninfo: [\n';

const data = (folder, ...args) => JSON.parse(report(folder, '--format', 'json', ...args).stdout);
const read = (folder, file) => readFileSync(join(folder, file), 'utf8');
const stepOf = ({ nextSteps }, kind) => nextSteps.find((step) => step.kind === kind);
const countsOf = ({ rules }, id) => rules.find(({ rule }) => rule === id)?.counts;

/** Runs a printed command in a shell, with the built file in place of the installed package. */
const follow = (cwd, code) =>
  spawnSync(code.replace('npx spectral-field-standards', `"${process.execPath}" "${CLI}"`), {
    cwd,
    shell: true,
    encoding: 'utf8',
  });

const rulesetWith = (settings) =>
  `import ruleset from ${JSON.stringify(RULESET)};
export default ruleset.createRuleset(${JSON.stringify(settings)});`;

it('prints what the manual shows', () => {
  const { status, stdout, stderr } = report(project({ 'openapi.yaml': API }), 'openapi.yaml');
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  expect(read(ROOT, 'docs/report.md')).toContain(`report openapi.yaml\n${stdout}\`\`\``);
});

it('says that a clean API has no findings, and nothing more', () => {
  const folder = project({ 'openapi.yaml': apiWithFields({ sent: FIELDS.Is_Sent }) });
  expect(report(folder, 'openapi.yaml').stdout).toBe('No findings in openapi.yaml.\n');
});

describe('the counts', () => {
  it("are of the linter's findings, with its files, lines and messages", async () => {
    const folder = join(FIXTURES, 'hosts');
    const results = await lintFile(ruleset, join(folder, 'payments/openapi.yaml'));
    const [{ findings }] = data(folder, '-r', RULESET, 'payments/openapi.yaml').apis;
    expect(new Set(findings.map(({ file }) => file)).size).toBeGreaterThan(1);
    expect(
      findings.map((f) => `${join(folder, f.file)}:${f.line} ${f.rule} ${f.message}`).sort(),
    ).toEqual(
      results.map((r) => `${r.source}:${r.range.start.line + 1} ${r.code} ${r.message}`).sort(),
    );
  });

  it('have no cap', () => {
    const folder = project({ 'a.yaml': apiWithFields(misnamed(1200).properties) });
    expect(countsOf(data(folder, 'a.yaml'), 'DEF-002').findings).toBe(1200);
  });

  it('have a row for each severity that overrides give a rule, and for each API', () => {
    const overrides = [{ files: ['a.yaml'], rules: { 'DEF-002': 'hint', 'DEF-008': 'off' } }];
    const folder = project({
      '.spectral.yaml': { extends: [RULESET], overrides },
      'a.yaml': API,
      'b.yaml': API,
    });
    const { stdout } = report(folder, '*.yaml', '!.*');
    expect(stdout).toMatch(
      /^DEF-002 +error +1 +1 [^]*^DEF-012 +warn +2 +2 [^]*^DEF-002 +hint +1 +1 /m,
    );
    expect(stdout).toMatch(/^b\.yaml +4 +1 +5 +- +2 +1\na\.yaml +1 +1 +3 +- +- +1$/m);
  });

  it('include the findings of other rulesets and of audits', () => {
    const rules = {
      'has-tags': {
        description: 'Has tags.',
        given: '$',
        then: { field: 'tags', function: 'truthy' },
      },
    };
    const folder = project({
      '.spectral.yaml': { extends: [RULESET], rules },
      'a.yaml': apiWithFields({ sent: { ...FIELDS.Is_Sent, 'x-lint-ignore': ['DEF-002'] } }),
    });
    const result = data(folder, 'a.yaml');
    expect(Object.fromEntries(result.rules.map(({ rule, foreign }) => [rule, foreign]))).toEqual({
      'has-tags': true,
      'unused-ignore': false,
    });
    expect(stepOf(result, 'baseline')).toBeUndefined();
    expect(report(folder, 'a.yaml').stdout).toMatch(/^has-tags\* +warn +1 [^]*marked \*/m);
  });

  const object = (properties) => ({ type: 'object', properties });
  const party = () => described(object({ active: { type: 'boolean' } }));

  it.each([
    ['plain fixes', API],
    [
      'an item that would lack a description',
      apiWithFields({
        parties: described({ type: 'array', items: object({ sent: FIELDS.Is_Sent }) }),
      }),
    ],
    ['equal objects that become one', apiWithFields({ payer: party(), payee: party() })],
    [
      'an unused schema with faults inside',
      { ...apiUsing({ Payment: party(), Spare: party() }), paths: API.paths },
    ],
  ])('of fixes are what fix removes, for %s', (_, api) => {
    const folder = project({ 'a.yaml': api });
    const { findings, safeFixes, unsafeFixes } = data(folder, 'a.yaml').counts;
    const fixed = (flag) => {
      const { stderr } = follow(folder, `npx spectral-field-standards fix --diff ${flag} a.yaml`);
      return Number(/^Total +(\S+)/m.exec(stderr)[1].replace('-', '0'));
    };
    expect(findings).toBeGreaterThan(0);
    expect([safeFixes, safeFixes + unsafeFixes]).toEqual([fixed(''), fixed('--unsafe')]);
  });
});

describe('the next steps', () => {
  it('run as printed, under the same ruleset and without the API that cannot be read', () => {
    const folder = writeFiles({
      'our rules.yaml': { extends: [RULESET] },
      "team's apis/a.yaml": { ...API, 'x-field-standards': { baseline: 'accepted.json' } },
      "team's apis/b (old).yaml": BROKEN,
    });
    const args = ['-r', 'our rules.yaml', "team's apis/*.yaml"];
    expect(report(folder, ...args).stdout).toMatch(/accepted\.json does not exist/);
    const commands = data(folder, ...args).nextSteps.filter(({ kind }) => kind !== 'titles');
    expect(commands.map(({ kind, code }) => [kind, follow(folder, code).status])).toEqual([
      ['fix', 0],
      ['unsafe-fix', 1],
      ['explain', 0],
      ['baseline', 0],
    ]);
    const after = data(folder, ...args);
    expect(after.counts).toMatchObject({ findings: 3, baselined: 3, safeFixes: 0 });
    expect(after.nextSteps.map(({ kind }) => kind)).toEqual(['unsafe-fix']);
  });

  const untitled = apiUsing({
    Payment: { description: 'Text.', type: 'object', properties: FIELDS },
  });
  untitled.paths['/Payment'].get.parameters = [
    { name: 'sent', in: 'query', description: 'Text.', schema: { type: 'boolean' } },
  ];

  it('give the setting for titles, which removes as many findings as they say', () => {
    const folder = project({ 'a.yaml': untitled });
    const before = data(folder, 'a.yaml');
    const { findings, code } = stepOf(before, 'titles');
    writeFiles({ 'a.yaml': `${code}\n${yaml(untitled)}` }, folder);
    const after = data(folder, 'a.yaml');
    expect([findings, before.counts.findings - after.counts.findings]).toEqual([3, 3]);
    expect(stepOf(after, 'titles')).toBeUndefined();
  });

  it('give that setting for createRuleset if the ruleset is locked', () => {
    const folder = writeFiles({
      '.spectral.mjs': rulesetWith({ locked: true }),
      'a.yaml': untitled,
    });
    const { text, code } = stepOf(data(folder, 'a.yaml'), 'titles');
    expect(text).toContain('createRuleset');
    writeFiles(
      { '.spectral.mjs': rulesetWith({ locked: true }).replace('({', `({ ${code}, `) },
      folder,
    );
    expect(countsOf(data(folder, 'a.yaml'), 'DEF-008').findings).toBe(1);
  });

  it('offer no fix for a file that is not UTF-8, and pass its encoding on', () => {
    const text = yaml(API).replace('Payments', 'Café');
    const folder = project({ 'a.yaml': Buffer.from(text, 'latin1') });
    const result = data(folder, '--encoding', 'latin1', 'a.yaml');
    expect(result.apis[0]).toMatchObject({ title: 'Café', counts: { safeFixes: 0 } });
    expect(stepOf(result, 'fix')).toBeUndefined();
    expect(stepOf(result, 'baseline').code).toContain('--encoding latin1 a.yaml');
  });

  it('offer no fix for a file outside the current folder, and say why', () => {
    const outside = join(project({ 'a.yaml': API }), 'a.yaml');
    const { stdout } = report(project({}), outside);
    expect(stdout.replace(/\s+/g, ' ')).toMatch(/No fixes are counted .* the current folder/);
    expect(stdout).not.toContain('standards fix');
  });

  it('begin with the unquoted keys that no baseline hides', () => {
    const folder = project({ 'a.yaml': yaml(API).replace('"200"', '200'), 'b.yaml': API });
    const result = data(folder, 'a.yaml', 'b.yaml');
    expect(result.apis[0]).toMatchObject({ file: 'a.yaml', counts: { findings: 6 } });
    expect(result.nextSteps[0]).toMatchObject({ kind: 'quote-keys', findings: 1 });
    expect(stepOf(result, 'fix').code).toBe('npx spectral-field-standards fix a.yaml b.yaml');
  });
});

describe('a file that is left out', () => {
  it.each(['text', 'markdown', 'json', 'html'])('is named with its reason in %s', (format) => {
    const folder = project({
      'apis/a.yaml': API,
      'apis/broken.yaml': BROKEN,
      'apis/damaged.yaml': { ...API, 'x-field-standards': { baseline: '../accepted.json' } },
      'apis/values.yaml': { replicas: 2 },
      'accepted.json': '{',
    });
    const { status, stdout } = report(folder, '-f', format, 'apis/*');
    expect(status).toBe(1);
    expect(stdout).toMatch(/apis\/broken\.yaml:3 \w/);
    expect(stdout).toMatch(/apis\/damaged\.yaml[^]{1,50}The baseline accepted\.json/);
    expect(stdout).toMatch(/apis\/values\.yaml[^]{1,50}not an OpenAPI description/);
  });
});

describe('text from the document', () => {
  const TEXT = '\u001B[2J\u009B\u202E<b>|[x](y)`';
  const files = () => ({
    '.spectral.yaml': {
      extends: [RULESET],
      rules: { echo: { message: '{{value}}', given: '$.info.title', then: { function: 'falsy' } } },
    },
    [`apis/${TEXT}.json`]: JSON.stringify(
      apiWithFields({ [TEXT]: FIELDS.urgent }, { info: { title: TEXT } }),
    ),
    'apis/b.json': JSON.stringify(apiWithFields({ payer: { $ref: `#/${TEXT}` } })),
  });

  it.each(['text', 'markdown', 'json', 'html'])('has no control characters in %s', (format) => {
    const { stdout } = report(project(files()), '-f', format, 'apis/*');
    expect(stdout).toMatch(/u001b/i);
    expect(stdout).not.toMatch(/(?!\n)\p{C}/u);
  });

  it('makes no markup in Markdown', () => {
    const { stdout } = report(project(files()), '-f', 'markdown', 'apis/*');
    expect(stdout).toContain('\\<b\\>\\|\\[x\\](y)\\`.json |');
    expect(stdout.replace(/(?<!\\)(`+).*?\1(?!`)/g, '')).not.toMatch(/<b>|\[x\]/);
  });

  it('comes back whole from JSON', () => {
    expect(data(project(files()), 'apis/*').apis[0].title).toBe(TEXT);
  });
});

it('documents each key of the JSON', () => {
  const settings = { 'x-field-standards': { baseline: 'accepted.json' } };
  const folder = project({ 'a.yaml': { ...API, ...settings }, 'b.yaml': BROKEN });
  const keys = new Set(report(folder, '-f', 'json', '?.yaml').stdout.match(/(?<=^ *")\w+(?=":)/gm));
  const manual = read(ROOT, 'docs/report.md');
  expect(keys).toContain('reasons');
  expect([...keys].filter((key) => !manual.includes(`\`${key}\``))).toEqual([]);
});

it('takes the format from the name of the output, and replaces an earlier report', () => {
  const folder = project({ 'a.yaml': API });
  for (const file of ['out/report.json', 'out/report.json', 'out/report.md'])
    expect(report(folder, '-o', file, 'a.yaml').stdout).toContain(`.\nWrote ${file}.`);
  expect(JSON.parse(read(folder, 'out/report.json')).counts.findings).toBe(5);
  expect(read(folder, 'out/report.md')).toContain('| DEF-008 | error | 2 | - | 2 | - |');
});

it.each([
  [['-o', 'report.txt'], /Name the API descriptions/],
  [['-o', 'report.txt', 'missing.yaml'], /No file matches missing\.yaml/],
  [['-o', 'report.txt', 'broken.yaml'], /None of the files can be linted[^]*broken\.yaml:3/],
  [['-f', 'pdf', 'a.yaml'], /Unknown format "pdf"\. Name text, markdown, json or html/],
  [['-o', '.', 'a.yaml'], /is a folder/],
  [['-o', 'broken.yaml', 'a.yaml'], /broken\.yaml exists, and is not a report/],
])('fails on %j, and writes nothing', (args, message) => {
  const folder = project({ 'a.yaml': API, 'broken.yaml': BROKEN });
  expect(report(folder, ...args)).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(message),
  });
  expect(existsSync(join(folder, 'report.txt'))).toBe(false);
  expect(read(folder, 'broken.yaml')).toBe(BROKEN);
});
