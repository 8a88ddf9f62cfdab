// A rule's `pass` and `fail` fixtures, as a reader should see them.

import { readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { exampleIn, filesOf, FIXTURES, lintFile, rulesetFor } from '../fixtures.js';
import type { RuleGroup } from '../rule-groups.js';

const TEST_COMMENT = /\s*# (?:expect|silent|says|never|rules|why):.*$/;

/** None for a line that only speaks to the tests. */
function forReaders(line: string): string[] {
  const shown = line
    .replace(TEST_COMMENT, '')
    .replace(/^# createRuleset: (.*)$/, '# Linted with createRuleset($1)');
  return shown === '' && line !== '' ? [] : [shown];
}

/** A fixture and the files it refers to, with each finding's real message above its line. */
export async function exampleOf(
  { name, ruleset }: RuleGroup,
  id: string,
  kind: 'pass' | 'fail',
): Promise<string[]> {
  const document = exampleIn(join(FIXTURES, name, id), kind);
  if (document === undefined) return [];
  const results = kind === 'fail' ? await lintFile(rulesetFor(ruleset, document), document) : [];

  return filesOf(document).map((file) => {
    const findings = results.filter(({ code, source }) => code === id && source === file);
    const lines = readFileSync(file, 'utf8')
      .trimEnd()
      .split('\n')
      .flatMap((line, index) => [
        ...findings
          .filter(({ range }) => range.start.line === index)
          .map(({ message }) => `${/^ */.exec(line)?.[0] ?? ''}# ${message}`),
        ...forReaders(line),
      ]);
    const heading = file === document ? [] : [`# ${relative(dirname(document), file)}`];
    return [...heading, ...lines].join('\n');
  });
}
