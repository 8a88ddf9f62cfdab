import { join, relative } from 'node:path';
import { describe, expect, it } from 'vitest';
import ruleset from '../ruleset.js';
import { documentsIn, FIXTURES } from '../scripts/fixtures.js';
import { apiWith, findingsOf, linter } from './support/documents.js';
import { CORES } from './support/editor.js';
import { expectFixture } from './support/fixture.js';

const lint = linter(ruleset);
const ref = (name) => ({ $ref: `#/components/schemas/${name}` });

describe.each(CORES)('on $name', ({ engine }) => {
  const documents = ['engine', 'common/unreadable-document', 'common/invalid-settings'].flatMap(
    (folder) => documentsIn(join(FIXTURES, folder)),
  );
  it.each(documents.map((path) => [relative(FIXTURES, path), path]))('%s', (_, path) =>
    expectFixture(ruleset, path, { rule: 'unreadable-document', engine }),
  );
});

describe('text from the document', () => {
  const messageFor = async (name) =>
    findingsOf('DEF-002', await lint(apiWith({ Payment: { properties: { [name]: {} } } })))[0]
      .message;

  it.each(['{{value}}', '#{{1+1}}', '{{{error}}}', '}}{{path}}}}'])(
    'keeps %s as it is',
    async (name) => {
      expect(await messageFor(name)).toContain(`Rename "${name}"`);
    },
  );

  it('has its control characters escaped', async () => {
    expect(await messageFor('A\u001B[2J\n\u202Eb')).toContain('"A\\u001B[2J\\u000A\\u202Eb"');
  });

  it('is cut short', async () => {
    expect((await messageFor('A_'.repeat(95))).length).toBeLessThan(200);
  });
});

it('reports a schema once, however many routes lead to it', async () => {
  const levels = Array.from({ length: 30 }, (_, level) => [
    `Level${level}`,
    { properties: { left: ref(`Level${level + 1}`), right: ref(`Level${level + 1}`) } },
  ]);
  const schemas = { ...Object.fromEntries(levels), Level30: { properties: { Bad_Name: {} } } };
  expect(findingsOf('DEF-002', await lint(apiWith(schemas)))).toHaveLength(1);
});

describe('nesting', () => {
  const nested = (depth) =>
    depth === 1
      ? { type: 'boolean' }
      : { type: 'object', properties: { inner: nested(depth - 1) } };

  it('is followed to 100 levels', async () => {
    const results = await lint(apiWith({ Deep: nested(100) }));
    expect(findingsOf('unreadable-document', results)).toEqual([]);
    expect(findingsOf('DEF-017', results)).toHaveLength(98);
  });

  it('gets one error beyond that, and the rest is still linted', async () => {
    const results = await lint(
      apiWith({ Deep: nested(150), Flat: { properties: { Bad_Name: {} } } }),
    );
    expect(
      results
        .filter(({ path }) => path.includes('Deep'))
        .map(({ code, message }) => [code, message]),
    ).toEqual([['unreadable-document', expect.stringContaining('more than 100 levels')]]);
    expect(findingsOf('DEF-002', results)).toHaveLength(1);
  });
});

it("runs a document's pattern on nothing but the empty string", async () => {
  const slow = { type: 'string', pattern: '^(a+)+(|){100000000}$b', example: `${'a'.repeat(60)}!` };
  const body = { content: { 'application/json': { schema: { properties: { note: slow } } } } };
  const results = await lint(
    apiWith({}, { paths: { '/payments/{id}': { patch: { requestBody: body } } } }),
  );
  expect(findingsOf('FPB-021', results)).toHaveLength(1);
});
