import { join } from 'node:path';
import { expect, it } from 'vitest';
import { limitPerRule, MAX_PER_RUN } from '../functions/engine/run/cap.js';
import ruleset from '../ruleset.js';
import { lintFile } from '../scripts/fixtures.js';
import { apiWith, findingsOf, misnamed, writeFiles } from './support/documents.js';

async function lint(
  document,
  { settings = { maxFindingsPerRule: 3 }, files = {}, ...config } = {},
) {
  const folder = writeFiles({ 'openapi.yaml': document, ...files });
  const results = await lintFile(
    { extends: [ruleset.createRuleset(settings)], ...config },
    join(folder, 'openapi.yaml'),
  );
  return findingsOf('DEF-002', results);
}

const override = (schema, severity) => [
  { files: [`openapi.yaml#/components/schemas/${schema}`], rules: { 'DEF-002': severity } },
];

it('shows 1,000 findings of a rule, then one that counts the rest', async () => {
  const findings = await lint(apiWith({ Payment: misnamed(1200) }), { settings: {} });
  expect(findings).toHaveLength(1001);
  expect(findings.at(-1)).toMatchObject({
    severity: 0,
    message: expect.stringMatching(/^Not shown: 200 more .*maxFindingsPerRule/),
  });
});

it('adds nothing at exactly the limit', async () => {
  expect(await lint(apiWith({ Payment: misnamed(3) }))).toHaveLength(3);
});

it('does not count what overrides, ignores or the baseline hide', async () => {
  const schemas = {
    Overridden: misnamed(5),
    Ignored: { ...misnamed(5), 'x-lint-ignore': ['DEF-002'] },
    Known: misnamed(5),
    Fresh: misnamed(2),
  };
  const known = Object.keys(schemas.Known.properties).map(
    (name) => `#/components/schemas/Known/properties/${name}`,
  );
  const findings = await lint(apiWith(schemas), {
    settings: { maxFindingsPerRule: 3, baseline: 'baseline.json' },
    files: {
      'baseline.json': JSON.stringify({
        formatVersion: 1,
        apis: { 'openapi.yaml': { 'DEF-002': known } },
      }),
    },
    overrides: override('Overridden', 'off'),
  });
  expect(findings.map(({ path }) => path[2])).toEqual(['Fresh', 'Fresh']);
});

it('keeps the most severe findings, so that the exit status stays', async () => {
  const findings = await lint(apiWith({ Lenient: misnamed(9), Strict: misnamed(1) }), {
    overrides: override('Lenient', 'hint'),
  });
  expect(findings.map(({ severity }) => severity).sort()).toEqual([0, 3, 3, 3]);
});

it('lowers the limit only as far as a run needs to stay printable', () => {
  expect(limitPerRule([10, 900_000, 900_000], 1000)).toBe(1000);
  expect(limitPerRule([10, 900_000, 900_000], 1_000_000)).toBe((MAX_PER_RUN - 10) / 2);
  expect(limitPerRule(Array(100).fill(5000), 1000)).toBe(MAX_PER_RUN / 100);
});
