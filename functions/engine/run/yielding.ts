import type { RulesetFunction } from '@stoplight/spectral-core';
import { unescapeToken } from '../../model/reference.js';
import { outcomeOf } from './register.js';

/** The function of another ruleset's rule, less the faults that these rules of ours report too. */
export function yielding(original: RulesetFunction, ruleNames: readonly string[]): RulesetFunction {
  return async function unlessReported(input, options, context) {
    const { path } = context;
    const results = (await original(input, options, { ...context })) ?? [];
    const outcome = results.length === 0 ? undefined : await outcomeOf(context);
    return results.filter(
      (result) => !outcome?.isFaulted(ruleNames, result.path?.map(unescapeToken) ?? path),
    );
  };
}
