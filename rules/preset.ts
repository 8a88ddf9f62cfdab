// Turns declarations into the ruleset that Spectral loads.

import type {
  Format,
  RuleDefinition,
  RulesetDefinition,
  RulesetFunction,
} from '@stoplight/spectral-core';
import { oas2, oas3 } from '@stoplight/spectral-formats';
import type { Settings } from '../functions/engine/contract/settings.js';
import type { GuideRule, Rule } from '../functions/engine/rule.js';
import { register } from '../functions/engine/run/register.js';
import { withSettings } from '../functions/engine/run/settings-format.js';
import { combineSettings } from '../functions/engine/settings/combine.js';
import { optionsFor } from '../functions/engine/settings/options.js';
import { validSettings } from '../functions/engine/settings/sources.js';
import * as common from './common/audits.js';
import { ALIASES } from './given.js';
import type { Ruleset } from './types.js';

export type { Ruleset };

export interface Preset {
  readonly description: string;
  readonly rules: readonly GuideRule[];
  /** Rulesets of others that the preset includes. */
  readonly extends?: readonly RulesetDefinition[];
  /** Changes to the rules of those rulesets. */
  readonly amendments?: Readonly<Record<string, RuleDefinition>>;
}

/** Every rule that these files of declarations export. */
export function rulesIn(...topics: readonly Readonly<Record<string, GuideRule>>[]): GuideRule[] {
  return topics.flatMap((topic) => Object.values(topic));
}

/** A preset's own rules, and those that every preset has. */
export function rulesOf(preset: Preset): Rule[] {
  return [...preset.rules, ...Object.values(common)];
}

function toDefinition(rule: Rule, settings: Settings, formats: Format[]): RuleDefinition {
  const fieldStandards: RulesetFunction = (_root, options, context) =>
    register(rule, options, settings, context);
  // Spectral calls a function's `validator` as it loads a ruleset.
  const validator = (options: unknown): unknown => optionsFor(rule, options);
  const options = 'options' in rule ? { functionOptions: rule.options } : {};
  return {
    description: rule.description,
    documentationUrl: rule.documentationUrl,
    severity: rule.severity,
    message: '{{error}}',
    ...('anyDocument' in rule ? {} : { formats }),
    given: [...rule.given],
    then: { function: Object.assign(fieldStandards, { validator }), ...options },
  };
}

function aliases(): NonNullable<RulesetDefinition['aliases']> {
  return Object.fromEntries(
    Object.entries(ALIASES).map(([name, alias]) => {
      const targets = [
        { formats: [oas2], given: [...alias.oas2] },
        { formats: [oas3], given: [...alias.oas3] },
      ];
      return [name, { description: alias.description, targets }];
    }),
  );
}

export function toRuleset(preset: Preset, settings: Settings = {}): Ruleset {
  const formats = withSettings([oas2, oas3], settings);
  const definition = {
    description: preset.description,
    ...(preset.extends ? { extends: [...preset.extends] } : {}),
    aliases: aliases(),
    rules: {
      ...preset.amendments,
      ...Object.fromEntries(
        rulesOf(preset).map((rule) => [rule.id, toDefinition(rule, settings, formats)]),
      ),
    },
  };
  // Spectral loads a ruleset file only if it has one export, and refuses keys that it can see.
  const createRuleset = (added: Settings = {}): Ruleset =>
    toRuleset(preset, combineSettings(settings, validSettings(added)));
  return Object.defineProperty(definition, 'createRuleset', { value: createRuleset }) as Ruleset;
}
