import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { ALTERS_ANCHOR, BREAKS_REFERENCE, COLLIDES } from '../../cli/fix/reasons.js';
import { extract, move, remove, rename, revised, set } from './edits.js';

/** The texts before and after, from lines that start as in a diff: with `-`, `+` or a space. */
function sidesOf(diff) {
  const lines = diff.split('\n').slice(1, -1);
  const margin = Math.min(
    ...lines.map((line) => (/^ *[-+]/.exec(line) ?? { 0: { length: Infinity } })[0].length),
  );
  const without = (sign) =>
    lines
      .filter((line) => line[margin - 1] !== sign)
      .map((line) => `${line.slice(margin + 1)}\n`)
      .join('');
  return [without('+'), without('-')];
}

/** Holds with CRLF and a byte-order mark too. */
function expectDiff(fixes, diff) {
  for (const save of [(text) => text, (text) => `\uFEFF${text.replaceAll('\n', '\r\n')}`]) {
    const [before, after] = sidesOf(diff).map(save);
    expect(revised(before, ...fixes)).toEqual({
      text: after,
      outcomes: fixes.map(() => 'made'),
      misreadings: [],
    });
  }
}

describe('new keys', () => {
  it('puts a title first, a format after its type, and others last', () =>
    expectDiff(
      [set('a.title', 'Paid on'), set('a.format', 'date'), set('a.x-new', 1)],
      `
        a: # stays
      +     title: Paid on
            # about the type
            type: string # beside
      +     format: date
            maximum: 9223372036854775807
            minimum: 1.0
      +     x-new: 1

        b: 1
    `,
    ));

  it('writes into list items, flow maps and empty maps', () =>
    expectDiff(
      [set('a.0.title', 'T'), set('b.title', 'T, U'), set('c.title', 'T'), set('d.e.f', ['g'])],
      `
        a:
      - - type: string
      + - title: T
      +   type: string
      - b: {type: string}
      + b: {title: 'T, U', type: string}
      - c: {}
      + c:
      +   title: T
      + d:
      +   e:
      +     f:
      +     - g
    `,
    ));

  it('quotes as the file does', () =>
    expectDiff(
      [set('a.title', 'T')],
      `
        a:
      +   title: "T"
          type: "string"
    `,
    ));

  it('keeps sorted keys sorted', () =>
    expectDiff(
      [set('d', 1), set('c', 1)],
      `
        a: 1
        b: 1
      + c: 1
      + d: 1
        e: 1
        f: 1
        g: 1
    `,
    ));

  it.each([
    'no',
    'Y',
    'on',
    'null',
    '~',
    '1_000',
    '0o17',
    '1e3',
    '12:30',
    '2024-01-31',
    '2024-01-31T10:00:00Z',
    '',
    'a: b',
    'a #b',
    '*a',
    '- a',
    ' a',
    'a\nb',
    '\u0085',
  ])('writes %j so that YAML 1.1 and 1.2 read it', (value) => {
    const { text } = revised(
      'a: x\nb: [x]\nc: 1\n',
      set('a', value),
      set('b.0', value),
      rename('c', value),
    );
    for (const version of ['1.1', '1.2'])
      expect(parse(text, { version })).toEqual({ a: value, b: [value], [value]: 1 });
  });
});

describe('JSON', () => {
  const fixes = [
    set('a.title', 'T'),
    remove('a.z'),
    rename('a.b_c', 'bC'),
    extract('a.b_c', 'defs.B'),
  ];

  it('stays pretty', () =>
    expectDiff(
      fixes,
      `
        {
            "a": {
      -         "b_c": {
      -             "n": 1.0
      -         },
      -         "z": null
      +         "title": "T",
      +         "bC": {
      +             "$ref": "#/defs/B"
      +         }
      +     },
      +     "defs": {
      +         "B": {
      +             "n": 1.0
      +         }
            }
        }
    `,
    ));

  it('stays minified', () => {
    expect(revised('{"a":{"b_c":{"n":1.0},"z":null}}', ...fixes).text).toBe(
      '{"a":{"title":"T","bC":{"$ref":"#/defs/B"}},"defs":{"B":{"n":1.0}}}',
    );
  });

  it('keeps the escapes of a changed string', () => {
    expect(
      revised(String.raw`{"a":"caf\u00e9 \/ \u201cx\u201d\n"}`, set('a', 'café / "x"\n')).text,
    ).toBe(String.raw`{"a":"caf\u00e9 \/ \"x\"\n"}`);
  });
});

