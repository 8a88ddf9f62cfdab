// Follows all advice on made-up APIs, in every preset.

import fc from 'fast-check';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { toRuleset } from '../../rules/preset.js';
import { contractDifferences } from '../../scripts/corpus/fix-contract.js';
import { projectWith, tryFixes } from '../../scripts/corpus/fix-trial.js';
import { FIXTURES } from '../../scripts/fixtures.js';
import { loadPreset, PRESET_NAMES } from '../../scripts/presets.js';
import { yaml } from '../support/documents.js';

/** Only a place: the text is given in an overlay. */
const FILE = join(FIXTURES, 'finastra/DEF-002/fail.yaml');
const RUNS = {
  seed: Number(process.env.SEED ?? 12),
  numRuns: Number(process.env.RUNS ?? 8),
  endOnFailure: true,
};

const SCHEMA_NAMES = ['Account', 'account_holder', 'PaymentDTO'];
const name = fc.constantFrom(
  'account_id',
  'accountID',
  'AccountId',
  'txn_amt',
  'created_at',
  'birth-date',
  'logo_url',
  'status',
  'item',
  'holder',
  'ccy',
);
const notes = fc.record(
  {
    description: fc.constantFrom('The holder’s – or none…', 'Plain.'),
    nullable: fc.constant(true),
  },
  { requiredKeys: [] },
);
const leaf = fc.constantFrom(
  { type: 'string' },
  { type: 'string', enum: ['in_progress', 'In Progress', 'done'], default: 'done' },
  { type: 'string', format: 'date', example: '31/01/2024' },
  { type: 'string', format: 'date-time', example: '2024-01-31 10:00:00Z' },
  { type: 'integer', example: 3 },
  { type: 'boolean' },
);
const reference = fc.constantFrom(
  ...SCHEMA_NAMES.map((key) => ({ $ref: `#/components/schemas/${key}` })),
);

const { schema, object } = fc.letrec((tie) => ({
  schema: fc.oneof(
    { maxDepth: 3 },
    fc.tuple(leaf, notes).map((parts) => Object.assign({}, ...parts)),
    reference,
    tie('object'),
    fc.record({
      type: fc.constant('array'),
      description: fc.constant('A list.'),
      items: tie('schema'),
    }),
    fc
      .tuple(fc.constantFrom('allOf', 'oneOf'), reference, tie('object'))
      .map(([keyword, ...members]) => ({ type: 'object', [keyword]: members })),
  ),
  object: fc
    .tuple(fc.dictionary(name, tie('schema'), { minKeys: 1, maxKeys: 3 }), notes)
    .map(([properties, rest]) => {
      const [first] = Object.keys(properties);
      return {
        type: 'object',
        ...rest,
        required: [first],
        properties,
        example: { [first]: properties[first].example ?? null },
      };
    }),
}));

const parameter = fc.record({
  name,
  in: fc.constant('query'),
  required: fc.boolean(),
  schema: leaf,
});

const api = fc
  .tuple(
    fc.tuple(...SCHEMA_NAMES.map(() => object)),
    schema,
    fc.uniqueArray(parameter, { selector: (own) => own.name, minLength: 1, maxLength: 3 }),
    name,
  )
  .map(([schemas, body, [shared, ...inline], id]) => ({
    openapi: '3.0.3',
    paths: {
      [`/accounts/{${id}}`]: {
        get: {
          parameters: [
            ...inline,
            { $ref: '#/components/parameters/Shared' },
            { name: id, in: 'path', required: true, schema: { type: 'string' } },
          ],
          responses: {
            200: { description: 'Found.', content: { 'application/json': { schema: body } } },
          },
        },
      },
    },
    components: {
      parameters: { Shared: shared },
      schemas: Object.fromEntries(SCHEMA_NAMES.map((key, index) => [key, schemas[index]])),
    },
  }));

describe.each(PRESET_NAMES)('following the advice of %s', (preset) => {
  it.each(['safe', 'unsafe'])(
    'at the %s level removes findings, brings no error, and is done in one run',
    async (level) => {
      const project = projectWith(toRuleset(await loadPreset(preset)), FILE);
      await fc.assert(
        fc.asyncProperty(api.map(yaml), async (text) => {
          const { problems, badFixes, overlay } = await tryFixes(
            project,
            FILE,
            { level, rules: [] },
            new Map([[FILE, text]]),
          );
          const changed =
            level === 'safe' ? contractDifferences(parse(text), parse(overlay.get(FILE))) : [];
          expect([...problems, ...badFixes, ...changed], text).toEqual([]);
        }),
        RUNS,
      );
    },
  );
});

describe('the comparison of contracts', () => {
  const posting = (body, schemas) => ({
    paths: {
      '/pets': { post: { requestBody: { content: { 'application/json': { schema: body } } } } },
    },
    components: { schemas },
  });
  const named = (key) => ({ $ref: `#/components/schemas/${key}` });
  const cat = { type: 'object', properties: { title: { type: 'string' }, friend: named('Cat') } };
  const choice = (key, mapping) => ({
    oneOf: [named(key)],
    discriminator: { propertyName: 'kind', mapping },
  });

  it('allows what a safe fix does', () => {
    const before = posting({ type: 'object', allOf: [cat] }, { Cat: cat });
    expect(
      contractDifferences(before, posting({ title: 'Cat', allOf: [named('Cat')] }, { Cat: cat })),
    ).toEqual([]);
    expect(
      contractDifferences(
        posting(choice('Cat'), { Cat: {} }),
        posting(choice('Pet', { Cat: named('Pet').$ref }), { Pet: {} }),
      ),
    ).toEqual([]);
  });

  it.each([
    ['a lost property', { properties: { friend: named('Cat') } }],
    ['a format', { properties: { ...cat.properties, title: { type: 'string', format: 'uri' } } }],
    ['a lost type', { type: undefined }],
    ['nullable', { nullable: true }],
    ['a required name', { required: ['title'] }],
  ])('finds %s', (_, change) => {
    expect(
      contractDifferences(
        posting(named('Cat'), { Cat: cat }),
        posting(named('Cat'), { Cat: { ...cat, ...change } }),
      ),
    ).not.toEqual([]);
  });

  it('finds a discriminator value that selects nothing any more', () => {
    expect(
      contractDifferences(posting(choice('Cat'), { Cat: {} }), posting(choice('Pet'), { Pet: {} })),
    ).not.toEqual([]);
  });
});
