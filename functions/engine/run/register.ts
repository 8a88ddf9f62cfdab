// Spectral calls a rule's function once for each root that `given` matches, all in one synchronous
// pass. The calls only record their roots. Straight after that pass, one evaluation serves every
// rule, which is what lets the walk be shared and the output be bounded.

import type { IFunctionResult, RulesetFunctionContext } from '@stoplight/spectral-core';
import { remember } from '../../model/memo.js';
import type { Key } from '../../model/place.js';
import type { Settings } from '../contract/settings.js';
import type { Rule } from '../rule.js';
import { optionsFor } from '../settings/options.js';
import type { ActiveRule, SpectralRule } from './active-rule.js';
import { evaluate, type Outcome } from './evaluate.js';

interface Run {
  readonly rules: Map<SpectralRule, ActiveRule>;
  /** Rules with the same `given` match the same roots, so only the first of them records any. */
  readonly rootsByGiven: Map<string, Key[][]>;
  readonly rootsByRule: Map<SpectralRule, Key[][]>;
  readonly outcome: Promise<Outcome>;
}

/** Global, so that presets from separate bundles share a run. Renumber it if `Run` or the model changes. */
const RUN: unique symbol = Symbol.for('spectral-field-standards.run.3');

/** The inventory is made for one run and dies with it. */
function inventoryOf(context: RulesetFunctionContext): { [RUN]?: Run } {
  return context.documentInventory as { [RUN]?: Run };
}

/** What the run came to; `undefined` if none of our rules is on. Ask after Spectral's pass. */
export function outcomeOf(context: RulesetFunctionContext): Promise<Outcome> | undefined {
  return inventoryOf(context)[RUN]?.outcome;
}

function runOf(context: RulesetFunctionContext): Run {
  const inventory = inventoryOf(context);
  const known = inventory[RUN];
  if (known) return known;
  const rules = new Map<SpectralRule, ActiveRule>();
  const outcome = Promise.resolve().then(() => evaluate([...rules.values()], context));
  return (inventory[RUN] = { rules, rootsByGiven: new Map(), rootsByRule: new Map(), outcome });
}

/** The body of every rule's Spectral function. Only a rule's first call returns its findings. */
export function register(
  rule: Rule,
  givenOptions: unknown,
  settings: Settings,
  context: RulesetFunctionContext,
): Promise<IFunctionResult[]> | undefined {
  const { rules, rootsByGiven, rootsByRule, outcome } = runOf(context);
  const spectralRule = context.rule as SpectralRule;
  if (rules.has(spectralRule)) {
    rootsByRule.get(spectralRule)?.push(context.path);
    return undefined;
  }
  const roots = remember(rootsByGiven, spectralRule.given.join('\n'), () =>
    remember(rootsByRule, spectralRule, () => [context.path]),
  );
  const options = optionsFor(rule, givenOptions);
  rules.set(spectralRule, { rule, spectralRule, options, settings, roots });
  return outcome.then(({ results }) => results.get(spectralRule) ?? []);
}
