import rulesets from '@stoplight/spectral-rulesets';
import { basename, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { rulesOf, toRuleset } from '../rules/preset.js';
import { documentsIn, FIXTURES } from '../scripts/fixtures.js';
import { loadPreset, PRESET_NAMES } from '../scripts/presets.js';
import { expectFixture } from './support/fixture.js';

const presets = Object.fromEntries(
  await Promise.all(PRESET_NAMES.map(async (name) => [name, await loadPreset(name)])),
);
const example = (name) => join(FIXTURES, 'examples', name, 'openapi.yaml');
const idsOf = (name) => presets[name].rules.map(({ id }) => id);

it.each([
  ['finastra', 'payments'],
  ['finastra', 'payments-swagger'],
  ['finastra', 'flawed'],
  ['finastra-2021', 'payments'],
  ['belgif', 'belgif'],
  ['zalando', 'zalando'],
  ['ibm', 'ibm'],
  ['combined', 'combined'],
])('%s finds in the example %s only what is marked', (preset, name) =>
  expectFixture(toRuleset(presets[preset]), example(name)),
);

it("gives the guide's verdicts on its valid and invalid structures", () =>
  expectFixture(toRuleset(presets.finastra), example('guide-structures'), { rule: 'DEF-017' }));

describe.each(PRESET_NAMES)('%s', (name) => {
  const rules = rulesOf(presets[name]);

  it('names each rule once', () => {
    expect([...new Set(rules.map(({ id }) => id))]).toHaveLength(rules.length);
  });

  it('describes and links each rule', () => {
    for (const rule of rules) {
      expect(rule).toMatchObject({
        description: expect.stringMatching(/\.$/),
        why: expect.stringMatching(/\.$/),
        documentationUrl: expect.stringMatching(/^https:/),
      });
    }
  });

  it('lets no guess fail a build', () => {
    expect(rules.filter(({ guess, severity }) => guess && severity === 'error')).toEqual([]);
  });
});

it('finastra-2021 has the numbers of that edition', () => {
  const principles = Array.from(
    { length: 31 },
    (_, index) => `FPB-${String(index + 1).padStart(3, '0')}`,
  );
  const others =
    `DEF-011 DEF-012 DEF-014 DEF-016 DEF-024 DEF-025 DEF-026 DEF-028 DEF-031 DEF-035 ENM-001
    ENM-001-letters INF-006 PEF-0009 PEF-003 PEF-007 PEF-010 PEF-012 PEF-015 PPM-009 PTH-002`.split(
      /\s+/,
    );
  expect(idsOf('finastra-2021').sort()).toEqual(
    [...principles.filter((id) => id !== 'FPB-006'), ...others].sort(),
  );
});

describe('combined', () => {
  const ruleset = toRuleset(presets.combined);

  it.each(documentsIn(join(FIXTURES, 'combined')).map((path) => [basename(path), path]))(
    '%s',
    (_, path) => expectFixture(ruleset, path, { rule: 'unreadable-document' }),
  );

  it('leaves out only what repeats or contradicts another rule', () => {
    const all = ['finastra', 'belgif', 'zalando', 'ibm'].flatMap(idsOf);
    expect(all.filter((id) => !idsOf('combined').includes(id)).sort()).toEqual([
      'belgif-additional-examples',
      'belgif-decimal',
      'belgif-no-title',
      'belgif-openapi-version',
      'belgif-operation-tags',
      'ibm-handbook-description',
      'ibm-handbook-name-case',
      'zalando-127-between',
      'zalando-144-no-uuid-format',
      'zalando-169-date-format',
      'zalando-169-no-numeric-timestamp',
      'zalando-239-binary',
    ]);
  });

  it('yields only to rules that it has, and amends only rules of spectral:oas', () => {
    expect(idsOf('combined')).toEqual(
      expect.arrayContaining(presets.combined.rules.flatMap(({ yieldsTo = [] }) => yieldsTo)),
    );
    expect(Object.keys(presets.combined.amendments)).toHaveLength(12);
    expect(Object.keys(rulesets.oas.rules)).toEqual(
      expect.arrayContaining(Object.keys(presets.combined.amendments)),
    );
  });
});
