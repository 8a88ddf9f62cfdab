// Applies every fix to real descriptions in memory, at both levels, and checks the results.
// Usage: npm run corpus:fix -- [--sample 50] [--seed 1] [--max-kb 300] [--preset finastra] [--match <regex>] [--verbose]

import type { RulesetDefinition } from '@stoplight/spectral-core';
import rulesets from '@stoplight/spectral-rulesets';
import { createHash } from 'node:crypto';
import { mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { extname, join } from 'node:path';
import { parseArgs } from 'node:util';
import { parse, stringify } from 'yaml';
import { blockersOf, lintApi, type LintedApi } from '../../cli/lint.js';
import { textTable } from '../../cli/wording.js';
import { groupBy } from '../../functions/model/tree.js';
import { toRuleset } from '../../rules/preset.js';
import { DEFAULT_PRESET, loadPreset } from '../presets.js';
import { directoryApis, readmeExamples, type Description } from './cache.js';
import { contractDifferences } from './fix-contract.js';
import { grownErrors, projectWith, tryFixes } from './fix-trial.js';

const { values: flags } = parseArgs({
  options: {
    sample: { type: 'string', default: '50' },
    seed: { type: 'string', default: '1' },
    'max-kb': { type: 'string', default: '300' },
    preset: { type: 'string', default: DEFAULT_PRESET },
    match: { type: 'string', default: '' },
    verbose: { type: 'boolean', default: false },
  },
});

const LEVELS = ['safe', 'unsafe'] as const;
const ruleset = toRuleset(await loadPreset(flags.preset));
const withOas = {
  extends: [rulesets.oas, toRuleset({ description: 'Only the audits.', rules: [] })],
} as RulesetDefinition;

const totals = { apis: 0, unreadable: 0, problems: 0, badFixes: 0, errors: 0, safe: 0, unsafe: 0 };
const skips: string[] = [];

function hashOf(name: string): string {
  return createHash('sha256').update(`${flags.seed} ${name}`).digest('hex');
}

/** One of each publisher before a second of any, as a few have most of the descriptions. */
function drawn(all: readonly Description[]): Description[] {
  const shuffled = [...all].sort((a, b) => hashOf(a.name).localeCompare(hashOf(b.name)));
  return [...groupBy(shuffled, ({ name }) => name.split('/')[0]).values()]
    .flatMap((own) => own.map((description, round) => ({ description, round })))
    .sort((a, b) => a.round - b.round)
    .map(({ description }) => description)
    .slice(0, Number(flags.sample));
}

/** The directory's files are minified JSON. A third of them become YAML, and a third are indented. */
function textOf({ path, name }: Description): { text: string; extension: string } {
  const text = readFileSync(path, 'utf8');
  const form = extname(path) === '.json' ? parseInt(hashOf(name).slice(-4), 16) % 3 : 0;
  if (form === 1) return { text: stringify(JSON.parse(text)), extension: '.yaml' };
  return {
    text: form === 2 ? JSON.stringify(JSON.parse(text), null, 2) : text,
    extension: extname(path),
  };
}

function errorCount({ findings }: LintedApi): number {
  return findings.filter(({ severity }) => severity === 0).length;
}

async function check(description: Description): Promise<void> {
  const { text, extension } = textOf(description);
  const file = join(process.cwd(), `openapi${extension}`);
  writeFileSync(file, text);
  const [project, oas] = [projectWith(ruleset, file), projectWith(withOas, file)];
  const before = await lintApi(oas, file).catch(() => undefined);
  if (!before?.isApi || blockersOf(before).length > 0) {
    totals.unreadable += 1;
    return;
  }

  totals.apis += 1;
  for (const level of LEVELS) {
    const trial = await tryFixes(project, file, { level, rules: [] });
    const read = (source: string): unknown =>
      extension === '.json' ? JSON.parse(source) : parse(source, { merge: true });
    const changed =
      level === 'safe'
        ? contractDifferences(read(text), read(trial.overlay.get(file) ?? text))
        : [];
    const problems = [
      ...trial.problems,
      ...changed.map((path) => `what is valid differs at ${path}`),
      ...grownErrors(before, await lintApi(oas, file, trial.overlay)).map(
        (problem) => `spectral:oas has ${problem}`,
      ),
    ];
    const shown = [
      ...problems.map((problem) => `PROBLEM ${problem}`).slice(0, 5),
      ...trial.badFixes.slice(0, flags.verbose ? Infinity : 3),
    ];
    for (const line of shown) console.log(`${description.name} (${level}): ${line}`);
    totals.problems += problems.length;
    totals.badFixes += trial.badFixes.length;
    totals[level] += errorCount(trial.after);
    if (level === 'safe') totals.errors += errorCount(trial.before);
    else
      for (const { rule, reason } of trial.dispositions)
        if (reason !== undefined) skips.push(`${rule}: ${reason}`);
  }
}

const descriptions = [...readmeExamples(), ...directoryApis()].filter(
  ({ name, bytes }) =>
    bytes <= Number(flags['max-kb']) * 1000 && new RegExp(flags.match).test(name),
);
// The command edits only below the current folder.
const folder = realpathSync(mkdtempSync(join(tmpdir(), 'fix-corpus-')));
process.chdir(folder);
try {
  for (const description of drawn(descriptions)) {
    await check(description).catch((error: unknown) => {
      totals.problems += 1;
      console.log(`${description.name}: PROBLEM`, error);
    });
  }
} finally {
  process.chdir(tmpdir());
  rmSync(folder, { recursive: true });
}

const skipRows = [...groupBy(skips, (skip) => skip)]
  .sort(([, a], [, b]) => b.length - a.length)
  .map(([skip, own]) => [skip, own.length]);
console.log(`\n${textTable([['Skipped by --unsafe', 'Fixes'], ...skipRows])}\n`);
console.log(`${totals.apis} APIs, and ${totals.unreadable} that cannot be linted whole.`);
console.log(
  `Errors: ${totals.errors} before, ${totals.safe} after fix, ${totals.unsafe} after fix --unsafe.`,
);
console.log(`${totals.badFixes} fixes were wrong and skipped. ${totals.problems} problems.`);
process.exitCode = totals.problems === 0 ? 0 : 1;
