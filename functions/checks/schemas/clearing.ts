import { atNode, type Findings } from '../../engine/contract/finding.js';
import { label } from '../../engine/contract/message.js';
import { wordsOf } from '../../language/words.js';
import { bodySchemasOf } from '../../model/bodies.js';
import { formatOf, hasKeyword, keywordOf, typeOf, typesIn } from '../../model/inheritance.js';
import { isString, listOf } from '../../model/json.js';
import { perApi } from '../../model/memo.js';
import type { ApiNode } from '../../model/node.js';
import { propertiesOf } from '../../model/properties.js';
import { requestBodyOf, routeOf } from '../../model/routes.js';
import { closure, resolved, valuesUnder } from '../../model/tree.js';
import { isOnlyInPatchBodies } from '../../model/usage.js';
import { isBeside } from '../../recognize/evidence.js';

/** The only text that a document's pattern is ever run on is the empty string. */
function matchesEmptyString(pattern: string): boolean {
  try {
    // On no text, one repeat says as much as a million, which could take for ever to fail.
    return new RegExp(pattern.replace(/\{0*[1-9]\d*(?:,\d*)?\}/g, '{1}')).test('');
  } catch {
    // Written for another dialect, so there is no telling.
    return true;
  }
}

/** What keeps a string from being empty, if anything does. */
function obstacleIn(schema: ApiNode, formats: readonly string[]): string | undefined {
  const [minLength, pattern] = [keywordOf(schema, 'minLength'), keywordOf(schema, 'pattern')];
  if (typeof minLength === 'number' && minLength > 0) return 'minLength';
  if (isString(pattern) && !matchesEmptyString(pattern)) return 'pattern';
  return formats.includes(formatOf(schema)) ? 'format' : undefined;
}

function acceptsNull(schema: ApiNode): boolean {
  return (
    [keywordOf(schema, 'nullable'), keywordOf(schema, 'x-nullable')].includes(true) ||
    typesIn(keywordOf(schema, 'type')).includes('null')
  );
}

const CLEARING_VERBS = ['unset', 'clear', 'remove', 'reset', 'delete', 'has'];

/** What names a resource, links it to another, or is the server's own record, is never cleared. */
const NEVER_CLEARED =
  /^(?:name|title|slug|key|type|(?:.* )?(?:id|uuid|guid)|(?:.* )?(?:created|updated|modified)(?: .*)?)$/;

/** A long string of one fixed length is a key, whatever its name. */
function isKey(property: ApiNode): boolean {
  const length = keywordOf(property, 'minLength');
  return typeof length === 'number' && length >= 16 && length === keywordOf(property, 'maxLength');
}

/** As `unsetDueDate` and `hasDue` are for `dueDate`. */
function hasClearingSwitch(property: ApiNode): boolean {
  const words = wordsOf(property);
  return CLEARING_VERBS.some((verb) =>
    [words, words.slice(0, -1)].some((name) => isBeside(property, [verb, ...name])),
  );
}

/** A choice is changed rather than cleared, and a value with a default is never absent. */
function isMeantToBeCleared(property: ApiNode): boolean {
  const isChoice = hasKeyword(property, 'enum') || hasKeyword(property, 'const');
  const isFixed =
    keywordOf(property, 'readOnly') === true || keywordOf(property, 'nullable') === false;
  return (
    typeOf(property) === 'string' &&
    !isChoice &&
    !isFixed &&
    !isKey(property) &&
    !hasKeyword(property, 'default') &&
    !NEVER_CLEARED.test(wordsOf(property).join(' '))
  );
}

/** A patch requires little, so other schemas tell what a resource cannot do without. */
const requiredAnywhere = perApi((api) => new Set(valuesUnder(api, 'required').flatMap(listOf)));

function nestedObjectsOf(object: ApiNode): ApiNode[] {
  return [...propertiesOf(object).values()]
    .filter(
      (property) => hasKeyword(property, 'properties') && keywordOf(property, 'readOnly') !== true,
    )
    .map((property) => resolved(property) ?? property)
    .filter(isOnlyInPatchBodies);
}

export function patchCanClearStrings(
  operation: ApiNode,
  { formats }: { readonly formats: readonly string[] },
): Findings {
  const route = routeOf(operation);
  const body = route?.method === 'patch' ? requestBodyOf(route) : undefined;
  // A schema that also creates or shows the resource does not say what a PATCH may leave empty.
  const patches = (body ? bodySchemasOf(body) : []).filter((schema) =>
    isOnlyInPatchBodies(resolved(schema) ?? schema),
  );
  return [...closure(patches, nestedObjectsOf)].flatMap((object) =>
    [...propertiesOf(object)].flatMap(([name, property]) => {
      const isOptional = !requiredAnywhere(object.api).has(name) && isMeantToBeCleared(property);
      const obstacle =
        isOptional && !acceptsNull(property) ? obstacleIn(property, formats) : undefined;
      if (obstacle === undefined || hasClearingSwitch(property)) return [];
      return atNode(
        property,
        () =>
          `Let ${label(property)} be the empty string, which its ${obstacle} forbids: a PATCH has no other way to clear it.`,
      );
    }),
  );
}
