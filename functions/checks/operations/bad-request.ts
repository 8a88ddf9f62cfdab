import { ABOUT_WEBHOOKS, MANAGES_WEBHOOKS } from '../../data/statements.js';
import { atKeyword, type Findings } from '../../engine/contract/finding.js';
import { label } from '../../engine/contract/message.js';
import { jsonSchemasOf } from '../../model/bodies.js';
import { listOf, textOf } from '../../model/json.js';
import type { ApiNode } from '../../model/node.js';
import { pathRouteOf, type PathRoute } from '../../model/paths.js';
import { successResponsesOf } from '../../model/routes.js';
import { childIn, childrenIn } from '../../model/tree.js';

const COVERS_BAD_REQUEST = /^(?:400|4XX|default)$/i;

/** An unknown header or cookie is accepted, and an unknown path is Not Found. */
const NEVER_REFUSED = new Set<unknown>(['header', 'cookie', 'path']);

/** Before OpenAPI 3.1, what an API sends to its clients is often listed among its paths. */
function isWebhook(route: PathRoute): boolean {
  const { summary, description, tags } = route.operation.data;
  const title = [route.path, summary, ...listOf(tags)].map(textOf).join(' ');
  return (
    route.method === 'post' &&
    ABOUT_WEBHOOKS.test(title) &&
    !MANAGES_WEBHOOKS.test(textOf(summary ?? description)) &&
    successResponsesOf(route).every((response) => jsonSchemasOf(response).length === 0)
  );
}

export function requireBadRequest(operation: ApiNode): Findings {
  const route = pathRouteOf(operation);
  const takesInput =
    childIn(operation, 'requestBody') !== undefined ||
    route?.parameters.some(({ data }) => !NEVER_REFUSED.has(data.in));
  const responses = childrenIn(operation, 'responses');
  if (!route || !takesInput || responses.length === 0) return undefined;
  if (responses.some(({ key }) => COVERS_BAD_REQUEST.test(String(key)))) return undefined;
  if (isWebhook(route)) return undefined;
  return atKeyword(
    operation,
    'responses',
    () =>
      `Add a 400 response to ${label(operation)}: it takes input, and unknown input is refused.`,
  );
}
