// A rename moves every mention or none. `vitest -u` rewrites the fixed texts.

import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect, it } from 'vitest';
import ruleset from '../../ruleset.js';
import { projectWith, tryFixes } from '../../scripts/corpus/fix-trial.js';
import { documentsIn, FIXTURES } from '../../scripts/fixtures.js';

const FOLDER = join(FIXTURES, 'mentions');

it.each(documentsIn(FOLDER).map((path) => basename(path)))('%s', async (name) => {
  const document = join(FOLDER, name);
  const text = readFileSync(document, 'utf8');
  const rules = /^# fix: (.*)$/m.exec(text)[1].split(', ');
  const reasons = [...text.matchAll(/# skipped: (.*)/g)].map(([, reason]) => reason);

  const { problems, dispositions, overlay } = await tryFixes(
    projectWith(ruleset, document),
    document,
    { level: 'unsafe', rules },
    new Map([[document, text]]),
  );

  expect(problems).toEqual([]);
  const skipped = dispositions.filter(({ kind }) => kind === 'skipped').map(({ reason }) => reason);
  expect(skipped.sort()).toEqual(
    reasons
      .sort()
      .map((reason) => expect.stringContaining(reason))
      .sort(),
  );
  if (reasons.length > 0) expect(overlay.get(document)).toBe(text);
  else await expect(overlay.get(document)).toMatchFileSnapshot(join(FOLDER, 'fixed', name));
});
