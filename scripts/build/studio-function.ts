// This runs in Studio. It is the one custom function of a style guide.

import { createRulesetFunction, type RulesetFunction } from '@stoplight/spectral-core';
import { ownValue } from '../../functions/model/json.js';
import type { Ruleset } from '../../rules/preset.js';

interface Options {
  readonly rule: string;
}

interface Then {
  readonly function: RulesetFunction;
}

/** Stands in for the function of the rule that the option `rule` names, and hands it the others. */
export function studioFunction({ rules }: Ruleset): RulesetFunction<unknown, Options> {
  const schema: Parameters<typeof createRulesetFunction>[0]['options'] = {
    type: 'object',
    required: ['rule'],
    properties: {
      rule: { type: 'string', enum: Object.keys(rules), description: 'The rule to check.' },
    },
    additionalProperties: { description: 'An option of that rule, in place of its default.' },
  };

  return createRulesetFunction<unknown, Options>(
    { input: null, options: schema },
    function fieldStandards(root, { rule, ...options }, context) {
      const then = ownValue(rules[rule], 'then') as Then;
      const own = Object.keys(options).length > 0 ? options : ownValue(then, 'functionOptions');
      // Spectral's own functions take `null` for no options.
      return then.function(root, own ?? null, context);
    },
  );
}
