import { atKeyword, type Findings } from '../../engine/contract/finding.js';
import { label } from '../../engine/contract/message.js';
import type { ApiNode } from '../../model/node.js';
import { pathRouteOf } from '../../model/paths.js';
import { childIn, childrenIn } from '../../model/tree.js';

const COVERS_BAD_REQUEST = /^(?:400|4XX|default)$/i;

/** An unknown header or cookie is accepted, and an unknown path is Not Found. */
const NEVER_REFUSED = new Set<unknown>(['header', 'cookie', 'path']);

export function requireBadRequest(operation: ApiNode): Findings {
  const route = pathRouteOf(operation);
  const takesInput =
    childIn(operation, 'requestBody') !== undefined ||
    route?.parameters.some(({ data }) => !NEVER_REFUSED.has(data.in));
  const responses = childrenIn(operation, 'responses');
  if (!route || !takesInput || responses.length === 0) return undefined;
  if (responses.some(({ key }) => COVERS_BAD_REQUEST.test(String(key)))) return undefined;
  return atKeyword(
    operation,
    'responses',
    () =>
      `Add a 400 response to ${label(operation)}: it takes input, and unknown input is refused.`,
  );
}
