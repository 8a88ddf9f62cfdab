// Prints a seeded random sample of each rule's findings on real APIs, at most one from an API.
// Usage: npm run sample -- --preset zalando [--apis <folder>] [--rules <regex>] [--seed 1]
//        [--guess 20] [--exact 5]

import core, { type IConstructorOpts, type ISpectralDiagnostic } from '@stoplight/spectral-core';
import parsers from '@stoplight/spectral-parsers';
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { ownValue } from '../../functions/model/json.js';
import { groupBy } from '../../functions/model/tree.js';
import { toRuleset } from '../../rules/preset.js';
import { DEFAULT_PRESET, loadPreset } from '../presets.js';
import { descriptionsIn, directoryApis, type Description } from './cache.js';

const MAX_BYTES = 1_000_000;
/** Three providers wrote most of the directory. Without a limit they would be the whole sample. */
const APIS_PER_PROVIDER = 3;

const { values: flags } = parseArgs({
  options: {
    preset: { type: 'string', default: DEFAULT_PRESET },
    apis: { type: 'string' },
    rules: { type: 'string', default: '' },
    seed: { type: 'string', default: '1' },
    guess: { type: 'string', default: '20' },
    exact: { type: 'string', default: '5' },
  },
});

function shuffled<T>(items: readonly T[], nameOf: (item: T) => string): T[] {
  return items
    .map((item) => ({
      item,
      rank: createHash('sha1')
        .update(flags.seed + nameOf(item))
        .digest('hex'),
    }))
    .sort((a, b) => (a.rank < b.rank ? -1 : 1))
    .map(({ item }) => item);
}

/** A value with its long texts and deep parts cut, so that a finding can be judged at a glance. */
function excerpt(value: unknown, depth: number): unknown {
  if (typeof value === 'string') return value.slice(0, 180);
  if (typeof value !== 'object' || value === null) return value;
  if (depth === 0) return '...';
  const entries = Object.entries(value)
    .slice(0, 8)
    .map(([key, inner]) => [key, excerpt(inner, depth - 1)] as const);
  return Array.isArray(value) ? entries.map(([, inner]) => inner) : Object.fromEntries(entries);
}

function describe(api: string, data: unknown, { path, message }: ISpectralDiagnostic): string {
  const values = path.map((_, index) => path.slice(0, index + 1).reduce(ownValue, data));
  const around = values.reverse().find((value) => typeof value === 'object' && value !== null);
  return `- ${api} #/${path.join('/')}\n  ${message}\n  ${JSON.stringify(excerpt(around ?? {}, 2)).slice(0, 400)}`;
}

// The rules read source documents, so resolving `$ref`s and mapping lines can be left out for speed.
const resolver = {
  uriCache: {},
  resolve: (result: unknown) => Promise.resolve({ result, errors: [] }),
};
const spectral = new core.Spectral({ resolver } as unknown as IConstructorOpts);
const preset = await loadPreset(flags.preset);
const rules = preset.rules.filter(({ id }) => new RegExp(flags.rules).test(id));
spectral.setRuleset(
  toRuleset({ description: preset.description, rules }, { maxFindingsPerRule: 50_000 }),
);

function someOfEachProvider(): Description[] {
  const small = directoryApis().filter(({ bytes }) => bytes < MAX_BYTES);
  const byProvider = groupBy(
    shuffled(small, ({ name }) => name),
    ({ name }) => name.replace(/\/.*|\.json$/, ''),
  );
  return [...byProvider.values()].flatMap((own) => own.slice(0, APIS_PER_PROVIDER));
}

const apis =
  flags.apis === undefined ? someOfEachProvider() : descriptionsIn(flags.apis, /\.(?:json|ya?ml)$/);
const picks: { rule: string; text: string }[] = [];
for (const { path, name } of apis) {
  const text = readFileSync(path, 'utf8');
  const data: unknown = path.endsWith('.json') ? JSON.parse(text) : parsers.parseYaml(text).data;
  const parsed = { data, diagnostics: [], ast: {}, lineMap: [] };
  const results = await spectral.run({
    parsed,
    source: path,
    getLocationForJsonPath: () => undefined,
  });
  for (const [rule, findings] of groupBy(results, ({ code }) => String(code))) {
    const real = findings.filter(({ message }) => !message.startsWith('Not shown: '));
    const [pick] = shuffled(real, (finding) => finding.path.join());
    if (pick) picks.push({ rule, text: describe(name, data, pick) });
  }
}

for (const { id, guess } of rules) {
  const own = picks.filter(({ rule }) => rule === id);
  console.log(
    `\n## ${id} (${guess ? 'guess' : 'exact'}): fires on ${own.length} of ${apis.length} APIs`,
  );
  console.log(
    shuffled(own, ({ text }) => text)
      .slice(0, Number(guess ? flags.guess : flags.exact))
      .map(({ text }) => text)
      .join('\n'),
  );
}
