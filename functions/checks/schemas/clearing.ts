import { CLEARING_VERBS, NEVER_CLEARED, OPTIONAL_TEXTS } from '../../data/clearing.js';
import { atNode, type Findings } from '../../engine/contract/finding.js';
import { label } from '../../engine/contract/message.js';
import { descriptionOf } from '../../language/description.js';
import { indexOfList, matchesIn, wordsOf } from '../../language/words.js';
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
import { isBeside } from '../../recognize/evidence.js';
import { isIdentifier } from '../../recognize/identifier.js';

/** Where resources refer to each other, their nested objects are the whole API. */
const MAX_NESTED_OBJECTS = 50;
const SETTLING_KEYWORDS = ['nullable', 'x-nullable', 'enum', 'const', 'default'];

/** The only text that a document's pattern is ever run on is the empty string. */
function matchesEmptyString(pattern: string): boolean {
  // Between slashes, it is written for JavaScript and matches nothing at all.
  if (/^\/\^.*\/[a-z]*$/.test(pattern)) return true;
  try {
    // On no text, one repeat says as much as a million, which could take for ever to fail.
    return new RegExp(pattern.replace(/\{0*[1-9]\d*(?:,\d*)?\}/g, '{1}')).test('');
  } catch {
    // Written for another dialect, so there is no telling.
    return true;
  }
}

function endsInOneOf(phrases: readonly string[], property: ApiNode): boolean {
  const words = wordsOf(property);
  return matchesIn(words, indexOfList(phrases)).some(({ end }) => end === words.length);
}

/** What keeps a string from being empty, where it makes sense for it to be. */
function obstacleIn(schema: ApiNode, formats: readonly string[]): string | undefined {
  const [minLength, pattern] = [keywordOf(schema, 'minLength'), keywordOf(schema, 'pattern')];
  const format = formatOf(schema);
  if (format !== '') return formats.includes(format) ? 'format' : undefined;
  // A value with a shape of its own is changed rather than cleared, unless its name says otherwise.
  const isFreeText =
    minLength === 1 &&
    pattern === undefined &&
    !isIdentifier(schema) &&
    !endsInOneOf(NEVER_CLEARED, schema);
  if (!isFreeText && !endsInOneOf(OPTIONAL_TEXTS, schema)) return undefined;
  if (typeof minLength === 'number' && minLength > 0) return 'minLength';
  return isString(pattern) && !matchesEmptyString(pattern) ? 'pattern' : undefined;
}

/** Null is taken or refused on purpose, or the value is a choice, the server's, or never absent. */
function isSettled(property: ApiNode): boolean {
  return (
    SETTLING_KEYWORDS.some((keyword) => hasKeyword(property, keyword)) ||
    keywordOf(property, 'readOnly') === true ||
    typesIn(keywordOf(property, 'type')).includes('null') ||
    /\bnull\b/i.test(descriptionOf(property))
  );
}

/** As `unsetFaxNumber` and `hasFax` are for `faxNumber`. */
function hasClearingSwitch(property: ApiNode): boolean {
  const words = wordsOf(property);
  return CLEARING_VERBS.some((verb) =>
    [words, words.slice(0, -1)].some((name) => isBeside(property, [verb, ...name])),
  );
}

function collectionPathOf(path = ''): string {
  return path.replace(/\/\{[^/]*\}\/?$/, '');
}

const routesByCollection = perApi((api) =>
  groupBy(routesOf(api), ({ path }) => collectionPathOf(path)),
);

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
  const bodies = routes
    .flatMap((route) => successResponsesOf(route).concat(requestBodyOf(route) ?? []))
    .flatMap(bodySchemasOf);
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
      const obstacle = typeOf(property) === 'string' && obstacleIn(property, formats);
      if (!obstacle || isSettled(property) || !isOnlyInPatchBodies(property)) return [];
      if (hasClearingSwitch(property) || isRequiredOfResource(route, name)) return [];
      return atNode(
        property,
        () =>
          `Let ${label(property)} be empty, which its ${obstacle} forbids: a PATCH removes a value with "".`,
      );
    }),
  );
}
