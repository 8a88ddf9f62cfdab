import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { SETTING_SCHEMAS } from '../functions/engine/settings/schema.js';
import ruleset from '../ruleset.js';
import { FIXTURES, lintFile } from '../scripts/fixtures.js';
import { generatedFiles } from '../scripts/generated.js';
import { ROOT } from '../scripts/presets.js';
import { ruleGroups } from '../scripts/rule-groups.js';
import { brokenLinks } from './support/docs.js';

const read = (file) => readFileSync(join(ROOT, file), 'utf8');
const rowsIn = (text) =>
  text
    .split('\n')
    .filter((line) => line.startsWith('|'))
    .slice(2)
    .map((row) =>
      row
        .split('|')
        .slice(1, -1)
        .map((cell) => cell.trim()),
    );
const sectionOf = (page, heading) =>
  read(page)
    .split(/^## /m)
    .find((section) => section.startsWith(`${heading}\n`));

it('has current generated files: run "npm run generate"', async () => {
  for (const [file, text] of await generatedFiles()) expect(read(file), file).toBe(text);
});

describe('the coverage page', async () => {
  const groups = await ruleGroups();

  it.each([
    ['finastra', 'Finastra'],
    ['finastra-2021', 'Finastra 2021'],
    ['belgif', 'Belgif'],
    ['zalando', 'Zalando'],
    ['ibm', 'IBM'],
  ])('names exactly the rules of %s', (name, heading) => {
    const { rules, borrowed } = groups.find((group) => group.name === name);
    const named = rowsIn(sectionOf('docs/coverage.md', heading)).flatMap(([, cell]) =>
      cell.startsWith('None: ') ? [] : cell.replaceAll('`', '').split(', '),
    );
    expect([...new Set(named)].sort()).toEqual([...rules, ...borrowed].map(({ id }) => id).sort());
  });
});

it('documents every setting', () => {
  const documented = rowsIn(read('docs/settings.md').split('\n## ')[0]).map(([name]) =>
    name.replaceAll('`', ''),
  );
  expect(documented.sort()).toEqual(Object.keys(SETTING_SCHEMAS).sort());
});

it("shows the flawed example's real findings in the README", async () => {
  const results = await lintFile(ruleset, join(FIXTURES, 'examples/flawed/openapi.yaml'));
  const shown = [...read('README.md').matchAll(/^ *(\d+):\d+ +\w+ +(\S+) +(.*)$/gm)].map((match) =>
    match.slice(1),
  );
  expect(shown).toEqual(
    results.map(({ range, code, message }) => [String(range.start.line + 1), code, message]),
  );
});

it('links only to pages and headings that exist', () => {
  expect(brokenLinks(ROOT)).toEqual([]);
});
