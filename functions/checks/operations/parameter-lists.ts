import { atEntry, type Findings } from '../../engine/contract/finding.js';
import { label } from '../../engine/contract/message.js';
import type { ApiNode } from '../../model/node.js';
import { isRequiredParameter } from '../../model/roles.js';
import { routeOf } from '../../model/routes.js';
import { childIn, childrenIn, resolved } from '../../model/tree.js';

/** Takes an operation or a path item. */
export function requiredParametersFirst(owner: ApiNode): Findings {
  let firstOptional: ApiNode | undefined;
  return childrenIn(owner, 'parameters').flatMap((entry) => {
    const parameter = resolved(entry);
    if (!parameter) return [];
    if (!isRequiredParameter(parameter)) firstOptional ??= parameter;
    const optional = firstOptional;
    if (!isRequiredParameter(parameter) || !optional) return [];
    return atEntry(
      entry,
      () =>
        `Move the required ${label(parameter)} above the optional ${label(optional)}: required parameters come first.`,
    );
  });
}

export function getHasNoBody(operation: ApiNode): Findings {
  const route = routeOf(operation);
  if (route?.method !== 'get') return undefined;
  const mend = (subject: string): string =>
    `Replace ${subject} with query parameters, or use POST: a GET sends no body.`;
  const body = childIn(operation, 'requestBody');
  const entries = route.parameterEntries.flatMap((entry) => {
    const parameter = resolved(entry);
    const isInBody = parameter?.data.in === 'body' || parameter?.data.in === 'formData';
    return isInBody ? atEntry(entry, () => mend(label(parameter))) : [];
  });
  return body
    ? [atEntry(body, () => mend(`the request body of ${label(operation)}`)), ...entries]
    : entries;
}
