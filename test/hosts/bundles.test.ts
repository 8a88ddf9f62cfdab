import { parse } from 'acorn';
import Ajv from 'ajv';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { validSettings } from '../../functions/engine/settings/sources.js';
import { bundleRuleset } from '../../scripts/build/bundle.js';
import { DIST } from '../../scripts/build/dist.js';
import { loadPreset, PRESET_NAMES } from '../../scripts/presets.js';

const read = (name) => readFileSync(join(DIST, name), 'utf8');
/** The code that a preset's file holds as a string. */
const codeIn = (file) => JSON.parse(/^const code = (.*);$/m.exec(file)[1]);
const presets = await Promise.all(
  PRESET_NAMES.map(async (name) => ({ name, rules: (await loadPreset(name)).rules })),
);

describe.each(presets)('the bundle of $name', ({ name, rules }) => {
  const file = read(`${name}.mjs`);
  const code = codeIn(file);

  it('is ES2019, imports only names that hosts supply, and has only a default export', () => {
    parse(code, { ecmaVersion: 2019, allowReturnOutsideFunction: true });
    const { body } = parse(file, { ecmaVersion: 2019, sourceType: 'module' });
    for (const { source, specifiers } of body.filter(({ type }) => type === 'ImportDeclaration')) {
      expect(source.value).toMatch(/^@stoplight\/spectral-(?:formats|functions|rulesets)$/);
      expect(new Set(specifiers.map(({ type }) => type))).toEqual(new Set(['ImportSpecifier']));
    }
    const exported = body
      .filter(({ type }) => type.startsWith('Export'))
      .flatMap(({ specifiers }) => specifiers);
    expect(exported.map((specifier) => specifier.exported.name)).toEqual(['default']);
    expect(code).not.toMatch(/\brequire\(/);
  });

  it('holds no rule of another preset, and no text that only the reference needs', () => {
    // A preset may derive a rule of its own from another's.
    const own = new Set(rules.flatMap(({ id, check }) => [id, check]));
    const declared = [...code.matchAll(/\bid:"([^"]+)"/g)].map(([, id]) => id);
    const foreign = presets
      .flatMap((preset) => preset.rules)
      .filter(({ id, check }) => !own.has(id) && !own.has(check));
    expect(declared.length).toBeGreaterThan(0);
    expect(foreign.map(({ id }) => id).filter((id) => declared.includes(id))).toEqual([]);
    expect(
      rules.filter(({ why }) => why.length > 60 && code.includes(why)).map(({ id }) => id),
    ).toEqual([]);
  });
});

it('leaves out the rules, checks, word lists and libraries that a preset does not use', async () => {
  const whole = codeIn(read('finastra.mjs'));
  const { esm } = await bundleRuleset(
    `import { toRuleset } from './rules/preset.js';
    import { DEF_002 } from './rules/finastra/names.js';
    const ruleset = toRuleset({ description: '', rules: [DEF_002] });`,
  );
  const one = codeIn(esm);
  const { rules } = await loadPreset('finastra');
  const described = (code) =>
    rules.filter(({ description }) => code.includes(`"${description}"`)).map(({ id }) => id);
  expect(described(one)).toEqual(['DEF-002']);

  const traces = {
    'a check': 'how long it can get',
    'the abbreviations': '=transaction',
    'the country codes': 'AD AE AF',
    'the dictionary': 'internationalBankAccountNumber',
    pluralize: 'addUncountableRule',
  };
  const tracesIn = (code) => Object.keys(traces).filter((name) => code.includes(traces[name]));
  expect(tracesIn(whole)).toEqual(Object.keys(traces));
  expect(tracesIn(one)).toEqual([]);
});

it('has the notices of bundled libraries and of the ISO data', () => {
  for (const name of ['change-case', 'pluralize', 'currency-codes', 'iso-3166', 'iso-639-1'])
    expect(read('THIRD-PARTY-NOTICES.txt')).toMatch(new RegExp(`^${name} \\d.*\\n\\n\\S`, 'm'));
});

describe('settings.schema.json', () => {
  const isValid = new Ajv({ strictTypes: false }).compile(JSON.parse(read('settings.schema.json')));
  const $ref = 'team.yaml#/words';

  it.each([
    { $schema: 'settings.schema.json', maxNameLength: 30, titles: 'all' },
    { dictionary: { iban: { type: ['string', 'null'], enum: [1, 'a'], 'x-owner': 'payments' } } },
    { glossary: { client: 'customer' }, allowedNames: ['_id'] },
  ])('passes %j, as the ruleset does', (settings) => {
    expect(isValid(settings)).toBe(true);
    expect(() => validSettings(settings)).not.toThrow();
  });

  it.each([
    { $ref, maxNameLength: 30 },
    { allowedNames: { $ref }, maxNameLength: { $ref }, baseline: { $ref } },
    { allowedNames: ['_id', { $ref }], glossary: { $ref, client: { $ref } } },
    { dictionary: { $ref, iban: { $ref, synonyms: { $ref }, type: { $ref } } } },
  ])('passes the references in %j', (settings) => {
    expect(isValid(settings)).toBe(true);
  });

  it.each([
    { maxNameLenght: 30 },
    { maxNameLength: 0 },
    { titles: 'some' },
    { allowedNames: {} },
    { glossary: { client: 1 } },
    { dictionary: { iban: { synonym: [] } } },
  ])('refuses %j, as the ruleset does', (settings) => {
    expect(isValid(settings)).toBe(false);
    expect(() => validSettings(settings)).toThrow();
  });
});
