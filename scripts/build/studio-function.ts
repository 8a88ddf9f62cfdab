// This runs in Studio. It is the one custom function of a style guide.

import type { RulesetFunction } from '@stoplight/spectral-core';
import { ownValue } from '../../functions/model/json.js';
import type { Ruleset } from '../../rules/preset.js';

interface Then {
  readonly function: RulesetFunction;
  readonly functionOptions?: unknown;
}

/** Stands in for the function of the rule that the option `rule` names. */
export function studioFunction({ rules }: Ruleset): RulesetFunction {
  return (root, options, context) => {
    const id = String(ownValue(options, 'rule'));
    const then = ownValue(ownValue(rules, id), 'then') as Then | undefined;
    // Spectral's own functions take `null` for no options.
    if (then) return then.function(root, then.functionOptions ?? null, context);
    throw new Error(`Set the option "rule" to a rule of this style guide: "${id}" is none.`);
  };
}
