import { parse as parseScript } from 'acorn';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { parse, stringify } from 'yaml';
import { toRuleset } from '../../rules/preset.js';
import { FIXTURES, lintFile } from '../../scripts/fixtures.js';
import { loadPreset, PRESET_NAMES } from '../../scripts/presets.js';
import { documentedFile } from '../support/docs.js';
import {
  cliFindings,
  findingsIn,
  INSTALLED,
  MISNAMED,
  packedProject,
  PAYMENTS,
  spectral,
  spotsOf,
  write,
} from '../support/project.js';
import { styleGuideFiles } from '../support/style-guide.js';

const project = await packedProject();
const presets = await Promise.all(
  PRESET_NAMES.map(async (name) => ({ name, ruleset: toRuleset(await loadPreset(name)) })),
);

/** The failing example of each rule, so that every check in a bundle runs. */
function failingExamples(rules) {
  return Object.keys(rules)
    .flatMap((id) => PRESET_NAMES.map((preset) => join(FIXTURES, preset, id, 'fail.yaml')))
    .filter((path) => existsSync(path) && !/\$ref: ['"]?http/.test(readFileSync(path, 'utf8')));
}

function unzip(preset, folder, edit = () => {}) {
  const files = styleGuideFiles(project, preset);
  const guide = parse(files['.spectral.yaml']);
  edit(guide);
  write(join(project, folder), { ...files, '.spectral.yaml': stringify(guide) });
  return ['--ruleset', `${folder}/.spectral.yaml`];
}

describe.each(presets)('the style guide $name', ({ name, ruleset }) => {
  const files = styleGuideFiles(project, name);
  const guide = parse(files['.spectral.yaml']);

  it('lists each rule with its description, severity and targets', () => {
    const shown = (rules) =>
      Object.entries(rules).map(([id, rule]) =>
        typeof rule === 'object'
          ? [id, rule.description, rule.severity, rule.given, rule.documentationUrl]
          : [id, rule],
      );
    expect(shown(guide.rules).sort()).toEqual(shown(ruleset.rules).sort());
    expect(Object.keys(guide.aliases)).toEqual(Object.keys(ruleset.aliases));
  });

  it('has neither resolved nor overrides, which Studio would strip', () => {
    expect(files['.spectral.yaml']).not.toMatch(/^\s*(?:resolved|overrides):/m);
  });

  it('has one function, in ES2019, that imports only what the host supplies', () => {
    expect(guide.functions).toHaveLength(1);
    const code = files[`${guide.functionsDir}/${guide.functions[0]}.js`];
    const { body } = parseScript(code, { ecmaVersion: 2019, sourceType: 'module' });
    const imports = body.filter(({ type }) => type === 'ImportDeclaration');
    for (const { source } of imports)
      expect(source.value).toMatch(/^@stoplight\/spectral-(?:core|formats|functions|rulesets)$/);
  });

  it('finds what the built preset and its source find', async () => {
    const documents = [join(project, PAYMENTS), ...failingExamples(ruleset.rules)];
    write(join(project, name), files);
    const built = await cliFindings(project, '-r', `${INSTALLED}/dist/${name}.mjs`, ...documents);
    expect(await cliFindings(project, '-r', `${name}/.spectral.yaml`, ...documents)).toEqual(built);

    const fromSource = [];
    for (const document of documents) fromSource.push(...(await lintFile(ruleset, document)));
    expect(built).toEqual(findingsIn(project, fromSource));
    expect(built.length).toBeGreaterThanOrEqual(documents.length);
  });
});

describe('an edited style guide', () => {
  it('switches rules one by one, and narrows their targets', async () => {
    const all = await cliFindings(project, ...unzip('finastra', 'whole'), PAYMENTS);
    const edited = unzip('finastra', 'edited', ({ rules }) => {
      rules['DEF-007'].severity = 'off';
      rules['DEF-002'].given = ['$.components.schemas.Refund'];
    });
    expect(spotsOf(all, 'DEF-007')).not.toEqual([]);
    expect(await cliFindings(project, ...edited, PAYMENTS)).toEqual(
      all.filter(
        ({ rule, spot }) => rule !== 'DEF-007' && (rule !== 'DEF-002' || spot === MISNAMED[2]),
      ),
    );
  });

  it("takes a rule's own options, as the docs show", async () => {
    const { 'DEF-002': shown } = parse(documentedFile('studio.md', '.spectral.yaml')).rules;
    const edited = unzip('finastra', 'options', ({ rules }) => {
      Object.assign(rules['DEF-002'], shown);
    });
    expect(spotsOf(await cliFindings(project, ...edited, PAYMENTS))).toEqual(MISNAMED.slice(1));
  });

  it.each([
    [{ rule: 'DEF-2' }, '"rule" option accepts only the following values'],
    [{ hyphens: false }, 'missing "rule" option'],
    [{ rule: 'DEF-002', hyphen: false }, 'DEF-002: Rename or remove the unknown option "hyphen"'],
  ])('refuses the options %j', async (functionOptions, problem) => {
    const mistyped = unzip('finastra', 'mistyped', ({ rules }) => {
      Object.assign(rules['DEF-002'].then, { functionOptions });
    });
    const { status, stderr } = await spectral(project, ...mistyped, PAYMENTS);
    expect(stderr).toContain(problem);
    expect(status).toBe(2);
  });
});
