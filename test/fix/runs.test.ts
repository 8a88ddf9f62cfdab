import fs from 'node:fs';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { parse } from 'yaml';
import { readBaseline } from '../../cli/baseline-file.js';
import { fixFor } from '../../cli/fix/level.js';
import * as reasons from '../../cli/fix/reasons.js';
import { writeAll } from '../../cli/fix/updates.js';
import { pathOf } from '../../functions/model/place.js';
import { toRuleset } from '../../rules/preset.js';
import { EVERYWHERE } from '../../rules/given.js';
import { properties } from '../../rules/subjects.js';
import { apiWith } from '../support/documents.js';
import { enterProject, only, textsIn } from './project.js';

const text = () => ({ type: 'string' });
const object = (members, rest) => ({ type: 'object', properties: members, ...rest });
const unsafe = { level: 'unsafe' };

function returning(schema, rest) {
  const responses = {
    200: { description: 'Found.', content: { 'application/json': { schema, ...rest } } },
  };
  return { openapi: '3.0.3', paths: { '/cards': { get: { responses } } } };
}

describe('levels and rules', () => {
  const files = {
    'api.yaml': apiWith({ Card: object({ card_number: text() }, { title: 'Card' }) }),
  };

  it('calls a number format safe only where the limits are read exactly', async () => {
    const upTo = (maximum) => ({ type: 'integer', minimum: 0, maximum });
    const { fix } = enterProject(only('DEF-014'), {
      'api.yaml': apiWith({ Small: upTo(100), Huge: upTo(2 ** 63) }),
    });
    expect(await fix()).toEqual(['DEF-014 fixed', 'DEF-014 unsafe']);
  });

  it('makes only the safe fixes by default, and counts the others', async () => {
    const { fix, lint } = enterProject(only('DEF-002', 'DEF-007', 'DEF-008'), files);
    const api = await lint();
    expect(
      Object.fromEntries(
        api.findings.map((finding) => [finding.rule, fixFor(api, finding)?.level]),
      ),
    ).toEqual({
      'DEF-002': 'unsafe',
      'DEF-007': undefined,
      'DEF-008': 'safe',
    });
    expect(new Set(await fix())).toEqual(
      new Set(['DEF-002 unsafe', 'DEF-007 manual', 'DEF-008 fixed']),
    );
  });

  it('fixes the chosen rules, and the errors that their fixes bring', async () => {
    const { fix, read } = enterProject(only('DEF-008', 'DEF-018'), {
      'api.yaml': apiWith({ Cards: { type: 'array', items: object({ number: text() }) } }),
    });
    await fix({ rules: ['DEF-018'] });
    const { Cards, Card } = parse(read()).components.schemas;
    expect([Cards.title, Card.title, Card.properties.number.title]).toEqual([
      undefined,
      'Card',
      undefined,
    ]);
  });

  it('takes a title from the name that a field is given', async () => {
    const { fix, read } = enterProject(only('DEF-008', 'FPB-015'), {
      'api.yaml': apiWith({ Wallet: object({ card: { type: 'array', items: text() } }) }),
    });
    await fix(unsafe);
    expect(parse(read()).components.schemas.Wallet.properties.cards.title).toBe('Cards');
  });

  it('fixes more findings than a lint shows', async () => {
    const names = Array.from({ length: 30 }, (_, index) => [`card_${index}`, text()]);
    const { fix } = enterProject(only('DEF-002', { maxFindingsPerRule: 5 }), {
      'api.yaml': apiWith({ Card: object(Object.fromEntries(names)) }),
    });
    expect(await fix(unsafe)).toEqual(names.map(() => 'DEF-002 fixed'));
  });
});

describe('schemas with numbers that parsing rounds', () => {
  it.each([
    ['9223372036854775807', '9223372036854775806', 2],
    ['-999999999999999.99', '-999999999999999.98', 2],
    ['9223372036854775807', '9223372036854775807', 1],
  ])('with %s and %s are extracted as %i', async (first, second, count) => {
    const limited = (maximum) => `{ type: object, properties: { size: { maximum: ${maximum} } } }`;
    const { fix, read } = enterProject(only('DEF-017'), {
      'api.yaml': `openapi: 3.0.3
components:
  schemas:
    Card:
      properties:
        front: ${limited(first)}
        back: ${limited(second)}
`,
    });
    expect(await fix()).toEqual(['DEF-017 fixed', 'DEF-017 fixed']);
    expect(read().match(/(?<=maximum: )\S+/g)).toEqual([first, second].slice(0, count));
  });
});

