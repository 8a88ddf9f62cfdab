// Runs the Spectral commands of the recipes in docs/ci.md, as they are written there.

import { readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { beforeEach, describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { documentedFile } from '../support/docs.js';
import { MISNAMED, packedProject, PAYMENTS, run, write } from '../support/project.js';

const project = await packedProject();
const read = (name) => readFileSync(join(project, name), 'utf8');
const recipe = (name) => parse(documentedFile('ci.md', name));
const isLint = (command) => command?.includes('spectral lint');
const shell = (command) => run(project, 'sh', '-c', command);

const github = recipe('.github/workflows/api.yml').jobs.lint.steps;
const gitlab = recipe('.gitlab-ci.yml')['lint-api'];
const [hook] = recipe('.pre-commit-config.yaml').repos[0].hooks;

const COMMANDS = {
  'GitHub Actions': github.map((step) => step.run).find(isLint),
  GitLab: gitlab.script.find(isLint),
  'pre-commit': hook.entry,
};

const atLevel = (level) =>
  `extends: [[spectral-field-standards, 'off']]\nrules: { DEF-002: ${level} }`;

beforeEach(() => write(project, { '.spectral.yaml': atLevel('error') }));

describe.each(Object.entries(COMMANDS))('%s', (_, command) => {
  it.each([
    ['an error', atLevel('error'), 1],
    ['warnings only', atLevel('warn'), 0],
    ['a broken ruleset', 'extends: [spectral-field-standards/none]', 2],
  ])('exits on %s', async (_, ruleset, expected) => {
    write(project, { '.spectral.yaml': ruleset });
    expect((await shell(command)).status).toBe(expected);
  });

  it('fails when the API has moved', async () => {
    expect((await shell(command.replace(PAYMENTS, 'gone.yaml'))).status).toBe(2);
  });
});

it('GitHub Actions gets an annotation and a SARIF result on each line', async () => {
  const { stdout } = await shell(COMMANDS['GitHub Actions']);
  const annotations = [...stdout.matchAll(/^::error title=DEF-002,file=([^,]+),.*?\bline=(\d+)/gm)];
  expect(annotations.map(([, file, line]) => `${file}:${line}`).sort()).toEqual(MISNAMED);

  const { version, runs } = JSON.parse(
    read(github.find((step) => step.with?.sarif_file).with.sarif_file),
  );
  const [{ results, tool }] = runs;
  const places = results.map(({ locations }) => locations[0].physicalLocation);
  expect(version).toBe('2.1.0');
  expect(
    places
      .map(({ artifactLocation, region }) => `${artifactLocation.uri}:${region.startLine}`)
      .sort(),
  ).toEqual(MISNAMED);
  expect(tool.driver.rules.find(({ id }) => id === 'DEF-002').helpUri).toMatch(/^https:/);
});

it('GitLab gets a failed test case for each line, and a readable log', async () => {
  const { stdout } = await shell(COMMANDS.GitLab);
  const report = read(gitlab.artifacts.reports.junit);
  const failures = report
    .split('<testsuite ')
    .flatMap((suite) =>
      [...suite.matchAll(/line (\d+), col \d+, Rename /g)].map(
        ([, line]) => `${relative(project, /name="([^"]+)"/.exec(suite)[1])}:${line}`,
      ),
    );
  expect(failures.sort()).toEqual(MISNAMED);
  expect(stdout).toContain('5 problems');
});

it('pre-commit lints the whole API when any of its files changes', async () => {
  expect(hook.pass_filenames).toBe(false);
  for (const spot of MISNAMED) expect(spot.split(':')[0]).toMatch(new RegExp(hook.files));
  expect((await shell(hook.entry)).stdout).toContain('5 problems');
});
