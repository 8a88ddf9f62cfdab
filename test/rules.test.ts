import { readdirSync } from 'node:fs';
import { join, relative } from 'node:path';
import { describe, expect, it } from 'vitest';
import { documentsIn, exampleIn, expectationsOf, FIXTURES } from '../scripts/fixtures.js';
import { ruleGroups } from '../scripts/rule-groups.js';
import { expectFixture } from './support/fixture.js';

describe.each(await ruleGroups())('$name', ({ name, rules, ruleset }) => {
  describe.each(rules.map(({ id }) => id))('%s', (rule) => {
    const folder = join(FIXTURES, name, rule);

    it('has a passing and a failing fixture', () => {
      const expected = (kind) => {
        const document = exampleIn(folder, kind);
        return document && expectationsOf(document).map((expectation) => expectation.rule);
      };
      expect(expected('pass')).toEqual([]);
      expect(expected('fail')).toContain(rule);
    });

    it.each(documentsIn(folder).map((path) => relative(folder, path)))('%s', (document) =>
      expectFixture(ruleset, join(folder, document), { rule }),
    );
  });

  it('has fixtures for its own rules only', () => {
    expect(readdirSync(join(FIXTURES, name)).sort()).toEqual(rules.map(({ id }) => id).sort());
  });
});
