// Random edits of random texts. The expected data is worked out here, apart from the editor.

import parsers from '@stoplight/spectral-parsers';
import fc from 'fast-check';
import { applyPatch } from 'diff';
import { describe, expect, it } from 'vitest';
import { Document, isCollection, isPair, isScalar, parse, parseDocument, visit } from 'yaml';
import { isSameData } from '../../cli/fix/compare.js';
import { unifiedDiff } from '../../cli/fix/diff.js';
import { extract, move, remove, rename, revised, set } from './edits.js';

const RUNS = { seed: 12, numRuns: Number(process.env.RUNS ?? 400) };

const word = fc.constantFrom(
  'one',
  'two',
  'it’s',
  "it's",
  '“q”',
  '"q"',
  '–',
  '-',
  'a:',
  'no',
  '12',
  'é',
  '[x]',
  '\\',
  '😀',
);
const text = fc
  .array(fc.tuple(word, fc.constantFrom(' ', ' ', ' ', '\n', '\n\n', '')), { maxLength: 12 })
  .map((words) => words.flat().join('').replace(/[ ]$/, '').replace(/\n+$/, '\n'));
const scalar = fc.oneof(text, fc.integer(), fc.boolean(), fc.constant(null));
const key = fc.constantFrom('a', 'b', 'c', 'type', 'a b', '/{x}', 'on');
const { value, map } = fc.letrec((tie) => ({
  value: fc.oneof({ maxDepth: 4 }, scalar, tie('map'), fc.array(tie('value'), { maxLength: 4 })),
  map: fc.dictionary(key, tie('value'), { maxKeys: 4, noNullPrototype: true }),
}));

const dice = fc.infiniteStream(fc.nat(99)).map((stream) => () => stream.next().value);

function asYaml(data, roll) {
  const document = new Document(data, { aliasDuplicateObjects: false });
  let comments = 0;
  visit(document, (at, node, path) => {
    if (isPair(node) || path.length < 2) return;
    const inFlow = path.some((outer) => outer.flow);
    if (isCollection(node)) node.flow = roll() < 25;
    if (isScalar(node) && typeof node.value === 'string' && at !== 'key')
      node.type = ['PLAIN', 'QUOTE_SINGLE', 'QUOTE_DOUBLE', 'BLOCK_LITERAL', 'BLOCK_FOLDED'][
        roll() % 5
      ];
    if (inFlow) return;
    if (at !== 'value' && roll() < 20) node.commentBefore = ` note${comments++};`;
    if (at !== 'value' && roll() < 10) node.spaceBefore = true;
    if (at !== 'key' && isScalar(node) && roll() < 20) node.comment = ` note${comments++};`;
  });
  return document.toString({
    indent: 2 + (roll() % 3),
    indentSeq: roll() < 50,
    lineWidth: 30,
    minContentWidth: 10,
  });
}

/** `yaml` now and then writes what it cannot read, or what Spectral reads otherwise. */
function isReadAlike(written) {
  const [own, spectral] = [parseDocument(written), parsers.Yaml.parse(written)];
  return (
    own.errors.length + spectral.diagnostics.length === 0 && isSameData(own.toJS(), spectral.data)
  );
}

const saved = fc
  .tuple(map, map, dice)
  .map(([a, b, roll]) => {
    const data = { a, b };
    const written =
      roll() < 70 ? asYaml(data, roll) : JSON.stringify(data, null, [0, 2, '\t'][roll() % 3]);
    return roll() < 25 ? `\uFEFF${written.replaceAll('\n', '\r\n')}` : written;
  })
  .filter(isReadAlike);

const isContainer = (data) => typeof data === 'object' && data !== null;
const at = (data, path) => path.reduce((inner, step) => inner[step], data);

function pathsIn(data, path = []) {
  const keys = Array.isArray(data) ? [...data.keys()] : Object.keys(isContainer(data) ? data : {});
  return keys.flatMap((step) => [[...path, step], ...pathsIn(data[step], [...path, step])]);
}

