import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { describe, expect, it } from 'vitest';
import { PRESET_NAMES } from '../../scripts/presets.js';
import { documentedFile } from '../support/docs.js';
import { CORES, openEditor } from '../support/editor.js';
import {
  cliFindings,
  INSTALLED,
  LOANS,
  MISNAMED,
  packedProject,
  PAYMENTS,
  spotsOf,
  succeed,
  write,
} from '../support/project.js';

const project = await packedProject();
const read = (name) => readFileSync(join(project, name), 'utf8');

write(project, {
  '.spectral.yaml': documentedFile('vs-code.md', '.spectral.yaml'),
  '.spectral.mjs': documentedFile('vs-code.md', '.spectral.mjs'),
  ...Object.fromEntries(
    PRESET_NAMES.map((name) => [`${name}.yaml`, `extends: [${INSTALLED}/dist/${name}.mjs]`]),
  ),
});
const payments = await cliFindings(project, '-r', '.spectral.yaml', PAYMENTS);
const loans = await cliFindings(project, '-r', '.spectral.yaml', LOANS);

async function heapAfterCollection() {
  setFlagsFromString('--expose-gc');
  // A weak reference holds on to its target until the current task ends.
  await setImmediate();
  runInNewContext('gc')();
  return process.memoryUsage().heapUsed;
}

it.each(PRESET_NAMES)(
  "%s loads offline and gives the CLI's findings on both cores",
  async (name) => {
    const expected = await cliFindings(project, '-r', `${name}.yaml`, PAYMENTS);
    expect(expected).not.toEqual([]);
    for (const { engine } of CORES) {
      const editor = await openEditor(project, `${name}.yaml`, engine);
      expect(await editor.lint(PAYMENTS)).toEqual(expected);
    }
  },
);

describe.each(CORES)('on $name', ({ engine }) => {
  it('refuses a ruleset that needs the network', async () => {
    write(project, { 'bare.mjs': "export { default } from 'spectral-field-standards';" });
    await expect(openEditor(project, 'bare.mjs', engine)).rejects.toThrow('needs the network');
  });

  it('finds the package by name in YAML', async () => {
    write(project, { 'named.yaml': documentedFile('package.md', '.spectral.yaml') });
    const editor = await openEditor(project, 'named.yaml', engine);
    expect(await editor.lint(PAYMENTS)).toEqual(payments);
  });

  it('lints two APIs in turn', async () => {
    const editor = await openEditor(project, '.spectral.yaml', engine);
    expect(spotsOf(payments)).toEqual(MISNAMED);
    expect(spotsOf(loans)).toEqual(['loans.json:9']);
    for (let turn = 0; turn < 3; turn++) {
      expect(await editor.lint(PAYMENTS)).toEqual(payments);
      expect(await editor.lint(LOANS)).toEqual(loans);
    }
  });

  it('follows edits to the open document', async () => {
    const editor = await openEditor(project, '.spectral.yaml', engine);
    const spotsAfter = async (from, to) =>
      spotsOf(await editor.lint(PAYMENTS, read(PAYMENTS).replace(from, to)));

    expect(await editor.lint(PAYMENTS)).toEqual(payments);
    expect(await spotsAfter('Input_Date', 'inputDate')).toEqual(MISNAMED.slice(1));
    expect(await spotsAfter(/\$ref: 'parts.*'/, 'type: string')).toEqual(MISNAMED.slice(0, 3));
    expect(await spotsAfter('    Refund:', '\n    Refund:')).toContain(`${PAYMENTS}:33`);
    expect(await spotsAfter(/$/, 'x-field-standards: { allowedNames: [Input_Date] }')).toEqual(
      MISNAMED.slice(1),
    );
    expect(await editor.lint(PAYMENTS)).toEqual(payments);
  });

  it('follows edits to a referenced file, even one that it has linted itself', async ({
    onTestFinished,
  }) => {
    const editor = await openEditor(project, '.spectral.yaml', engine);
    const party = 'payments/parts/party.yaml';
    const saved = read(party);
    onTestFinished(() => write(project, { [party]: saved }));

    expect(await editor.lint(PAYMENTS)).toEqual(payments);
    await editor.lint(party);
    write(project, { [party]: saved.replace('Legal_Name', 'legalName') });
    expect(spotsOf(await editor.lint(PAYMENTS))).toEqual(MISNAMED.slice(0, -1));
  });

  it('keeps nothing of earlier edits in memory', async () => {
    const editor = await openEditor(project, '.spectral.yaml', engine);
    const type = async (first, last) => {
      for (let edit = first; edit <= last; edit++) {
        // Each edit brings 100 kB of new text, so one that is kept shows on the heap.
        const property = `Input_Date_${edit}: { description: ${String(edit).padEnd(100_000, 'x')},`;
        await editor.lint(PAYMENTS, read(PAYMENTS).replace('Input_Date: {', property));
      }
      return heapAfterCollection();
    };
    const warm = await type(1, 20);
    expect((await type(21, 100)) - warm).toBeLessThan(3_000_000);
    // The latest document and its data.
    expect(editor.retained()).toBeLessThanOrEqual(2);
  });

  it('takes settings and a baseline from createRuleset, and rereads the baseline', async () => {
    const baseline = 'field-standards-baseline.json';
    const record = (...files) =>
      succeed(
        project,
        'node',
        `${INSTALLED}/dist/cli.mjs`,
        'baseline',
        '-r',
        '.spectral.mjs',
        ...files,
      );
    write(project, { [baseline]: '{ "formatVersion": 1, "apis": {} }' });
    const editor = await openEditor(project, '.spectral.mjs', engine);

    const before = await editor.lint(PAYMENTS);
    expect(before).toEqual(await cliFindings(project, '-r', '.spectral.mjs', PAYMENTS));
    // The documented settings allow the name Input_Date.
    expect(spotsOf(before)).toEqual(MISNAMED.slice(1));

    await record(PAYMENTS);
    expect(await editor.lint(PAYMENTS)).toEqual([]);
    const renamed = await editor.lint(
      PAYMENTS,
      read(PAYMENTS).replace('Refund_Reason', 'Refund_Cause'),
    );
    expect(spotsOf(renamed)).toEqual([`${PAYMENTS}:32`]);
  });
});
