import { ROOT_SEGMENT } from '../../data/paths.js';
import { atKeyword, type Findings } from '../../engine/contract/finding.js';
import { label, quote } from '../../engine/contract/message.js';
import { isNumber, splitWords } from '../../language/words.js';
import { textOf } from '../../model/json.js';
import type { ApiNode } from '../../model/node.js';
import { schemaNameOf } from '../../recognize/resources/definitions.js';
import type { Endpoint } from '../../recognize/resources/endpoints.js';
import { isNamedForPath } from '../../recognize/resources/path-names.js';
import { resourcesOf } from '../../recognize/resources/resources.js';
import { singularKey } from '../../recognize/resources/steps.js';

/** In any number, run together with other words, or cut short as in `repo`. */
function hasNoun(id: string, noun: string): boolean {
  return (
    [singularKey(id), id.toLowerCase()].some((text) => text.includes(singularKey(noun))) ||
    splitWords(id).some((word) => word.length > 3 && noun.startsWith(singularKey(word)))
  );
}

/** `get_ticket` may leave out the area of `/support/tickets/{id}`, but not a parent. */
function isNeeded(noun: string, { steps, last }: Endpoint): boolean {
  return steps.some(
    (step) =>
      (step === last || step.parameters.length > 0) && step.noun.endsWith(singularKey(noun)),
  );
}

function namesOtherwise(id: string, nouns: readonly string[], endpoint: Endpoint): boolean {
  const words = splitWords(id);
  const initials = nouns.map((noun) => noun.charAt(0)).join('');
  // A bare `get` leaves the resource to its tag.
  return (
    words.length > 1 &&
    !words.includes(initials) &&
    nouns.some((noun) => isNeeded(noun, endpoint) && !hasNoun(id, noun))
  );
}

export function requireResourceInOperationId(schema: ApiNode): Findings {
  const resource = resourcesOf(schema.api).get(schema);
  if (!resource) return undefined;
  const nouns = splitWords(schemaNameOf(schema)).filter(
    (word) => word.length > 1 && !isNumber(word) && !ROOT_SEGMENT.test(word),
  );
  return resource.homes.filter(isNamedForPath).flatMap((home) => {
    const { operation } = home.route;
    const id = textOf(operation.data.operationId);
    if (!namesOtherwise(id, nouns, home)) return [];
    return atKeyword(
      operation,
      'operationId',
      () =>
        `Put ${quote(nouns.join(' '))} in the operation ID ${quote(id)}: it should name the resource as ${label(schema)} does.`,
    );
  });
}