/** An edit, and what it does to the data. */
function editOf(data, roll, newValue) {
  const paths = pathsIn(data);
  const path = paths[roll() % paths.length];
  const [parent, last, old] = [at(data, path.slice(0, -1)), path.at(-1), at(data, path)];
  const isItem = Array.isArray(parent);
  const kind = roll() % 6;
  if (kind === 0 && path.length > 1)
    return [
      remove(path),
      () => (isItem ? parent.splice(last, 1) : Reflect.deleteProperty(parent, last)),
    ];
  if (kind === 1 && isItem && last > 0)
    return [move(path, path.with(-1, 0)), () => parent.unshift(...parent.splice(last, 1))];
  if (kind === 1 && !isItem)
    return [
      rename(path, 'new key'),
      () => Reflect.deleteProperty(Object.assign(parent, { 'new key': old }), last),
    ];
  if (kind === 2 && isContainer(old))
    return [
      extract(path, ['defs', 'X']),
      () => {
        parent[last] = { $ref: '#/defs/X' };
        data.defs = { X: old };
      },
    ];
  if (kind === 3 && isContainer(old)) {
    const added = Array.isArray(old) ? old.length : 'title';
    return [set([...path, added], newValue), () => (old[added] = newValue)];
  }
  return [set(path, newValue), () => (parent[last] = newValue)];
}

const notesIn = (written) => (written.match(/note\d+;/g) ?? []).sort();

describe('the text editor', () => {
  it('gives the data that one edit means, as valid YAML or JSON with every comment', () => {
    fc.assert(
      fc.property(saved, dice, value, (before, roll, newValue) => {
        const data = parse(before);
        const [edit, apply] = editOf(data, roll, newValue);
        const dropsContainer =
          edit.kind !== 'extract' &&
          edit.kind !== 'move' &&
          edit.kind !== 'rename' &&
          isContainer(at(data, edit.path));
        apply();
        const { text: after, misreadings } = revised(before, edit);
        const story = `${JSON.stringify(edit)}\n${before}\n----\n${after}`;
        expect(misreadings, story).toEqual([]);
        const isJson = /^\uFEFF?\{/.test(before);
        expect(isJson ? JSON.parse(after.replace('\uFEFF', '')) : parse(after), story).toEqual(
          data,
        );
        if (!dropsContainer) expect(notesIn(after), story).toEqual(notesIn(before));
        if (before.includes('\r\n')) expect(after, story).not.toMatch(/^[^\uFEFF]|[^\r]\n/);
      }),
      RUNS,
    );
  });

  it('corrects characters in a string and leaves its lines as they are', () => {
    const typeset = (written) =>
      written.replace(/’/g, "'").replace(/[“”]/g, '"').replace(/–/g, '-');
    fc.assert(
      fc.property(text, dice, (old, roll) => {
        const before = asYaml({ a: { b: old, c: 1 } }, roll);
        fc.pre(old !== typeset(old) && isReadAlike(before));
        const { text: after } = revised(before, set('a.b', typeset(old)));
        expect(parse(after).a.b).toBe(typeset(old));
        expect(after.replace(/['"\\]/g, '')).toBe(typeset(before).replace(/['"\\]/g, ''));
      }),
      RUNS,
    );
  });

  it('makes many edits in one pass, also inside one another', () => {
    fc.assert(
      fc.property(
        saved,
        dice,
        fc.array(value, { minLength: 2, maxLength: 8 }),
        (before, roll, values) => {
          const data = parse(before);
          const edits = values.map((newValue, index) => {
            const [edit] = editOf(data, roll, newValue);
            return edit.kind === 'extract' ? { ...edit, to: ['defs', `X${index}`] } : edit;
          });
          const { text: after, misreadings } = revised(before, ...edits);
          expect(misreadings, `${JSON.stringify(edits)}\n${before}\n----\n${after}`).toEqual([]);
          expect(() => parse(after)).not.toThrow();
        },
      ),
      RUNS,
    );
  });
});

it('prints a diff that turns one text into the other', () => {
  const lines = fc.array(fc.nat(40), { minLength: 1, maxLength: 60, size: 'max' });
  fc.assert(
    fc.property(lines, dice, (numbers, roll) => {
      const changed = numbers.flatMap((line) => [[], [line, roll()]][roll() % 15] ?? [line]);
      const [before, after] = [numbers, [...changed, 'end']].map(
        (own) => own.join('\n') + (roll() < 50 ? '\n' : ''),
      );
      expect(applyPatch(before, unifiedDiff('api.yaml', before, after))).toBe(after);
    }),
    RUNS,
  );
});
