import { join } from 'node:path';
import { expect, it } from 'vitest';
import { allExplanations, explanationOf } from '../../cli/explain/explanation.js';
import { rulesOf } from '../../rules/preset.js';
import { loadPreset, PRESET_NAMES } from '../../scripts/presets.js';
import { INSTALLED, packedProject, run } from '../support/project.js';

const project = await packedProject();
const explain = (...args) =>
  run(project, process.execPath, join(INSTALLED, 'dist/cli.mjs'), 'explain', ...args);
const unwrapped = (text) => text.replace(/\s+/g, ' ');

it("prints a rule's reason, what it allows, its fix level and its examples", async () => {
  const { why, allows } = (await loadPreset('finastra')).rules.find(({ id }) => id === 'DEF-002');
  const { status, stdout } = await explain('def-002');
  for (const text of [why, ...allows]) expect(unwrapped(stdout)).toContain(text);
  expect(stdout).toMatch(/^Fix: +unsafe, with `fix --unsafe`$/m);
  expect(stdout).toMatch(/^Bad:[^]*# Rename "Input_Date"[^]*^Good:/m);
  expect(status).toBe(0);
});

it('prints each edition of an ID, or that of one preset', async () => {
  const presetsIn = ({ stdout }) => stdout.match(/(?<=^Presets: +)[\w-]+/gm);
  expect(presetsIn(await explain('FPB-016'))).toEqual(['finastra', 'finastra-2021']);
  expect(presetsIn(await explain('FPB-016', '-p', 'finastra-2021'))).toEqual(['finastra-2021']);
});

it.each([
  [['def2'], 'Did you mean DEF-002?'],
  [['zalando-169-utf'], 'Did you mean zalando-169-utc?'],
  [['127'], 'Did you mean zalando-127-between, '],
  [['info-contact'], 'This package has no rule "info-contact".'],
  [['DEF-002', '--preset', 'ibm'], 'The preset ibm has no rule "DEF-002".'],
  [['DEF-002', '--preset', 'acme'], 'Unknown preset "acme".'],
  [[], 'Name a rule'],
])('refuses %j', async (args, problem) => {
  expect(await explain(...args)).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(problem),
  });
});

it.each(PRESET_NAMES)('has the explanation of each rule of %s', async (name) => {
  for (const { id, description } of rulesOf(await loadPreset(name)))
    expect(explanationOf(id, description)?.presets, id).toContain(name);
});

it("has both examples of every rule, without the tests' comments", () => {
  for (const { id, bad, good } of allExplanations()) {
    expect([bad.length, good.length], id).not.toContain(0);
    expect([...bad, ...good].join('\n'), id).not.toMatch(/# (?:expect|silent):| (?:says|never): /);
  }
});
