import { expect, it } from 'vitest';
import { toRuleset } from '../rules/preset.js';
import { loadPreset } from '../scripts/presets.js';
import { apiWith, findingsOf, linter } from './support/documents.js';

it('asks for a string of a listed format to be clearable, whatever its name', async () => {
  const { description, rules } = await loadPreset('finastra');
  const base = toRuleset({ description, rules: rules.filter(({ id }) => id === 'FPB-021') });
  const rule = base.rules['FPB-021'];
  const then = { ...rule.then, functionOptions: { formats: ['date'] } };
  const schema = { properties: { dueDate: { type: 'string', format: 'date' } } };
  const patch = { requestBody: { content: { 'application/json': { schema } } } };

  const results = await linter({ extends: [base], rules: { 'FPB-021': { ...rule, then } } })(
    apiWith({}, { paths: { '/payments/{id}': { patch } } }),
  );

  expect(findingsOf('FPB-021', results).map(({ message }) => message)).toEqual([
    expect.stringContaining('"dueDate" be empty, which its format forbids'),
  ]);
});
