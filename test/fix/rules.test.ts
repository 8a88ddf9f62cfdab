// Follows each rule's advice on its fixtures. `vitest -u` rewrites the fixed texts.

import { existsSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { describe, expect, it } from 'vitest';
import { projectWith, tryFixes } from '../../scripts/corpus/fix-trial.js';
import {
  documentsIn,
  exampleIn,
  EXPECT_COMMENT,
  filesOf,
  FIXTURES,
  rulesetFor,
} from '../../scripts/fixtures.js';
import { ruleGroups } from '../../scripts/rule-groups.js';

function withoutExpectations(path) {
  return readFileSync(path, 'utf8').replace(/[^\r\n]+/g, (line) =>
    line.replace(EXPECT_COMMENT, ''),
  );
}

const cases = (await ruleGroups()).flatMap(({ name, rules, ruleset }) =>
  rules
    .filter(({ fix }) => fix)
    .flatMap(({ id }) => {
      const folder = join(FIXTURES, name, id);
      return documentsIn(folder).map((document) => [
        `${name} ${id} ${relative(folder, document)}`,
        { ruleset, rule: id, folder, document },
      ]);
    }),
);

describe('fix --unsafe', () => {
  it.each(cases)('%s', async (_, { ruleset, rule, folder, document }) => {
    const project = projectWith(rulesetFor(ruleset, document), document);
    const texts = new Map(filesOf(document).map((path) => [path, withoutExpectations(path)]));
    const fixWith = (rules) => tryFixes(project, document, { level: 'unsafe', rules }, texts);

    const together = await fixWith([]);
    expect(together.problems).toEqual([]);
    expect(together.badFixes.filter((fix) => fix.startsWith(`${rule} `))).toEqual([]);

    const alone = await fixWith([rule]);
    expect(alone.problems).toEqual([]);
    const fixed = join(folder, 'fixed', relative(folder, document));
    if (document === exampleIn(folder, 'fail')) {
      const own = alone.dispositions.filter((disposition) => disposition.rule === rule);
      expect(own.filter(({ kind }) => kind === 'skipped')).toEqual([]);
      expect(own.map(({ kind }) => kind)).toContain('fixed');
    } else if (!existsSync(fixed)) return;

    for (const [path, text] of alone.overlay) {
      if (path === document) await expect(text).toMatchFileSnapshot(fixed);
      else if (text !== texts.get(path))
        await expect(text).toMatchFileSnapshot(
          join(fixed.replace(/\.\w+$/, ''), relative(folder, path)),
        );
    }
  });
});
