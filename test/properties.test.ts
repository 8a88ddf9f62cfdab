// Seeded properties of every preset, on the example APIs with parts of them replaced.

import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { toRuleset } from '../rules/preset.js';
import { documentsIn, FIXTURES, lintFile } from '../scripts/fixtures.js';
import { loadPreset } from '../scripts/presets.js';
import { linter, writeFiles, yaml } from './support/documents.js';
import { movablePathsIn, ROOT, split } from './support/split.js';

const guides = await Promise.all(['finastra', 'belgif', 'zalando', 'ibm'].map(loadPreset));
const ruleset = toRuleset({
  description: 'Every guide at once.',
  rules: guides.flatMap(({ rules }) => rules),
});
const lint = linter(ruleset);

// Each example breaks the other guides, so all of them give findings.
const examples = documentsIn(join(FIXTURES, 'examples'))
  .map((path) => parse(readFileSync(path, 'utf8')))
  .filter((document) => !/"\$ref":"[^#]/.test(JSON.stringify(document)));

const runs = (numRuns) => ({
  seed: Number(process.env.PROPERTY_SEED ?? 2026),
  numRuns: numRuns * Number(process.env.PROPERTY_SCALE ?? 1),
});
const isContainer = (value) => typeof value === 'object' && value !== null;
const valueAt = (document, path) => path.reduce((value, key) => value?.[key], document);
const pathsIn = (value, path = []) => [
  path,
  ...Object.entries(isContainer(value) ? value : {}).flatMap(([key, inner]) =>
    pathsIn(inner, [...path, key]),
  ),
];
const ours = (results) => results.filter(({ code }) => code in ruleset.rules);
const summary = (results) =>
  ours(results)
    .map(({ code, path, message }) => `${code} /${path.join('/')} ${message}`)
    .sort();

/** These judge files, or leave a referenced file to the other APIs that may use it. */
const ABOUT_FILES = /^(?:belgif-reusable|belgif-file-name|DEF-016|PEF-009)/;

const KEYWORDS =
  `type format properties items allOf oneOf anyOf not required enum example examples default
  additionalProperties discriminator nullable pattern maxLength description name in schema content
  parameters responses requestBody headers readOnly x-lint-ignore x-field-standards`.split(/\s+/);

/** Any JSON value, often made of keywords and references so that checks take it seriously. */
function valuesFor(document) {
  const pointers = pathsIn(document).filter((path) => path.length < 5 && !path.includes('paths'));
  const reference = fc
    .constantFrom(...pointers)
    .map((path) => ({ $ref: ['#', ...path].join('/') }));
  return fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(
        null,
        true,
        false,
        0,
        '',
        'string',
        'object',
        'array',
        'null',
        'date',
        'query',
        [],
        {},
      ),
      fc.jsonValue({ maxDepth: 2 }),
      reference,
      fc.array(tie('value'), { maxLength: 3 }),
      fc.dictionary(fc.constantFrom(...KEYWORDS), tie('value'), { maxKeys: 4 }),
    ),
  })).value;
}

const mangled = fc.oneof(
  ...examples.map((example) => {
    const edit = fc.tuple(
      fc.constantFrom(...pathsIn(example).slice(2)),
      fc.option(fc.constantFrom(...KEYWORDS)),
      valuesFor(example),
    );
    return fc.array(edit, { minLength: 1, maxLength: 40, size: 'max' }).map((edits) => {
      const document = structuredClone(example);
      for (const [path, keyword, value] of edits) {
        const parent = valueAt(document, path.slice(0, -1));
        if (isContainer(parent))
          parent[(!Array.isArray(parent) && keyword) || path.at(-1)] = structuredClone(value);
      }
      return document;
    });
  }),
);

function withKeysShuffled(value, random) {
  if (Array.isArray(value)) return value.map((item) => withKeysShuffled(item, random));
  if (!isContainer(value)) return value;
  const ranked = Object.entries(value).map(([key, inner]) => [
    random.next().value,
    key,
    withKeysShuffled(inner, random),
  ]);
  return Object.fromEntries(ranked.sort(([a], [b]) => a - b).map(([, key, inner]) => [key, inner]));
}

it('any value at any place never throws, and every finding points at a node that exists', () =>
  fc.assert(
    fc.asyncProperty(mangled, async (document) => {
      const results = ours(await lint(JSON.stringify(document, null, 1)));
      expect(results.filter(({ path }) => valueAt(document, path) === undefined)).toEqual([]);
    }),
    runs(150),
  ));

describe.each(examples.map((example) => [example.info.title, example]))('%s', (_, example) => {
  it('gives the same findings as YAML and as JSON, in any order of keys', async () => {
    const expected = summary(await lint(example));
    expect(expected).not.toEqual([]);
    await fc.assert(
      fc.asyncProperty(
        fc.infiniteStream(fc.noBias(fc.nat())),
        fc.constantFrom(yaml, JSON.stringify),
        async (random, write) => {
          expect(summary(await lint(write(withKeysShuffled(example, random))))).toEqual(expected);
        },
      ),
      runs(4),
    );
  });

  it('gives the findings of the single file, however it is split into files', async () => {
    const findings = async (cuts) => {
      const { files, originOf } = split(example, cuts);
      const folder = writeFiles(files);
      return ours(await lintFile(ruleset, join(folder, ROOT)))
        .filter(({ code }) => !ABOUT_FILES.test(code))
        .map(({ code, source, path }) => `${code} ${originOf(relative(folder, source), path)}`)
        .sort();
    };
    const expected = await findings([]);
    const cut = fc.record({
      path: fc.constantFrom(...movablePathsIn(example)),
      json: fc.boolean(),
      subfolder: fc.boolean(),
      underKey: fc.boolean(),
      directly: fc.boolean(),
    });

    await fc.assert(
      fc.asyncProperty(
        fc.uniqueArray(fc.noBias(cut), {
          selector: ({ path }) => path,
          maxLength: 60,
          size: 'max',
        }),
        async (cuts) => {
          expect(await findings(cuts)).toEqual(expected);
        },
      ),
      runs(8),
    );
  });
});
