import type { Rule } from '../functions/engine/rule.js';
import { rulesOf, toRuleset, type Ruleset } from '../rules/preset.js';
import { DEFAULT_PRESET, loadPreset, PRESET_NAMES } from './presets.js';

/** The rules that share a folder of fixtures and a page of the reference. */
export interface RuleGroup {
  readonly name: string;
  readonly description: string;
  readonly ruleset: Ruleset;
  readonly rules: readonly Rule[];
  /** Rules of the preset that belong to the default preset's group. */
  readonly borrowed: readonly Rule[];
  /** The presets that have one of these rules, or the same check on fewer nodes under its ID. */
  readonly presetsWith: (rule: Rule) => string[];
}

/** Made of the other presets' rules, so it has no group. */
const COMBINED = 'combined';

function isVariant(a: Rule, b: Rule): boolean {
  return a.id === b.id && 'check' in a && 'check' in b && a.check === b.check;
}

/** A group for each guide, the default first, and one for the rules that every preset has. */
export async function ruleGroups(): Promise<RuleGroup[]> {
  const main = await loadPreset(DEFAULT_PRESET);
  const names = [...new Set([DEFAULT_PRESET, ...PRESET_NAMES])];
  const presets = await Promise.all(
    names.map(async (name) => ({ name, preset: await loadPreset(name) })),
  );
  const presetsWith = (rule: Rule): string[] =>
    presets
      .filter(({ name, preset }) =>
        rulesOf(preset).some(
          (other) => other === rule || (name === COMBINED && isVariant(other, rule)),
        ),
      )
      .map(({ name }) => name);

  const guides = presets
    .filter(({ name }) => name !== COMBINED)
    .map(({ name, preset }): RuleGroup => {
      const borrowed =
        name === DEFAULT_PRESET ? [] : preset.rules.filter((rule) => main.rules.includes(rule));
      const rules = preset.rules.filter((rule) => !borrowed.includes(rule));
      const { description } = preset;
      return { name, description, ruleset: toRuleset(preset), rules, borrowed, presetsWith };
    });
  const description = 'The rules that every preset has.';
  const rules = rulesOf({ description, rules: [] });
  return [
    ...guides,
    { name: 'common', description, ruleset: toRuleset(main), rules, borrowed: [], presetsWith },
  ];
}