describe('ignored findings', () => {
  it('stay, as do overridden ones', async () => {
    const overrides = [
      { files: ['api.yaml#/components/schemas/Loan'], rules: { 'DEF-002': 'off' } },
    ];
    const { fix, read } = enterProject(
      { ...only('DEF-002'), overrides },
      {
        'api.yaml': apiWith({
          Card: object({
            card_name: { ...text(), 'x-lint-ignore': ['DEF-002'] },
            card_number: text(),
          }),
          Loan: object({ loan_number: text() }),
        }),
      },
    );
    await fix(unsafe);
    expect(read().match(/(?:card|loan)\w+/g)).toEqual(['card_name', 'cardNumber', 'loan_number']);
  });

  it('are not renamed along with a relative', async () => {
    const { fix } = enterProject(only('DEF-002'), {
      'api.yaml': apiWith({
        Card: object({ card_name: text() }, { 'x-lint-ignore': ['DEF-002'] }),
        Debit: object({ card_name: text() }, { allOf: [{ $ref: '#/components/schemas/Card' }] }),
      }),
    });
    expect(await fix(unsafe)).toEqual([`DEF-002 ${reasons.FIXES_HIDDEN}`]);
  });

  it('are not uncovered by an extraction', async () => {
    const { fix } = enterProject(only('DEF-002', 'DEF-010', 'DEF-017'), {
      'api.yaml': apiWith({
        Card: object({ holder: object({ last_name: text() }) }, { 'x-lint-ignore': ['DEF-010'] }),
      }),
    });
    expect(await fix(unsafe)).toEqual([`DEF-017 ${reasons.UNCOVERS}`]);
  });
});

describe('a fix that would bring an error', () => {
  /** A rule that wants a mark on each property, and gives it. */
  const marking = (id, mark, lacks = ({ data }) => data[mark] === undefined, edit = {}) => ({
    id,
    severity: 'error',
    description: id,
    documentationUrl: 'https://example.com',
    given: EVERYWHERE,
    on: properties,
    fix: 'safe',
    check: (node) =>
      lacks(node)
        ? {
            place: node.place,
            advise: () => ({
              message: 'Mark it.',
              fix: {
                level: 'safe',
                edits: [
                  {
                    kind: 'set',
                    value: true,
                    place: {
                      file: node.place.file,
                      parent: node.place,
                      key: mark,
                      value: node.data[mark],
                    },
                    ...edit,
                  },
                ],
              },
            }),
          }
        : undefined,
  });
  const forbidding = (isWrong) => ({ ...marking('wrong', 'x-wrong', isWrong), fix: undefined });
  const schemas = Object.fromEntries(
    ['A', 'B', 'C', 'D'].map((name) => [name, object({ first: text(), last: text() })]),
  );
  const nameOf = ({ place }) => pathOf(place).slice(2).join('.');
  const isMarked = (api, mark) =>
    api.nodes.some((node) => nameOf(node) === 'C.properties.last' && node.data[mark]);

  async function skippedWith(...rules) {
    const { fix, lint, read } = enterProject(toRuleset({ description: 'Marks.', rules }), {
      'api.yaml': apiWith(schemas),
    });
    const dispositions = await fix();
    const fixed = read();
    await fix();
    expect(read()).toBe(fixed);
    return {
      left: (await lint()).findings.map(nameOf),
      dispositions: dispositions.filter((disposition) => !disposition.endsWith('fixed')),
    };
  }

  it.each([
    ['beside it', 'C.properties.last'],
    ['far away', 'A.properties.first'],
  ])('%s is skipped, and spoils no other', async (_, where) => {
    const wrong = forbidding((node) => nameOf(node) === where && isMarked(node.api, 'x-b'));
    expect(await skippedWith(marking('a', 'x-a'), marking('b', 'x-b'), wrong)).toEqual({
      left: ['C.properties.last'],
      dispositions: [`b ${reasons.bringsFinding('wrong')}`],
    });
  });

  it('is skipped if the fix of that error fails later', async () => {
    const follower = marking('next', 'x-next', (node) => node.data['x-a'] && !node.data['x-next']);
    const wrong = forbidding((node) => nameOf(node) === 'C.properties.last' && node.data['x-next']);
    expect(await skippedWith(marking('a', 'x-a'), follower, wrong)).toEqual({
      left: ['C.properties.last'],
      dispositions: [`a ${reasons.bringsFinding('next')}`],
    });
  });

  it('is skipped for an error of another ruleset too', async () => {
    const noTitles = {
      given: '$.components.schemas.Card.title',
      severity: 'error',
      then: { function: () => [{ message: 'No.' }] },
    };
    const preset = only('DEF-008');
    const { fix } = enterProject(
      { ...preset, rules: { ...preset.rules, 'no-titles': noTitles } },
      { 'api.yaml': apiWith({ Card: text(), Loan: text() }) },
    );
    expect(await fix()).toEqual(['DEF-008 fixed', `DEF-008 ${reasons.bringsFinding('no-titles')}`]);
  });

  it('ends the run even if its finding stays', async () => {
    const { dispositions } = await skippedWith(marking('a', 'x-a', () => true));
    expect(new Set(dispositions)).toEqual(new Set([`a ${reasons.FINDING_STAYS}`]));
  });
});

