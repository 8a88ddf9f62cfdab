// Makes a check of a function of `@stoplight/spectral-functions`. Declared in Spectral's own way,
// its findings would miss our placement, ignores and baseline.

import type { RulesetFunction, RulesetFunctionContext } from '@stoplight/spectral-core';
import { isList, ownValue } from '../../model/json.js';
import { perApi } from '../../model/memo.js';
import type { ApiNode } from '../../model/node.js';
import { atKeyword, atName, atNode, type Advice, type Advise, type Findings } from './finding.js';
import type { Naming } from './naming.js';

const NAME = '@key';

/** What `then` says in a Spectral rule. */
interface Then<BuiltInOptions> {
  /** A keyword of the node, or `@key` for the name of a field or parameter. */
  readonly field: string;
  readonly function: RulesetFunction<never, BuiltInOptions>;
  readonly functionOptions?: NoInfer<BuiltInOptions>;
}

/** A finding is on the field, or on the node if the field is missing. */
export function builtIn<BuiltInOptions>(
  { field, function: test, functionOptions }: Then<BuiltInOptions>,
  advice: (node: ApiNode, naming: Naming) => Advice | string,
): (node: ApiNode) => Findings {
  const options = (functionOptions ?? null) as BuiltInOptions;
  return (node) => {
    const value = field === NAME ? node.name : ownValue(node.data, field);
    const results = test(value as never, options, contextOf(node.api));
    if (!isList(results) || results.length === 0) return undefined;

    const advise: Advise = (naming) => advice(node, naming);
    if (field === NAME) return atName(node, advise);
    return value === undefined ? atNode(node, advise) : atKeyword(node, field, advise);
  };
}

/** The built-ins that judge one value use the inventory only as a key for what they cache. */
const contextOf = perApi(
  () => ({ path: [], documentInventory: {} }) as unknown as RulesetFunctionContext,
);
