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
}

/** A group for each guide, and one for the rules that every preset has. */
export async function ruleGroups(): Promise<RuleGroup[]> {
  const main = await loadPreset(DEFAULT_PRESET);
  const guides = PRESET_NAMES.filter((name) => name !== 'combined').map(
    async (name): Promise<RuleGroup> => {
      const preset = await loadPreset(name);
      const borrowed =
        name === DEFAULT_PRESET ? [] : preset.rules.filter((rule) => main.rules.includes(rule));
      const rules = preset.rules.filter((rule) => !borrowed.includes(rule));
      return { name, description: preset.description, ruleset: toRuleset(preset), rules, borrowed };
    },
  );
  const description = 'The rules that every preset has.';
  const rules = rulesOf({ description, rules: [] });
  return [
    ...(await Promise.all(guides)),
    { name: 'common', description, ruleset: toRuleset(main), rules, borrowed: [] },
  ];
}
