import { readdirSync } from 'node:fs';
import { join, relative } from 'node:path';
import { describe, expect, it } from 'vitest';
import { toRuleset } from '../rules/preset.js';
import { documentsIn, expectationsOf, FIXTURES } from '../scripts/fixtures.js';
import { loadPreset, PRESET_NAMES } from '../scripts/presets.js';
import { expectFixture } from './support/fixture.js';

const guides = await Promise.all(
  PRESET_NAMES.filter((name) => name !== 'combined').map(async (name) => ({
    name,
    preset: await loadPreset(name),
  })),
);

describe.each(guides)('$name', ({ name, preset }) => {
  const ruleset = toRuleset(preset);

  describe.each(preset.rules.map(({ id }) => id))('%s', (rule) => {
    const folder = join(FIXTURES, name, rule);
    const documents = documentsIn(folder).map((path) => relative(folder, path));

    it('has a passing and a failing fixture', () => {
      const expected = (kind) => {
        const document = documents.find((path) => new RegExp(`^${kind}[./]`).test(path));
        return document && expectationsOf(join(folder, document)).map((e) => e.rule);
      };
      expect(expected('pass')).toEqual([]);
      expect(expected('fail')).toContain(rule);
    });

    it.each(documents)('%s', (document) =>
      expectFixture(ruleset, join(folder, document), { rule }),
    );
  });

  it('has no fixtures for a rule that does not exist', () => {
    expect(Object.keys(ruleset.rules)).toEqual(
      expect.arrayContaining(readdirSync(join(FIXTURES, name))),
    );
  });
});