describe('several files', () => {
  const card = { Card: object({ card_number: text() }) };
  const user = (address) =>
    returning({ $ref: `${address}#/Card` }, { example: { card_number: '1' } });

  it.each(['cards.yaml', 'cards.json'])('are edited where the text is, as in %s', async (name) => {
    const { fix, read } = enterProject(only('DEF-002'), {
      'api.yaml': user(name),
      [name]: name.endsWith('json') ? JSON.stringify(card) : card,
    });
    expect(await fix(unsafe)).toEqual(['DEF-002 fixed']);
    expect(read(name)).toContain('cardNumber');
    expect(read()).toContain('cardNumber');
  });

  it('have the mentions of every API renamed together', async () => {
    const { fix, folder } = enterProject(only('DEF-002'), {
      'a.yaml': user('cards.yaml'),
      'b.yaml': user('cards.yaml'),
      'cards.yaml': card,
    });
    expect(await fix({ ...unsafe, apis: ['a.yaml', 'b.yaml', 'cards.yaml'] })).toEqual([
      'DEF-002 fixed',
    ]);
    expect(
      Object.values(textsIn(folder))
        .join()
        .match(/card_?number/gi),
    ).toEqual(['cardNumber', 'cardNumber', 'cardNumber']);
  });

  it('keep their keys unless the run is unsafe, as does an API that another refers to', async () => {
    const shared = (key, name) => ({
      components: { parameters: { [key]: { name, in: 'query', schema: text() } } },
    });
    const using = (address, key) => ({
      openapi: '3.0.3',
      paths: {
        '/cards': { get: { parameters: [{ $ref: `${address}#/components/parameters/${key}` }] } },
      },
    });
    const { fix, read } = enterProject(only('PEF-006'), {
      'a.yaml': { ...using('', 'Limit'), ...shared('Limit', 'limit') },
      'b.yaml': using('a.yaml', 'Limit'),
      'c.yaml': using('parts.yaml', 'Offset'),
      'parts.yaml': shared('Offset', 'offset'),
    });
    const apis = ['a.yaml', 'b.yaml', 'c.yaml'];
    expect(await fix({ apis })).toEqual(['PEF-006 unsafe', 'PEF-006 unsafe']);
    await fix({ ...unsafe, apis });
    expect(read('b.yaml')).toContain('a.yaml#/components/parameters/limit');
    expect(read('c.yaml')).toContain('parts.yaml#/components/parameters/offset');
  });

  it.each([
    [
      'node_modules/cards/cards.yaml',
      'here/node_modules/cards/cards.yaml',
      reasons.IN_NODE_MODULES,
    ],
    ['../cards.yaml', 'cards.yaml', reasons.OUTSIDE],
    ['link.yaml', 'cards.yaml', reasons.OUTSIDE],
  ])('leave out %s', async (address, name, reason) => {
    const { fix, folder } = enterProject(
      only('DEF-002'),
      { 'here/api.yaml': user(address), [name]: card },
      'here',
    );
    if (address === 'link.yaml') fs.symlinkSync('../cards.yaml', address);
    const before = textsIn(folder);
    expect(await fix(unsafe)).toEqual([`DEF-002 ${reason}`]);
    expect(textsIn(folder)).toEqual(before);
  });

  describe('are written all or none', () => {
    async function expectRefusal(cards, meanwhile, message) {
      const { plan, folder } = enterProject(only('DEF-002'), {
        'api.yaml': user('cards.yaml'),
        'cards.yaml': cards,
      });
      const { descriptions } = await plan(unsafe);
      expect(descriptions).toHaveLength(2);
      meanwhile();
      const before = textsIn(folder);
      expect(() => writeAll(descriptions)).toThrow(message);
      expect(textsIn(folder)).toEqual(before);
    }

    it('if one changed meanwhile', () =>
      expectRefusal(
        card,
        () => fs.appendFileSync('cards.yaml', '# New\n'),
        'cards.yaml changed while',
      ));

    it('if the disk fails halfway', () => {
      const failSecondRename = () => {
        const rename = fs.renameSync;
        const spy = vi.spyOn(fs, 'renameSync').mockImplementationOnce(rename);
        spy.mockImplementationOnce(() => {
          throw new Error('No space left');
        });
        onTestFinished(() => spy.mockRestore());
      };
      return expectRefusal(card, failSecondRename, 'No space left');
    });
  });

  it('keep their mode, and a link stays a link', async () => {
    const { fix } = enterProject(only('DEF-002'), {
      'api.yaml': user('link.yaml'),
      'cards.yaml': card,
    });
    fs.symlinkSync('cards.yaml', 'link.yaml');
    fs.chmodSync('cards.yaml', 0o660);
    expect(await fix(unsafe)).toEqual(['DEF-002 fixed']);
    expect([fs.readlinkSync('link.yaml'), fs.statSync('cards.yaml').mode & 0o777]).toEqual([
      'cards.yaml',
      0o660,
    ]);
  });

  it.runIf(process.getuid?.() === 0)('keep their owner when root fixes them', async () => {
    const { fix } = enterProject(only('DEF-002'), {
      'api.yaml': user('cards.yaml'),
      'cards.yaml': card,
    });
    fs.chownSync('cards.yaml', 1234, 5678);
    expect(await fix(unsafe)).toEqual(['DEF-002 fixed']);
    expect(fs.statSync('cards.yaml')).toMatchObject({ uid: 1234, gid: 5678 });
  });
});