describe('changed strings', () => {
  it('keep their lines', () =>
    expectDiff(
      [
        set('a', "It's one - two\nthree..."),
        set('b', "it's\n  deep\n"),
        set('c', "It's one two"),
        set('d', 'a "b"c d'),
      ],
      `
        a: >- # folded
      -     It’s one
      -     – two
      +     It's one
      +     - two

      -     three…
      +     three...

        b: |
      -   it’s
      +   it's
            deep
      - c: 'It’s one
      + c: 'It''s one
          two'
      - d: "a “b”\\
      + d: "a \\"b\\"\\
          c d"
    `,
    ));

  it('get quotes where they now need them', () =>
    expectDiff(
      [set('a', `"One" isn't two`)],
      `
      - a: “One” isn’t
      -   two
      + a: '"One" isn''t
      +   two'
    `,
    ));
});

it('edits in and after values that are indented too little, which Spectral allows', () =>
  expectDiff(
    [set('a.b', "It's one"), rename('a.c.d_e', 'dE'), set('a.c.f', 2), set('g.title', 'T')],
    `
        a:
      -   b: "It’s
      +   b: "It's
        one"
          c: {
      -   "d_e": 1 # it's one
      +   "dE": 1, # it's one
      +   "f": 2
          }
        g:
      +   title: T
          type: string
    `,
  ));

describe('removal', () => {
  it('keeps the comments above and beside', () =>
    expectDiff(
      [remove('a.0.nullable'), remove('a.0.default'), remove('b.1'), remove('c.d')],
      `
        a:
      -   - nullable: true
      -     type: string
      +   - type: string
            # above
      -     default: 1 # beside
      +     # beside
      - b: [x, null]
      + b: [x]
      - c:
      -   d: 1
      + c: {}
    `,
    ));

  it('drops a list of required names with its last one', () =>
    expectDiff(
      [remove('required.0'), remove('required.1')],
      `
      - required: [a, b]
        type: object
    `,
    ));

  it('changes only the items that differ when a whole list is set', () =>
    expectDiff(
      [set('enum', [1, 'b', 'c', 'd'])],
      `
        enum:
          - 1.0 # one
      -   - null
          - 'b'
      +   - 'c'
      +   - 'd'
    `,
    ));
});

describe('moved text', () => {
  it('keeps its comments in a list', () =>
    expectDiff(
      [move('a.1', 'a.0'), move('a.2', 'a.0'), move('b.1', 'b.0')],
      `
        a:
      -   - name: optional
      -
          # first
          - name: one # beside
            # inside

          - name: two
      +
      +   - name: optional
        b: [
      -   x, # of x
      -   y # of y
      +   y, # of y
      +   x # of x
        ]
    `,
    ));

  it('is extracted with the edits inside it, at any depth', () =>
    expectDiff(
      [
        extract('defs.A.b', 'defs.B'),
        extract('defs.A.b.c_d', 'defs.C'),
        rename('defs.A.b.c_d', 'cD'),
        set('defs.A.b.c_d.title', 'C'),
      ],
      `
        defs:
          A:
            b: # of the key
      -       # inside
      -       c_d:
      -         text: |
      -           one
      -
      -             two
      +       $ref: '#/defs/B'
      +   B:
      +     # inside
      +     cD:
      +       $ref: '#/defs/C'
      +   C:
      +     title: C
      +     text: |
      +       one
      +
      +         two
    `,
    ));

  it('is shared by equal values, whose comments stay', () =>
    expectDiff(
      [extract('a', 'X'), extract('b', 'X')],
      `
      - a: { n: 1 }
      + a: { $ref: '#/X' }
      + # lost otherwise
        b:
      -   n: 1 # lost otherwise
      +   $ref: '#/X'
      + X: { n: 1 }
    `,
    ));

  it('goes into a map that is written on one line', () =>
    expectDiff(
      [extract('a', 'defs.A')],
      `
        a:
      -   k: 1.0
      -   m: [x]
      - defs: { B: 1 }
      +   $ref: '#/defs/A'
      + defs: { B: 1, A: { k: 1.0, m: [x] } }
    `,
    ));
});

