import { CLEARING_VERBS, NEVER_CLEARED, PAST_EVENT } from '../../data/clearing.js';
import { atNode, type Findings } from '../../engine/contract/finding.js';
import { label } from '../../engine/contract/message.js';
import { descriptionOf, openingOf } from '../../language/description.js';
import { wordsOf } from '../../language/words.js';
import { bodySchemasOf } from '../../model/bodies.js';
import { formatOf, hasKeyword, keywordOf, typeOf, typesIn } from '../../model/inheritance.js';
import { isString } from '../../model/json.js';
import { perApi, perObject } from '../../model/memo.js';
import type { ApiNode } from '../../model/node.js';
import { propertiesOf, requiredNamesOf } from '../../model/properties.js';
import {
  requestBodyOf,
  routeOf,
  routesOf,
  successResponsesOf,
  type Route,
} from '../../model/routes.js';
import { closure, groupBy, resolved } from '../../model/tree.js';
import { isOnlyInPatchBodies } from '../../model/usage.js';
import { dateOf } from '../../recognize/date.js';
import { evidenceOf, isBeside } from '../../recognize/evidence.js';
import { isIdentifier } from '../../recognize/identifier.js';

/** Where resources refer to each other, their nested objects are the whole API. */
const MAX_NESTED_OBJECTS = 50;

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
    typesIn(keywordOf(schema, 'type')).includes('null') ||
    /\bnull\b/i.test(descriptionOf(schema))
  );
}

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
    !isIdentifier(property) &&
    !NEVER_CLEARED.test(wordsOf(property).join(' '))
  );
}

function isDate(property: ApiNode): boolean {
  const evidence = evidenceOf(property);
  return evidence !== undefined && dateOf(evidence) !== undefined;
}

function recordsPastEvent(property: ApiNode): boolean {
  const text = `${wordsOf(property).join(' ')}. ${openingOf(property).sentence}`;
  return isDate(property) && PAST_EVENT.test(text);
}

/** An empty string is no date and no email address, so there it takes null. */
function adviseClearing(property: ApiNode, obstacle: string): string {
  return obstacle === 'format' || isDate(property)
    ? `Let ${label(property)} be null: its ${obstacle} forbids the empty string, so a PATCH cannot clear it.`
    : `Let ${label(property)} be the empty string, which its ${obstacle} forbids: as it is, a PATCH cannot clear it.`;
}

function collectionPathOf(path = ''): string {
  return path.replace(/\/\{[^/]*\}\/?$/, '');
}

const routesByCollection = perApi((api) =>
  groupBy(routesOf(api), ({ path }) => collectionPathOf(path)),
);

function bodySchemasIn(route: Route): ApiNode[] {
  return [requestBodyOf(route) ?? [], successResponsesOf(route)].flat().flatMap(bodySchemasOf);
}

function definitionOf(schema: ApiNode): ApiNode {
  return resolved(schema) ?? schema;
}

function nestedObjectsOf(object: ApiNode): ApiNode[] {
  return [...propertiesOf(object).values()]
    .filter(
      (property) => hasKeyword(property, 'properties') && keywordOf(property, 'readOnly') !== true,
    )
    .map(definitionOf);
}

const namesRequiredBy = perObject((routes: readonly Route[]): ReadonlySet<string> => {
  const bodies = routes.flatMap(bodySchemasIn);
  const objects = closure(bodies, nestedObjectsOf, bodies.length + MAX_NESTED_OBJECTS);
  return new Set([...objects].flatMap((object) => [...requiredNamesOf(object)]));
});

/** A patch requires little, so the resource's other bodies tell what it cannot do without. */
function isRequiredOfResource(patch: Route, name: string): boolean {
  const routes = routesByCollection(patch.operation.api).get(collectionPathOf(patch.path));
  return routes !== undefined && namesRequiredBy(routes).has(name);
}

export function requireClearableStrings(
  operation: ApiNode,
  { formats }: { readonly formats: readonly string[] },
): Findings {
  const route = routeOf(operation);
  const body = route?.method === 'patch' ? requestBodyOf(route) : undefined;
  if (!route || !body) return undefined;
  // A schema that also creates or shows the resource does not say what a PATCH may leave empty.
  const patches = bodySchemasOf(body).filter((schema) => isOnlyInPatchBodies(definitionOf(schema)));
  const objects = closure(patches, (object) => nestedObjectsOf(object).filter(isOnlyInPatchBodies));
  return [...objects].flatMap((object) =>
    [...propertiesOf(object)].flatMap(([name, property]) => {
      const obstacle =
        isMeantToBeCleared(property) && !acceptsNull(property) && obstacleIn(property, formats);
      if (!obstacle || hasClearingSwitch(property) || isRequiredOfResource(route, name)) return [];
      return recordsPastEvent(property)
        ? []
        : atNode(property, () => adviseClearing(property, obstacle));
    }),
  );
}