describe('the baseline', () => {
  const settings = { 'x-field-standards': { baseline: 'baseline.json' } };
  const entries = () => readBaseline('baseline.json').apis['api.yaml'];
  const card = { debit_card: object({ holder: object({ last_name: text() }) }) };

  it('loses the entries of fixed findings, and the others move, to another rule too', async () => {
    const { fix, lint, record } = enterProject(only('DEF-027', 'DEF-002', 'DEF-010', 'DEF-017'), {
      'api.yaml': apiWith(card, settings),
    });
    await record({
      other: ['#/components/schemas/debit_card/properties/holder/type (detail)', '#/gone'],
    });
    await fix();
    expect(entries()).toEqual({
      'DEF-002': ['#/components/schemas/DebitCardHolder/properties/last_name'],
      other: ['#/components/schemas/DebitCardHolder/type (detail)', '#/gone'],
    });
    expect((await lint()).findings.map(({ isBaselined }) => isBaselined)).toEqual([true]);
  });

  it('follows a parameter by its new name, and accepts nothing new', async () => {
    const api = (...parameters) => ({
      openapi: '3.0.3',
      ...settings,
      paths: { '/cards': { get: { parameters } } },
    });
    const query = (name, required) => ({ name, in: 'query', required, schema: text() });
    const { fix, record, read } = enterProject(only('IDS-003', 'PPM-004', 'FPB-014'), {
      'api.yaml': api(query('card_type', false)),
    });
    await record();
    fs.writeFileSync(
      'api.yaml',
      JSON.stringify(api(query('card_type', false), query('holder', true))),
    );
    await fix(unsafe);
    expect(read()).toMatch(/holder.*cardType/);
    expect(entries()).toEqual({ 'PPM-004': ['#/paths/~1cards/get/parameters/[query cardType]'] });
  });

  it('keeps an API clean of new warnings too, if it had none', async () => {
    const preset = only('DEF-007', 'DEF-018');
    const { fix, record, read } = enterProject(
      { extends: [preset], rules: { 'DEF-007': 'warn' } },
      {
        'api.yaml': apiWith(
          { Cards: { type: 'array', items: object({ number: text() }) } },
          settings,
        ),
      },
    );
    const original = read();
    await record();
    expect(await fix()).toContain(`DEF-018 ${reasons.bringsFinding('DEF-007')}`);
    expect(read()).toBe(original);
  });

  it('keeps its findings in place if it may not be written', async () => {
    const { fix, record } = enterProject(
      only('DEF-002', 'DEF-010', 'DEF-017'),
      { 'here/api.yaml': apiWith(card, { 'x-field-standards': { baseline: '../baseline.json' } }) },
      'here',
    );
    await record();
    expect(await fix()).toContain(`DEF-017 ${reasons.LOSES_ENTRY}`);
  });
});
