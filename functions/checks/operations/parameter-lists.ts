import { atEntry, type Findings } from '../../engine/contract/finding.js';
import { label } from '../../engine/contract/message.js';
import type { ApiNode } from '../../model/node.js';
import { isRequiredParameter } from '../../model/roles.js';
import { routeOf } from '../../model/routes.js';
import { childIn, childrenIn, resolved } from '../../model/tree.js';

/** Takes an operation or a path item. */
export function requireOptionalLast(owner: ApiNode): Findings {
  const listed = childrenIn(owner, 'parameters').flatMap((entry) => {
    const parameter = resolved(entry);
    return parameter ? { entry, parameter, isRequired: isRequiredParameter(parameter) } : [];
  });
  const optional = listed.find(({ isRequired }) => !isRequired);
  if (!optional) return undefined;
  const to = optional.entry.place;
  return listed
    .slice(listed.indexOf(optional))
    .filter(({ isRequired }) => isRequired)
    .map(({ entry, parameter }) =>
      atEntry(entry, () => ({
        message: `Move ${label(parameter)} above ${label(optional.parameter)}: required parameters come first.`,
        fix: { level: 'safe', edits: [{ kind: 'move', place: entry.place, to }] },
      })),
    );
}

export function noBodyInGet(operation: ApiNode): Findings {
  const route = routeOf(operation);
  if (route?.method !== 'get') return undefined;
  const reason = 'a GET sends no body';
  const entries = route.parameterEntries.flatMap((entry) => {
    const parameter = resolved(entry);
    return parameter?.data.in === 'body' || parameter?.data.in === 'formData'
      ? atEntry(entry, () => `Move ${label(parameter)} to the query, or use POST: ${reason}.`)
      : [];
  });
  const body = childIn(operation, 'requestBody');
  if (!body) return entries;
  const isEmpty = resolved(body)?.children.length === 0;
  const remedy = isEmpty
    ? 'Remove the empty requestBody'
    : 'Replace requestBody with query parameters, or use POST';
  return [atEntry(body, () => `${remedy}: ${reason}.`), ...entries];
}
