// The built command, and the real Spectral CLI reading what it writes.

import { spawnSync } from 'node:child_process';
import { chmodSync, readFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { expect } from 'vitest';
import { ROOT } from '../../scripts/presets.js';
import { apiWith, misnamed, writeFiles } from '../support/documents.js';

export const FILE = 'field-standards-baseline.json';
export const RULESET = join(ROOT, 'dist/ruleset.mjs');
export const SPECTRAL = join(ROOT, 'node_modules/@stoplight/spectral-cli/dist/index.js');
const COMMAND = join(ROOT, 'dist/cli.mjs');
const ONE_RULE = { 'DEF-002': 'error', 'invalid-settings': 'error', 'locked-settings': 'error' };

/** Only DEF-002 is on, so that `api(n)` has exactly n findings. */
export const CONFIG = { '.spectral.yaml': { extends: [[RULESET, 'off']], rules: ONE_RULE } };

/** A JavaScript ruleset that extends a copy of the preset for each of these settings. */
export function extending(...copies) {
  const presets = copies.map((own) => `[preset.createRuleset(${JSON.stringify(own)}), 'off']`);
  return `import preset from ${JSON.stringify(RULESET)};
    export default { extends: [${presets}], rules: ${JSON.stringify(ONE_RULE)} };`;
}

export const api = (count, settings) =>
  apiWith({ A: misnamed(count) }, settings && { 'x-field-standards': settings });

export const entries = (count) =>
  Object.keys(misnamed(count).properties).map(
    (name) => `#/components/schemas/A/properties/${name}`,
  );

/** The text of a baseline, from the number of findings of each API. */
export function baselineOf(counts) {
  const apis = Object.entries(counts).map(([key, count]) => [key, { 'DEF-002': entries(count) }]);
  return `${JSON.stringify({ formatVersion: 1, apis: Object.fromEntries(apis) }, null, 2)}\n`;
}

export const node = (cwd, args, input) =>
  spawnSync(process.execPath, args, { cwd, input, encoding: 'utf8' });
export const command = (cwd, ...args) => node(cwd, [COMMAND, ...args]);
export const spectral = (cwd, ...args) => node(cwd, [SPECTRAL, 'lint', ...args]);
export const textOf = (folder, file = FILE) => readFileSync(join(folder, file), 'utf8');
export const stored = (folder, file) => JSON.parse(textOf(folder, file));

/** Runs the baseline command, which must succeed, and gives its output. */
export function baseline(cwd, ...args) {
  const { status, stdout, stderr } = command(cwd, 'baseline', ...args);
  expect(status, stderr).toBe(0);
  return stdout;
}

export function findingsIn({ stdout, stderr }) {
  expect(stderr).toBe('');
  return JSON.parse(stdout).map(({ code, message }) => `${code} ${message}`);
}

export const lint = (cwd, ...args) => findingsIn(spectral(cwd, '-qf', 'json', ...args));

export const renaming = (index) => expect.stringMatching(`^DEF-002 Rename "Bad_${index}"`);

/** Runs a script in a shell whose `npx` starts the built command. */
export function shell(cwd, script) {
  const bin = writeFiles({
    npx: `#!/bin/sh\nwhile [ "$1" != spectral-field-standards ]; do shift; done\nshift\nexec node "${COMMAND}" "$@"`,
  });
  chmodSync(join(bin, 'npx'), 0o755);
  const PATH = [bin, dirname(process.execPath), process.env.PATH].join(delimiter);
  return spawnSync('sh', ['-ec', script], { cwd, env: { ...process.env, PATH }, encoding: 'utf8' });
}

/** Runs the command that a message suggests, as it is printed. */
export function follow(cwd, message) {
  const { status, stderr } = shell(cwd, /npx .*/.exec(message)[0]);
  expect(status, stderr).toBe(0);
}
