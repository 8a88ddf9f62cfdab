// Installs the package with npm, outside the checkout, so these tests need the registry.

import { cpSync, existsSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { FIXTURES } from '../../scripts/fixtures.js';
import { PRESET_NAMES, ROOT } from '../../scripts/presets.js';
import { brokenLinks, documentedCommands, documentedFile } from '../support/docs.js';
import {
  addApis,
  cliFindings,
  findingsIn,
  INSTALLED,
  MISNAMED,
  pack,
  PAYMENTS,
  run,
  scratchFolder,
  spotsOf,
  succeed,
  write,
} from '../support/project.js';

const manifest = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
const tarball = await pack(scratchFolder());
const repository = scratchFolder();
const tool = (name, ...args) => succeed(ROOT, join(ROOT, 'node_modules/.bin', name), ...args);

const [FROM_TARBALL, FROM_GIT, FIRST_STEPS] = documentedCommands('package.md');
const OLDEST = [
  '@stoplight/spectral-cli@6.14.2',
  ...Object.entries(manifest.dependencies).map(([name, range]) => `${name}@${range.slice(1)}`),
];

/** The source as it stands, committed or not, as a repository with no dist/. */
async function gitUrl() {
  const listed = await succeed(
    ROOT,
    'git',
    'ls-files',
    '-z',
    '--cached',
    '--others',
    '--exclude-standard',
  );
  for (const file of listed.split('\0').filter((name) => name && existsSync(join(ROOT, name))))
    cpSync(join(ROOT, file), join(repository, file));
  const author = [
    '-c',
    'user.name=test',
    '-c',
    'user.email=test@example.com',
    '-c',
    'commit.gpgsign=false',
  ];
  await succeed(repository, 'git', 'init');
  await succeed(repository, 'git', 'add', '.');
  await succeed(repository, 'git', ...author, 'commit', '--quiet', '--message=Source');
  return `file://${repository}`;
}

const LINT_IN_NODE = `
  const spectral = new core.Spectral();
  spectral.setRuleset(ruleset);
  const path = process.cwd() + '/${PAYMENTS}';
  spectral
    .run(new core.Document(fs.readFileSync(path, 'utf8'), parsers.Yaml, path))
    .then((results) => console.log(JSON.stringify(results)));`;

describe('the tarball', () => {
  it('contains only what users need', async () => {
    const files = (await succeed(ROOT, 'tar', '-tzf', tarball)).trim().split('\n');
    const expected = [
      'LICENSE',
      'package.json',
      'README.md',
      ...[
        'cli.mjs',
        'explanations.json',
        'report/page.css',
        'report/page.js',
        'settings.schema.json',
        'THIRD-PARTY-NOTICES.txt',
        'types.d.cts',
      ].map((name) => `dist/${name}`),
      ...['ruleset', ...PRESET_NAMES].flatMap((name) => [
        ...['mjs', 'cjs', 'd.mts', 'd.cts'].map((extension) => `dist/${name}.${extension}`),
        ...['mjs', 'd.mts'].map((extension) => `dist/import/${name}.${extension}`),
      ]),
      ...PRESET_NAMES.flatMap((name) => [
        `dist/studio/${name}.zip`,
        `dist/studio/${name}.hosted.yaml`,
      ]),
    ];
    expect(files.filter((file) => !/^package\/(?:docs|dist\/types)\//.test(file)).sort()).toEqual(
      expected.map((file) => `package/${file}`).sort(),
    );
  });

  it('passes publint', async () => {
    expect(await tool('publint', 'run', '--strict', tarball)).toContain('All good');
  });

  it('has the right types for each way to resolve it', async () => {
    const report = await tool(
      'attw',
      tarball,
      '--no-definitely-typed',
      '--entrypoints',
      '.',
      ...PRESET_NAMES,
    );
    expect(report).toContain('No problems found');
  });
});

describe.each([
  ['the tarball', () => FROM_TARBALL],
  ['a git URL', async () => `REPOSITORY='${await gitUrl()}'; ${FROM_GIT}`],
  [
    'the tarball, with the oldest supported Spectral',
    () => `npm install --save-exact ./${basename(tarball)} ${OLDEST.join(' ')}`,
  ],
])('installed from %s', (_, installCommand) => {
  const project = scratchFolder();
  const shell = (commands) => succeed(project, 'sh', '-ec', commands);
  let expected;

  beforeAll(async () => {
    addApis(project);
    cpSync(tarball, join(project, basename(tarball)));
    write(project, {
      'package.json': '{ "private": true }',
      '.npmrc': 'prefer-offline=true\naudit=false\nfund=false\n',
    });
    await shell(await installCommand());
    expected = await cliFindings(project, '--ruleset', `${INSTALLED}/dist/ruleset.mjs`, PAYMENTS);
  });

  it('lints with --ruleset', () => {
    expect(spotsOf(expected)).toEqual(MISNAMED);
  });

  it("shares the CLI's Spectral", () => {
    expect(existsSync(join(project, INSTALLED, 'node_modules/@stoplight'))).toBe(false);
  });

  it('lints when .spectral.yaml extends it by name', async () => {
    write(project, { '.spectral.yaml': documentedFile('package.md', '.spectral.yaml') });
    expect(await cliFindings(project, PAYMENTS)).toEqual(expected);
  });

  it('lints when .spectral.mjs imports it', async () => {
    write(project, {
      'plain.mjs':
        "import ruleset from 'spectral-field-standards'; export default { extends: [ruleset] };",
      'team.mjs': documentedFile('package.md', '.spectral.mjs'),
    });
    expect(await cliFindings(project, '-r', 'plain.mjs', PAYMENTS)).toEqual(expected);
    expect(spotsOf(await cliFindings(project, '-r', 'team.mjs', PAYMENTS))).toEqual(
      MISNAMED.slice(1),
    );
  });

  it.each([
    [
      'lint.mjs',
      `import core from '@stoplight/spectral-core';
      import parsers from '@stoplight/spectral-parsers';
      import fs from 'node:fs';
      import ruleset from 'spectral-field-standards';`,
    ],
    [
      'lint.cjs',
      `const core = require('@stoplight/spectral-core');
      const parsers = require('@stoplight/spectral-parsers');
      const fs = require('node:fs');
      const ruleset = require('spectral-field-standards');`,
    ],
  ])('lints from plain Node in %s', async (script, imports) => {
    write(project, { [script]: imports + LINT_IN_NODE });
    expect(findingsIn(project, JSON.parse(await succeed(project, 'node', script)))).toEqual(
      expected,
    );
  });

  it('has each preset as a subpath', async () => {
    write(project, {
      'presets.mjs': `
        import core from '@stoplight/spectral-core';
        import { createRequire } from 'node:module';
        for (const name of process.argv.slice(2)) {
          const { default: ruleset, createRuleset } = await import('spectral-field-standards/' + name);
          new core.Spectral().setRuleset(createRuleset({ maxNameLength: 20 }));
          const required = createRequire(import.meta.url)('spectral-field-standards/' + name);
          if (JSON.stringify(ruleset) === JSON.stringify(required)) console.log(name);
        }`,
      'presets.yaml': `extends: [${PRESET_NAMES.map((name) => `[spectral-field-standards/${name}, 'off']`)}]\nrules: { DEF-002: error }`,
    });
    expect(
      (await succeed(project, 'node', 'presets.mjs', ...PRESET_NAMES)).trim().split('\n'),
    ).toEqual(PRESET_NAMES);
    expect(spotsOf(await cliFindings(project, '-r', 'presets.yaml', PAYMENTS))).not.toEqual([]);
  });

  it('has its command', async () => {
    await succeed(
      project,
      'node_modules/.bin/spectral-field-standards',
      'baseline',
      '-r',
      `${INSTALLED}/dist/ruleset.mjs`,
      '-o',
      'known.json',
      PAYMENTS,
    );
    expect(readFileSync(join(project, 'known.json'), 'utf8')).toContain('Input_Date');
  });

  it('carries its manual, with links that work', () => {
    expect(brokenLinks(join(project, INSTALLED))).toEqual([]);
  });

  it('lints and explains by the first steps of the docs', async () => {
    cpSync(join(FIXTURES, 'examples/flawed'), project, { recursive: true });
    // `spectral lint` exits with 1, as it finds errors.
    const { stdout } = await run(project, 'sh', '-c', FIRST_STEPS);
    expect(stdout).toMatch(/error +DEF-002 +Rename[^]*^DEF-002: .*lower camelCase/m);
  });

  it('has types that catch a wrong setting', async () => {
    const source = `
      import core = require('@stoplight/spectral-core');
      import ruleset, { createRuleset, type Settings, type Term } from 'spectral-field-standards/finastra';
      const iban: Term = { type: 'string' };
      const settings: Settings = { dictionary: { iban } };
      new core.Spectral().setRuleset({ extends: [ruleset, createRuleset(settings)] });
      createRuleset({ maxNameLength: 'long' });`;
    write(project, { 'typed.mts': source, 'typed.cts': source });
    const { stdout } = await run(
      project,
      join(ROOT, 'node_modules/.bin/tsc'),
      ...['--noEmit', '--strict', '--skipLibCheck', '--module', 'nodenext'],
      'typed.mts',
      'typed.cts',
    );
    expect(stdout.match(/^.*error TS\d+/gm)).toEqual([
      'typed.cts(7,23): error TS2322',
      'typed.mts(7,23): error TS2322',
    ]);
  });
});