describe('references', () => {
  it('follow renames, moves and extractions', () =>
    expectDiff(
      [
        rename('defs.a_b', 'AB'),
        extract('defs.a_b.c', 'defs.C'),
        move('list.1', 'list.0'),
        rename(['paths', '/{a_b}'], '/{aB}'),
        set('new', { $ref: '#/defs/a_b' }),
      ],
      `
        defs:
      -   a_b: { c: { d: 1 } }
      +   AB: { c: { $ref: '#/defs/C' } }
      +   C: { d: 1 }
      - list: [x, z]
      + list: [z, x]
      - paths: { '/{a_b}': { get: 1 } }
      + paths: { '/{aB}': { get: 1 } }
        uses:
      -   - $ref: './api.yaml#/defs/a_b/c/d'
      -   - $ref: '#/list/1'
      -   - operationRef: '#/paths/~1%7Ba_b%7D/get'
      -   - discriminator: { mapping: { a: '#/defs/a_b' } }
      -   - x-model: '#/defs/a_b'
      +   - $ref: './api.yaml#/defs/C/d'
      +   - $ref: '#/list/0'
      +   - operationRef: '#/paths/~1%7BaB%7D/get'
      +   - discriminator: { mapping: { a: '#/defs/AB' } }
      +   - x-model: '#/defs/AB'
          - description: '#/defs/a_b'
      + new:
      +   $ref: '#/defs/AB'
    `,
    ));

  it('keep what they point to from being removed', () => {
    expect(
      revised("a: { b: 1 }\nc: 1\nx-use: { $ref: '#/a/b' }\n", remove('a'), remove('c')).outcomes,
    ).toEqual([BREAKS_REFERENCE, 'made']);
  });
});

describe('two fixes', () => {
  const text = 'a: { b: 1, c_d: 2, c-d: 3 }\ne: { b: 2 }\nf: { b: 1, c_d: 2, c-d: 3 }\n';

  it.each([
    ['merge equal edits', [set('a.b', 5), set('a.b', 5)], ['made', 'made']],
    ['take turns at one value', [set('a.b', 5), set('a.b', 6)], ['made', 'waits']],
    ['take turns at one key', [extract('a', 'X'), extract('e', 'X')], ['made', 'waits']],
    ['take turns at one name', [rename('a.c_d', 'cD'), rename('f.c-d', 'cD')], ['made', 'waits']],
    [
      'leave a shared value alone',
      [set('a.b', 5), extract('a', 'X'), extract('f', 'X')],
      ['waits', 'made', 'made'],
    ],
    ['do not edit what goes', [set('a.b', 5), remove('a')], ['waits', 'made']],
    [
      'never take a key that is there',
      [rename('a.c_d', 'b'), extract('a', 'e')],
      [COLLIDES, COLLIDES],
    ],
  ])('%s', (_, fixes, outcomes) => {
    expect(revised(text, ...fixes)).toMatchObject({ outcomes, misreadings: [] });
  });

  it('are each made whole or not at all', () => {
    expect(revised('a: 1\nb: 1\n', set('a', 2), [set('b', 3), set('a', 3)]).text).toBe(
      'a: 2\nb: 1\n',
    );
  });
});

describe('anchors', () => {
  const text = 'a: &a\n  b_c: 1\nd: *a\ne:\n  <<: *a\n  f: 1\n';

  it.each([
    [rename('a.b_c', 'bC')],
    [set('d.title', 'T')],
    [set('e.b_c', 2)],
    [remove('a')],
    [extract('a', 'X')],
  ])('keep %j from changing other users', (edit) =>
    expect(revised(text, edit)).toMatchObject({ text, outcomes: [ALTERS_ANCHOR] }),
  );

  it('allow an edit that every user gets, and those beside them', () =>
    expectDiff(
      [
        ['a', 'd', 'e'].map((key) => rename(`${key}.b_c`, 'bC')),
        rename('d', 'D'),
        set('e.title', 'T'),
      ],
      `
        a: &a
      -   b_c: 1
      +   bC: 1
      - d: *a
      + D: *a
        e:
      +   title: T
          <<: *a
    `,
    ));

  it('stay before their aliases', () => {
    const list = 'a:\n  - x\n  - b: &b 1\n  - c: *b\n';
    expect(revised(list, move('a.1', 'a.0'), move('a.2', 'a.0'))).toMatchObject({
      text: 'a:\n  - b: &b 1\n  - x\n  - c: *b\n',
      outcomes: ['made', ALTERS_ANCHOR],
    });
  });

  it('are caught when the result is read back, if a removal uncovers a merged key', () => {
    expect(
      revised('a: &a { b: 1 }\nc: { <<: *a, b: 2, d: 1 }\n', remove('c.b')).misreadings,
    ).toEqual([['c', 'b']]);
  });
});
