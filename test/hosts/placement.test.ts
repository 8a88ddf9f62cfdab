// Placement leans on an internal of spectral-core, so it is tested on each core, and without it.

import parsers from '@stoplight/spectral-parsers';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import ruleset from '../../ruleset.js';
import { FIXTURES } from '../../scripts/fixtures.js';
import { CORES } from '../support/editor.js';
import { expectFixture } from '../support/fixture.js';
import { findingsIn, PAYMENTS, spotsOf } from '../support/project.js';

const HOSTS = join(FIXTURES, 'hosts');

/** The rule as a core without `findAssociatedItemForPath` would call it. */
function withoutInternal(rule) {
  const withPlainInventory = (root, options, context) => {
    const { referencedDocuments, resolver } = context.documentInventory;
    return rule.then.function(root, options, {
      ...context,
      documentInventory: { referencedDocuments, resolver },
    });
  };
  return { ...rule, given: '$', then: { ...rule.then, function: withPlainInventory } };
}

describe.each(CORES)('on $name', ({ engine }) => {
  it('puts each finding of a three-file API on its own line', () =>
    expectFixture(ruleset, join(FIXTURES, 'finastra/DEF-002/three-files.yaml'), {
      rule: 'DEF-002',
      engine,
    }));

  it('falls back to plain paths', async () => {
    const spectral = new engine.Spectral();
    spectral.setRuleset({ rules: { 'DEF-002': withoutInternal(ruleset.rules['DEF-002']) } });
    const path = join(HOSTS, PAYMENTS);
    const results = await spectral.run(
      new engine.Document(readFileSync(path, 'utf8'), parsers.Yaml, path),
    );

    expect(results.map(({ message }) => /"(\w+)"/.exec(message)[1]).sort()).toEqual([
      'Input_Date',
      'Legal_Name',
      'Paid_By',
      'Post_Code',
      'Refund_Reason',
    ]);
    // A path can name only what is written in the root file, and is no `$ref`.
    expect(spotsOf(findingsIn(HOSTS, results))).toEqual(
      expect.arrayContaining([`${PAYMENTS}:24`, `${PAYMENTS}:32`]),
    );
  });
});
