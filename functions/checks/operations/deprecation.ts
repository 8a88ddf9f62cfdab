import { IS_RETIRED } from '../../data/statements.js';
import { atNode, type Findings } from '../../engine/contract/finding.js';
import { flagAdvice } from '../../engine/contract/flag.js';
import { statesOfItself } from '../../language/statements.js';
import { keywordOf } from '../../model/inheritance.js';
import { inputsOf } from '../../model/inputs.js';
import { textOf } from '../../model/json.js';
import { perApi } from '../../model/memo.js';
import type { ApiNode } from '../../model/node.js';
import { pathRoutesOf } from '../../model/paths.js';
import { schemaOf } from '../../model/roles.js';

function isDeprecated(node: ApiNode): boolean {
  const schema = schemaOf(node);
  return ['deprecated', 'x-deprecated'].some(
    (flag) => node.data[flag] ?? (schema && keywordOf(schema, flag)),
  );
}

/** The input of a deprecated operation needs no flag of its own. */
const currentInputsOf = perApi((api) =>
  inputsOf(pathRoutesOf(api).filter(({ operation }) => !isDeprecated(operation))),
);

export function requireDeprecatedFlag(node: ApiNode): Findings {
  if (!statesOfItself(textOf(node.data.description), IS_RETIRED)) return undefined;
  // A client cannot leave out a part of the path.
  if (node.data.in === 'path' || isDeprecated(node) || !currentInputsOf(node.api).has(node))
    return undefined;
  // OpenAPI 2.0 has the keyword on operations only.
  const flag = node.api.version === 2 ? 'x-deprecated' : 'deprecated';
  return atNode(node, () =>
    flagAdvice(node, flag, 'only its description says that it is deprecated'),
  );
}
