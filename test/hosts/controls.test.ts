// Spectral's own controls, through the real CLI.

import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { documentedFile } from '../support/docs.js';
import {
  cliFindings,
  INSTALLED,
  LOANS,
  MISNAMED,
  packedProject,
  PAYMENTS,
  spectral,
  spotsOf,
  write,
} from '../support/project.js';

const OURS = 'spectral-field-standards';
const [ERROR, WARNING, HINT] = [0, 1, 3];

const project = await packedProject();
let rulesets = 0;

/** Writes a ruleset, given as an object or as JavaScript, and gives the options that select it. */
function using(ruleset) {
  const isCode = typeof ruleset === 'string';
  const name = `ruleset-${++rulesets}.${isCode ? 'mjs' : 'yaml'}`;
  write(project, { [name]: isCode ? ruleset : JSON.stringify(ruleset) });
  return ['--ruleset', name];
}

const lint = (ruleset) => cliFindings(project, ...using(ruleset), PAYMENTS);
const all = await lint({ extends: [OURS] });
const isCasing = ({ rule }) => rule === 'DEF-002';
const changed = (isMeant, severity) =>
  all.map((finding) => (isMeant(finding) ? { ...finding, severity } : finding));

function expectSame(actual, expected) {
  const lines = (findings) => findings.map((finding) => JSON.stringify(finding)).sort();
  expect(lines(actual)).toEqual(lines(expected));
}

describe('rules', () => {
  it('report at their own severity', () => {
    expect(spotsOf(all.filter(({ severity }) => severity === ERROR))).toEqual(MISNAMED);
  });

  it('can be switched off', async () => {
    expectSame(
      await lint({ extends: [OURS], rules: { 'DEF-002': 'off' } }),
      all.filter((finding) => !isCasing(finding)),
    );
  });

  it('can be switched on one by one', async () => {
    expectSame(
      await lint({ extends: [[OURS, 'off']], rules: { 'DEF-002': true } }),
      all.filter(isCasing),
    );
  });

  it('take another severity', async () => {
    expectSame(
      await lint({ extends: [OURS], rules: { 'DEF-002': 'hint' } }),
      changed(isCasing, HINT),
    );
  });

  it('narrow to the given that the docs show, and leave the others whole', async () => {
    const findings = await lint(documentedFile('package.md', 'narrowed.mjs'));
    expectSame(
      findings,
      all.filter((finding) => !isCasing(finding) || finding.spot !== `${PAYMENTS}:32`),
    );
  });

  it('take the message and the options that the docs show', async () => {
    const findings = (await lint(documentedFile('package.md', 'changed.mjs'))).filter(isCasing);
    expect(spotsOf(findings)).toEqual(MISNAMED.slice(1));
    expect(findings.map(({ message }) => message)).toContainEqual(
      expect.stringMatching(/^Rename "Paid_By".* See our wiki on Paid_By\.$/),
    );
  });

  it('refuse a wrong option by name', async () => {
    const changed = documentedFile('package.md', 'changed.mjs').replace('hyphens', 'hyphen');
    const { status, stderr } = await spectral(project, ...using(changed), PAYMENTS);
    expect(stderr).toContain('rule DEF-002: Rename or remove the unknown option "hyphen"');
    expect(status).toBe(2);
  });

  it("narrow to one of the preset's aliases", async () => {
    const findings = await lint(`
      import ruleset from '${OURS}';
      const rule = { ...ruleset.rules['DEF-002'], given: '#NamedSchemas' };
      export default { aliases: ruleset.aliases, rules: { 'DEF-002': rule } };`);
    expect(spotsOf(findings)).toEqual(MISNAMED);
  });

  it('narrow to a given with a wildcard', async () => {
    const findings = await lint(`
      import ruleset from '${OURS}';
      const given = '$.components.schemas[*].properties.Refund_Reason';
      export default { rules: { 'DEF-002': { ...ruleset.rules['DEF-002'], given } } };`);
    expect(spotsOf(findings)).toEqual([`${PAYMENTS}:32`]);
  });
});

