// A user's project outside the checkout, with the APIs of fixtures/hosts and the packed package.

import { execFile } from 'node:child_process';
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative } from 'node:path';
import { afterAll, expect } from 'vitest';
import { FIXTURES } from '../../scripts/fixtures.js';
import { ROOT } from '../../scripts/presets.js';

export const PAYMENTS = 'payments/openapi.yaml';
export const LOANS = 'loans.json';
export const INSTALLED = './node_modules/spectral-field-standards';

/** Where the properties of the Payments API that break DEF-002 are. */
export const MISNAMED = [
  'payments/openapi.yaml:24',
  'payments/openapi.yaml:28',
  'payments/openapi.yaml:32',
  'payments/parts/address.json:4',
  'payments/parts/party.yaml:4',
];

const ENVIRONMENT = { ...process.env, SCARF_ANALYTICS: 'false', NO_COLOR: '1' };

export function run(cwd, command, ...args) {
  return new Promise((resolve) => {
    execFile(
      command,
      args,
      { cwd, env: ENVIRONMENT, maxBuffer: 2 ** 28 },
      (error, stdout, stderr) =>
        resolve({ status: error ? (error.code ?? error.signal) : 0, stdout, stderr }),
    );
  });
}

/** Runs a command that must succeed, and gives its output. */
export async function succeed(cwd, command, ...args) {
  const { status, stdout, stderr } = await run(cwd, command, ...args);
  expect(status, `${command} ${args.join(' ')}\n${stdout}${stderr}`).toBe(0);
  return stdout;
}

/** A folder that is removed after the tests of the file or suite that asks for it. */
export function scratchFolder() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'field-standards-')));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export function write(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
}

/** Packs dist/ as it stands, and gives the path of the tarball. */
export async function pack(folder) {
  await succeed(ROOT, 'npm', 'pack', '--ignore-scripts', '--pack-destination', folder);
  return join(
    folder,
    readdirSync(folder).find((name) => name.endsWith('.tgz')),
  );
}

export function addApis(folder) {
  cpSync(join(FIXTURES, 'hosts'), folder, { recursive: true });
}

/** Far quicker than `npm install`: the tarball is unpacked, and Spectral is the checkout's. */
export async function packedProject() {
  const folder = scratchFolder();
  addApis(folder);
  mkdirSync(join(folder, INSTALLED), { recursive: true });
  await succeed(folder, 'tar', '-xzf', await pack(folder), '--strip-components=1', '-C', INSTALLED);
  const { dependencies } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  const scopesOrNames = Object.keys(dependencies).map((name) => name.split('/')[0]);
  for (const name of new Set(['.bin', '@ibm-cloud', ...scopesOrNames]))
    symlinkSync(join(ROOT, 'node_modules', name), join(folder, 'node_modules', name));
  write(folder, { 'package.json': '{}' });
  return folder;
}

/** Results in a form that is the same in every host. `nameOf` shortens a result's source. */
export function comparable(results, nameOf) {
  return results
    .map(({ code, severity, source, range: { start, end }, message }) => ({
      rule: code,
      severity,
      spot: `${nameOf(source)}:${start.line + 1}`,
      range: [start.line, start.character, end.line, end.character].join(' '),
      message,
    }))
    .sort((a, b) => JSON.stringify(a).localeCompare(JSON.stringify(b)));
}

export function findingsIn(folder, results) {
  return comparable(results, (source) => relative(folder, source));
}

export function spotsOf(findings, rule = 'DEF-002') {
  return findings
    .filter((finding) => finding.rule === rule)
    .map(({ spot }) => spot)
    .sort();
}

export function spectral(folder, ...args) {
  return run(
    folder,
    process.execPath,
    'node_modules/@stoplight/spectral-cli/dist/index.js',
    'lint',
    ...args,
  );
}

/** What `spectral lint` finds. It must run to its end, with nothing to warn of. */
export async function cliFindings(folder, ...args) {
  const { status, stdout, stderr } = await spectral(folder, '--format=json', '--quiet', ...args);
  expect(stderr).toBe('');
  expect([0, 1]).toContain(status);
  return findingsIn(folder, JSON.parse(stdout));
}
