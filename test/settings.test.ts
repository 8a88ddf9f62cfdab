import { describe, expect, it, vi } from 'vitest';
import { SETTING_SCHEMAS } from '../functions/engine/settings/schema.js';
import ruleset from '../ruleset.js';
import { ruleGroups } from '../scripts/rule-groups.js';
import { apiWith, findingsOf, linter } from './support/documents.js';

const withProperty = (name, schema = { type: 'string' }, rest = {}) =>
  apiWith({ Payment: { properties: { [name]: schema } } }, rest);
const count = async (rule, settings, document) =>
  findingsOf(rule, await linter(ruleset.createRuleset(settings))(document)).length;

describe.each([
  ['glossary', { client: 'customer' }, 'FPB-001', withProperty('clientName'), [0, 1]],
  ['abbreviations', { cpny: 'company' }, 'FPB-005', withProperty('cpnyName'), [0, 1]],
  ['acceptedAbbreviations', ['TXN'], 'FPB-005', withProperty('txnId'), [1, 0]],
  ['acceptedAbbreviations', ['qrx'], 'FPB-007', withProperty('qrxId'), [1, 0]],
  ['allowedNames', ['Legacy_Name'], 'DEF-002', withProperty('Legacy_Name'), [1, 0]],
  ['allowedNames', ['Legacy_Name'], 'DEF-012', withProperty('Legacy_Name'), [1, 1]],
  ['productNames', ['ledger pro'], 'FPB-009', withProperty('ledgerProId'), [0, 1]],
  ['productTerms', { dealBook: 'portfolio' }, 'FPB-011', withProperty('dealBookId'), [0, 1]],
  ['technicalTerms', ['shard'], 'FPB-010', withProperty('accountShard'), [0, 1]],
  ['geographicTerms', { canton: 'region' }, 'FPB-012', withProperty('canton'), [0, 1]],
  ['pluralWords', ['portfolio'], 'FPB-015', withProperty('portfolio', { type: 'array' }), [1, 0]],
  ['titles', 'named-schemas', 'DEF-008', withProperty('reference'), [2, 1]],
  ['maxNameLength', 8, 'FPB-002', withProperty('reference'), [0, 1]],
  ['maxTitleLength', 5, 'INF-015', apiWith({}, { info: { title: 'Payments' } }), [0, 1]],
  [
    'dictionary',
    { reference: { maxLength: 35 } },
    'DEF-026',
    withProperty('reference', { type: 'string', maxLength: 9 }),
    [0, 1],
  ],
])('%s: %j', (name, value, rule, document, [without, withIt]) => {
  it(`changes ${rule} alike in createRuleset and in the document`, async () => {
    expect(await count(rule, {}, document)).toBe(without);
    expect(await count(rule, { [name]: value }, document)).toBe(withIt);
    expect(await count(rule, {}, { ...document, 'x-field-standards': { [name]: value } })).toBe(
      withIt,
    );
  });
});

it("adds the document's lists to the ruleset's, and both to the built-in ones", async () => {
  const document = withProperty('shardBucketDto', undefined, {
    'x-field-standards': { technicalTerms: ['bucket'] },
  });
  const [finding] = findingsOf(
    'FPB-010',
    await linter(ruleset.createRuleset({ technicalTerms: ['shard'] }))(document),
  );
  expect(finding.message).toContain('"shard", "Bucket" and "Dto"');
});

it("lets the document's threshold replace the ruleset's", async () => {
  const document = withProperty('reference', undefined, {
    'x-field-standards': { maxNameLength: 20 },
  });
  expect(await count('FPB-002', { maxNameLength: 8 }, document)).toBe(0);
});

it('leaves the default ruleset as it is', async () => {
  ruleset.createRuleset({ allowedNames: ['Legacy_Name'] });
  expect(findingsOf('DEF-002', await linter(ruleset)(withProperty('Legacy_Name')))).toHaveLength(1);
});

it('does not call an ignore unused while its rule is off', async () => {
  const document = withProperty('fine', { 'x-lint-ignore': ['DEF-002'] });
  const unused = async (rules) =>
    findingsOf('unused-ignore', await linter({ extends: [ruleset], rules })(document));
  expect(await unused({})).toHaveLength(1);
  expect(await unused({ 'DEF-002': 'off' })).toEqual([]);
});

it.each([
  [{ glosary: {} }, 'unknown setting "glosary". Did you mean "glossary"?'],
  [{ titles: 'none' }, 'Change the setting "titles" from "none" to "all" or "named-schemas".'],
  [{ locked: 'yes' }, 'to true or false'],
  [{ baseline: { formatVersion: 1 } }, 'Change the setting "baseline" from an object to a string'],
  [
    { dictionary: { iban: { $ref: 'types.yaml#/Iban' } } },
    'Fix the $ref of the setting "dictionary.iban"',
  ],
  ['strict', 'Change the settings from "strict" to a map.'],
])('createRuleset refuses %j', (settings, message) => {
  expect(() => ruleset.createRuleset(settings)).toThrow(message);
});

it('createRuleset warns of a phrase that is too long, and applies every setting', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => undefined);
  const glossary = { 'point of sale check out': 'till', client: 'customer' };
  expect(await count('FPB-001', { glossary }, withProperty('clientName'))).toBe(1);
  expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining('to 1 to 4 words'));
  expect(await count('FPB-001', { glossary }, withProperty('pointOfSaleCheckout'))).toBe(1);
  warn.mockRestore();
});

it('takes an abbreviation with a hyphen for one word', async () => {
  const settings = { abbreviations: { 'pre-qrx': 'reservation' } };
  const document = withProperty('preqrxId', undefined, { 'x-field-standards': settings });
  expect(await count('invalid-settings', {}, document)).toBe(0);
  expect(await count('FPB-005', {}, document)).toBe(1);
});

it.each([
  ['javaType', 0],
  ['synonym', 1],
])('in a dictionary of schemas, %s is %i mistakes', async (key, mistakes) => {
  const settings = { dictionary: { $ref: '#/components/schemas' } };
  const document = apiWith({ iban: { [key]: 'a' } }, { 'x-field-standards': settings });
  expect(await count('invalid-settings', {}, document)).toBe(mistakes);
});

it('has no setting that nothing reads', async () => {
  const ofTheRun = ['allowedNames', 'maxFindingsPerRule', 'baseline', 'locked'];
  const ofRules = (await ruleGroups())
    .flatMap(({ rules }) => rules)
    .flatMap(({ settings = {} }) => Object.values(settings));
  expect([...new Set([...ofTheRun, ...ofRules])].sort()).toEqual(
    Object.keys(SETTING_SCHEMAS).sort(),
  );
});