describe('overrides', () => {
  const overriding = (file, level) =>
    lint({ extends: [OURS], overrides: [{ files: [file], rules: { 'DEF-002': level } }] });
  const without = (...spots) =>
    all.filter((finding) => !isCasing(finding) || !spots.includes(finding.spot));

  it.each([
    ['the whole API of a root file', 'payments/*.yaml', MISNAMED],
    ['no other API', 'loans.json', []],
    ['a pointer', `${PAYMENTS}#/components/schemas/Refund`, [MISNAMED[2]]],
    [
      'a pointer to a $ref',
      `${PAYMENTS}#/components/schemas/Payment/properties/Paid_By`,
      [MISNAMED[1]],
    ],
    // Spectral drops an override whose pattern does not match the root file too.
    ['a pointer in a referenced file', 'payments/**#/Party', [MISNAMED[4]]],
    ['a pointer in a referenced JSON file', 'payments/**#/properties', [MISNAMED[3]]],
  ])('switch a rule off for %s', async (_, file, hidden) => {
    expectSame(await overriding(file, 'off'), without(...hidden));
  });

  it('give each API of a monorepo its own preset, as the docs show', async () => {
    const findings = await cliFindings(
      project,
      ...using(parse(documentedFile('package.md', 'monorepo.yaml'))),
      PAYMENTS,
      LOANS,
    );
    const loans = await cliFindings(project, ...using({ extends: [`${OURS}/ibm`] }), LOANS);
    expect(loans).not.toEqual([]);
    expectSame(findings, [...all, ...loans]);
  });

  it('change the severity at a pointer', async () => {
    expectSame(
      await overriding(`${PAYMENTS}#/components/schemas/Refund`, 'warn'),
      changed((finding) => isCasing(finding) && finding.spot === MISNAMED[2], WARNING),
    );
  });
});

it.each([
  ['error', [], 1],
  ['warn', [], 0],
  ['warn', ['--fail-severity=warn'], 1],
  ['info', ['--fail-severity=warn'], 0],
])(
  'a finding of severity %s with the options %j exits with %i',
  async (level, options, expected) => {
    const ruleset = using({ extends: [[OURS, 'off']], rules: { 'DEF-002': level } });
    const { status, stdout } = await spectral(project, ...ruleset, ...options, PAYMENTS);
    expect(stdout).toContain('5 problems');
    expect(status).toBe(expected);
  },
);

it.each(['spectral:oas', '@ibm-cloud/openapi-ruleset'])(
  'beside %s, in either order, neither changes the findings of the other',
  async (other) => {
    const theirs = await lint({ extends: [other] });
    expect(theirs.length).toBeGreaterThan(3);
    expectSame(await lint({ extends: [OURS, other] }), [...all, ...theirs]);
    expectSame(await lint({ extends: [other, OURS] }), [...all, ...theirs]);
  },
);

describe('two presets together', () => {
  const [finastra, zalando] = ['finastra', 'zalando'].map(
    (name) => `${INSTALLED}/dist/${name}.mjs`,
  );

  it('give the findings of both', async () => {
    const second = await lint({ extends: [zalando] });
    expect(second).not.toEqual([]);
    expectSame(await lint({ extends: [finastra, zalando] }), [...all, ...second]);
  });

  it('share one walk', async () => {
    // An evaluation asks the inventory for its files once, and then walks them.
    const findings = await lint(`
      import finastra from '${finastra}';
      import zalando from '${zalando}';
      async function countWalks(root, options, { documentInventory }) {
        const files = documentInventory.referencedDocuments;
        let walks = 0;
        Object.defineProperty(documentInventory, 'referencedDocuments', { get: () => (walks++, files) });
        await new Promise((resolve) => setTimeout(resolve));
        return [{ message: String(walks), path: [] }];
      }
      export default { extends: [finastra, zalando], rules: { walks: { given: '$', then: { function: countWalks } } } };`);
    expect(findings.find(({ rule }) => rule === 'walks').message).toBe('1');
  });
});

describe('a file that is both linted and referred to', () => {
  const [api, common] = ['two-roots/api.yaml', 'two-roots/common.yaml'];

  // Spectral does not merge the results of separate documents, so each reports the shared fault.
  it.each([
    [common, api],
    [api, common],
  ])('has its findings on its own lines: %s %s', async (...files) => {
    const findings = await cliFindings(project, ...using({ extends: [OURS] }), ...files);
    expect(spotsOf(findings)).toEqual([`${api}:7`, `${common}:8`, `${common}:8`]);
  });
});
