import { casing, length, schema, truthy } from '@stoplight/spectral-functions';
import { describe, expect, it } from 'vitest';
import { builtIn } from '../functions/engine/contract/built-in.js';
import { EVERYWHERE } from '../rules/given.js';
import { toRuleset } from '../rules/preset.js';
import { properties } from '../rules/subjects.js';
import { findingsOf, linter } from './support/documents.js';

const API = `openapi: 3.0.3
components:
  schemas:
    Payment:
      properties:
        Bad_Name:
          title: A long title
        untitled: {}
        Ignored_Name:
          x-lint-ignore: [probe]
`;

async function findings(check) {
  const rule = { id: 'probe', severity: 'error', description: 'A probe.', given: EVERYWHERE };
  const rules = [{ ...rule, on: properties, check }];
  const results = await linter(toRuleset({ description: 'Probes.', rules }))(API);
  return findingsOf('probe', results).map(({ range, message }) => [range.start.line + 1, message]);
}

describe('a check made of a built-in', () => {
  const advice = ({ key }) => `Fix ${key}.`;

  it('reports a missing field on its node, and obeys ignores', async () => {
    const check = builtIn({ field: 'title', function: truthy }, advice);
    expect(await findings(check)).toEqual([[8, 'Fix untitled.']]);
  });

  it('reports a name', async () => {
    const then = { field: '@key', function: casing, functionOptions: { type: 'camel' } };
    expect(await findings(builtIn(then, advice))).toEqual([[6, 'Fix Bad_Name.']]);
  });

  it.each([
    ['length', (max) => ({ function: length, functionOptions: { max } })],
    [
      'schema',
      (maxLength) => ({
        function: schema,
        functionOptions: { schema: { type: 'string', maxLength } },
      }),
    ],
  ])('gives %s its options, and reports a value on its line', async (_, then) => {
    const atMost = (most) => findings(builtIn({ field: 'title', ...then(most) }, advice));
    expect(await atMost(5)).toContainEqual([7, 'Fix Bad_Name.']);
    expect(await atMost(50)).not.toContainEqual([7, expect.anything()]);
  });
});
