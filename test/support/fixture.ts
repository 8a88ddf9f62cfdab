import { expect } from 'vitest';
import {
  expectationsOf,
  lintFile,
  rulesetFor,
  silentRulesOf,
  toExpectation,
} from '../../scripts/fixtures.js';

const spot = ({ rule, file, line }) => `${file}:${line} ${rule}`;

/**
 * Asserts that a document gets exactly its `# expect:` findings. With `rule`, only that rule and
 * those that the document's comments name are judged; without it, every result is.
 */
export async function expectFixture(ruleset, document, { rule, engine } = {}) {
  const expected = expectationsOf(document);
  const judged = new Set([
    rule,
    'parser',
    rule === 'unreadable-document' ? rule : 'unrecognized-format',
    'unreadable-document',
    'invalid-settings',
    ...silentRulesOf(document),
    ...expected.map((e) => e.rule),
  ]);
  const found = (await lintFile(rulesetFor(ruleset, document), document, engine))
    .map((result) => toExpectation(document, result))
    .filter((finding) => rule === undefined || judged.has(finding.rule));

  const report = found.map((finding) => `${spot(finding)} ${finding.message}`).join('\n');
  expect(found.map(spot).sort(), report).toEqual(expected.map(spot).sort());
  for (const expectation of expected) {
    const messages = found
      .filter((finding) => spot(finding) === spot(expectation))
      .map(({ message }) => message)
      .join('\n');
    expect(messages).toContain(expectation.message);
    if (expectation.never) expect(messages).not.toContain(expectation.never);
  }
}
