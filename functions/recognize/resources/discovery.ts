// The resources of an API, as its paths show them.

import { PREPOSITIONS } from '../../data/grammar.js';
import { ACTIONS, PAYLOAD_NAMES, VIEWS } from '../../data/resources.js';
import { isPlural, singular } from '../../language/plural.js';
import { lastOf, phraseKey, spelledWords, splitWords } from '../../language/words.js';
import { jsonSchemasOf, mediaTypesOf } from '../../model/bodies.js';
import { perApi } from '../../model/memo.js';
import type { Api, ApiNode } from '../../model/node.js';
import { isProperty } from '../../model/roles.js';
import { routesOf, successResponsesOf, type Route } from '../../model/routes.js';
import { closest, groupBy } from '../../model/tree.js';
import { namedSchemaOf, schemaNameOf, upperCamel } from './definitions.js';
import { nounsOf, spellsOut, stemOf, stemOfName, stepsOf, type Step } from './paths.js';
import { allPropertiesOf, isOnly, offers, propertyNamesOf, shapeOf } from './shape.js';

export interface Endpoint {
  readonly route: Route;
  readonly steps: readonly Step[];
  readonly last: Step;
}

/** A GET that returns one resource: an item of a collection, or a singleton. */
export interface Home extends Endpoint {
  readonly canonical: ApiNode;
  /** The response's schema, where it only wraps the canonical one. */
  readonly envelope: ApiNode | undefined;
}

export interface Resource {
  /** What the names of its variants start with. */
  readonly name: string;
  /** A resource of another service may have none here. */
  readonly canonical: ApiNode | undefined;
  /** None for a resource that no path serves. */
  readonly homes: readonly Home[];
  /** The properties that the last parameters of its paths stand for. */
  readonly handles: readonly string[];
}

/** Beside its payload, an envelope has a status, some links and the like. */
const MOST_IN_ENVELOPE = 6;

const PAGING = new Set(['nextpage', 'totalpages', 'totalitems']);

/** Too long for `token` or `kitchen`, and nothing that can be made singular. */
const NO_ENGLISH_NOUN = /^.{7,}en$/;

export const endpointsOf = perApi((api): readonly Endpoint[] =>
  routesOf(api).flatMap((route) => {
    const steps = stepsOf(route.path ?? '');
    const last = steps[steps.length - 1];
    return last && last.words.length > 0 ? { route, steps, last } : [];
  }),
);

const endpointsByAddress = perApi((api) => groupBy(endpointsOf(api), ({ last }) => last.address));

function methodsAt(api: Api, address: string): string[] {
  return (endpointsByAddress(api).get(address) ?? []).map(({ route }) => route.method);
}

/** The schema of the first success response; that of `application/json`, if there are several. */
export function returnedBy(route: Route): ApiNode | undefined {
  const schemas = successResponsesOf(route)
    .map(jsonSchemasOf)
    .find(({ length }) => length > 0);
  return schemas?.find(isPlainJson) ?? schemas?.[0];
}

/** OpenAPI 2.0 may name no media type, and then means this one. */
export function isPlainJson(schema: ApiNode): boolean {
  const mediaTypes = mediaTypesOf(schema);
  return (
    mediaTypes.length === 0 || mediaTypes.some((type) => /^application\/json\b(?!-)/i.test(type))
  );
}

/** `{boat_id}` stands for `boat_id` or else `id`, and `{id}` for `id` or else `boat_id`. */
function handleIn(schema: ApiNode, { words, parameters }: Step): string | undefined {
  const parameter = splitWords(lastOf(parameters));
  const spellings = parameter.map((_, start) => parameter.slice(start).join(''));
  if (parameter.length > 0) spellings.push(stemOf(words) + parameter.join(''));
  const names = propertyNamesOf(schema);
  return spellings.flatMap((key) => names.filter((name) => phraseKey(name) === key))[0];
}

function isIdentified(schema: ApiNode, step: Step): boolean {
  return offers(schema, 'id') || handleIn(schema, step) !== undefined;
}

/** The `boat` of `{ "boat": {...} }`, or the `data` of `{ "data": {...}, "meta": {...} }`. */
export function payloadOf(schema: ApiNode, step: Step): ApiNode | undefined {
  const isNamedForIt = stemOfName(schemaNameOf(schema)) === stemOf(step.words);
  const isResource = isNamedForIt || isIdentified(schema, step);
  if (isResource || propertyNamesOf(schema).length > MOST_IN_ENVELOPE) return undefined;
  return allPropertiesOf(schema).find((property) => {
    const stem = stemOfName(String(property.key));
    const isTheNoun = stem !== '' && stemOf(step.words).endsWith(stem);
    return (
      (isTheNoun || PAYLOAD_NAMES.has(stem)) &&
      isOnly('object', property) &&
      propertyNamesOf(property).length > 0
    );
  });
}

function namesAThing({ words }: Step): boolean {
  const [first = ''] = words;
  return (
    !ACTIONS.has(first) &&
    !VIEWS.has(words.join('')) &&
    /^[a-z]{2}/.test(lastOf(words)) &&
    !words.some((word) => PREPOSITIONS.has(word))
  );
}

/** A page of results, which only a path's parameter makes look like one thing. */
function isListing(schema: ApiNode, step: Step): boolean {
  if (offers(schema, 'id')) return false;
  if (propertyNamesOf(schema).some((name) => PAGING.has(phraseKey(name)))) return true;
  const isNamedForOne = stemOfName(schemaNameOf(schema)).endsWith(stemOf(step.words));
  return allPropertiesOf(schema).some((property) => {
    const { items } = shapeOf(property);
    const stem = stemOfName(String(property.key));
    const holdsResults = !isNamedForOne || PAYLOAD_NAMES.has(stem);
    return items.some(
      (item) => stem === stemOf(step.words) || (holdsResults && isOnly('object', item)),
    );
  });
}

function isItem(schema: ApiNode, step: Step): boolean {
  const noun = singular(lastOf(step.words));
  const isNamedForIt = stemOfName(schemaNameOf(schema)).includes(noun);
  const hasHandle = handleIn(schema, step) !== undefined;
  if (!hasHandle && isListing(schema, step)) return false;
  if (step.parameters.length > 1) return isNamedForIt && hasHandle;
  const parameter = stemOfName(lastOf(step.parameters));
  const isItsOwn = parameter.includes(noun) || /^(?:uu|gu)?id$/.test(parameter);
  // In `/invoices/{customer_id}`, the parameter is a filter.
  if (!isItsOwn && !hasHandle && parameter.endsWith('id'))
    return isNamedForIt && isPlural(lastOf(step.words));
  return isNamedForIt || isPlural(lastOf(step.words)) || (isItsOwn && hasHandle);
}

/** Reports and actions also end in a fixed segment, but cannot be edited, nor bear its name. */
function isSingleton(schema: ApiNode, { steps, last }: Endpoint): boolean {
  const { api } = schema;
  if (methodsAt(api, `${last.address}/{}`).length > 0 || isListing(schema, last)) return false;
  const isEditable = methodsAt(api, last.address).some((name) => /^(?:put|patch)$/.test(name));
  return (
    isEditable || (!isPlural(lastOf(last.words)) && spellsOut(schemaNameOf(schema), steps, [last]))
  );
}

/** What the list returns too, and has no handle, is the envelope of both. */
function isEnvelopeOfList(schema: ApiNode, { last }: Endpoint): boolean {
  if (last.parameters.length === 0 || isIdentified(schema, last)) return false;
  return (endpointsByAddress(schema.api).get(last.address.replace(/\/\{\}$/, '')) ?? []).some(
    ({ route }) => {
      const listed = route.method === 'get' ? returnedBy(route) : undefined;
      return listed !== undefined && namedSchemaOf(listed) === schema;
    },
  );
}

function homeAt(endpoint: Endpoint): Home | undefined {
  const { route, last } = endpoint;
  const returned = route.method === 'get' && namesAThing(last) ? returnedBy(route) : undefined;
  if (!returned || !isOnly('object', returned)) return undefined;
  const payload = payloadOf(returned, last);
  const canonical = namedSchemaOf(payload ?? returned);
  if (!canonical || isEnvelopeOfList(canonical, endpoint)) return undefined;
  const isOne =
    last.parameters.length > 0 ? isItem(canonical, last) : isSingleton(canonical, endpoint);
  return isOne ? { ...endpoint, canonical, envelope: payload && returned } : undefined;
}

const homesOf = perApi((api) => endpointsOf(api).flatMap((endpoint) => homeAt(endpoint) ?? []));
const homesByAddress = perApi((api) => groupBy(homesOf(api), ({ last }) => last.address));

/** The steps of a path that are resources here. A version, or a tenant that no path serves, is not. */
function lineOf({ steps, canonical }: Home): Step[] {
  const isHome = ({ address }: Step): boolean => homesByAddress(canonical.api).has(address);
  // Between two resources, an item is one too, even if its GET returns a file.
  const first = steps.findIndex(isHome);
  return steps.slice(first).filter((step) => isHome(step) || step.parameters.length > 0);
}

/** Whether the canonical schema is named for this path. Ancestors above the parent are optional. */
export function isNamedFor(home: Home): boolean {
  const name = schemaNameOf(home.canonical);
  const line = lineOf(home);
  return spellsOut(name, home.steps, line.slice(-2)) || stemOfName(name) === stemOf(nounsOf(line));
}

/** A path runs words together (`timezones`), so they are spelled as the schema spells them. */
function asSpelledIn(name: string, noun: string): string {
  const start = name.toLowerCase().indexOf(noun);
  return start < 0 ? noun : name.slice(start, start + noun.length);
}

function mentions(schema: ApiNode, step: Step | undefined): boolean {
  return (
    step !== undefined && stemOfName(schemaNameOf(schema)).includes(singular(lastOf(step.words)))
  );
}

/** The last segment is in another language, is no noun, or only qualifies the one before it. */
function isPoorName({ canonical, steps, last }: Home): boolean {
  const noun = lastOf(last.words);
  const previous = steps[steps.length - 2];
  const isQualifier =
    !isPlural(noun) && previous?.parameters.length === 0 && mentions(canonical, previous);
  // `/images/{operation_id}` serves an operation on an image.
  const [kind = noun] = splitWords(lastOf(last.parameters));
  const isOtherThing =
    kind !== 'id' &&
    !noun.startsWith(singular(kind)) &&
    lastOf(splitWords(schemaNameOf(canonical))) === kind;
  return (
    isQualifier ||
    isOtherThing ||
    (!mentions(canonical, last) && NO_ENGLISH_NOUN.test(noun)) ||
    /..[^e]ed$/.test(noun)
  );
}

const returnersOf = perApi((api) =>
  groupBy(
    endpointsOf(api).filter(({ route }) => route.method === 'get'),
    ({ route }) => {
      const returned = returnedBy(route);
      return returned && namedSchemaOf(shapeOf(returned).items[0] ?? returned);
    },
  ),
);

/** The schema also stands for other things, or for this thing below other parents. */
function servesOthers(home: Home): boolean {
  const { canonical, last } = home;
  const noun = singular(lastOf(last.words));
  if (mentions(canonical, last)) {
    const parents = new Set(
      (returnersOf(canonical.api).get(canonical) ?? [])
        .filter((other) => other.last.parameters.length > 0)
        .map(({ steps }) => steps[steps.length - 2]?.address),
    );
    return lineOf(home).length > 1 && parents.size > 1;
  }
  const holders = canonical.referrers.flatMap((use) => closest(use, isProperty) ?? []);
  return (
    holders.some(
      ({ key }) =>
        !stemOfName(String(key)).includes(noun) && !PAYLOAD_NAMES.has(stemOfName(String(key))),
    ) ||
    (returnersOf(canonical.api).get(canonical) ?? []).some(
      (other) => singular(lastOf(other.last.words)) !== noun,
    )
  );
}

/** Whether a name made from this path is sure to suit the schema. */
export function suggestsName(home: Home): boolean {
  return !isPoorName(home) && !servesOthers(home);
}

function nameFromPath(home: Home): string {
  const nouns = nounsOf(lineOf(home));
  const { words, parameters } = home.last;
  // A singleton such as `/settings` keeps its plural.
  const named = parameters.length > 0 ? nouns : [...nouns.slice(0, -1), lastOf(words)];
  return upperCamel(named.map((noun) => asSpelledIn(schemaNameOf(home.canonical), noun)));
}

/** A path with fewer parents is the resource's own. */
function depthOf({ steps }: Home): number {
  return steps.reduce((depth, { parameters }) => depth + 1 + parameters.length, 0);
}

function resourceOf(canonical: ApiNode, found: readonly Home[]): Resource | undefined {
  const homes = [...found].sort((a, b) => depthOf(a) - depthOf(b));
  const name = schemaNameOf(canonical);
  const nouns = new Set(homes.map(({ last }) => singular(lastOf(last.words))));
  const main = homes.find(({ last }) => stemOfName(name).includes(singular(lastOf(last.words))));
  // One schema for unrelated paths is a general response, not the schema of any of them.
  const home = main ?? (nouns.size === 1 ? homes[0] : undefined);
  if (!home) return undefined;
  const handles = [...new Set(homes.flatMap(({ last }) => handleIn(canonical, last) ?? []))];
  const rightName =
    homes.some(isNamedFor) || !suggestsName(home)
      ? upperCamel(spelledWords(name))
      : nameFromPath(home);
  return { name: rightName, canonical, homes: [...new Set([home, ...homes])], handles };
}

/** Each resource that a path serves, by its canonical schema. */
export const resourcesOf = perApi((api): ReadonlyMap<ApiNode, Resource> => {
  const resources = new Map<ApiNode, Resource>();
  for (const [canonical, homes] of groupBy(homesOf(api), (home) => home.canonical)) {
    const resource = resourceOf(canonical, homes);
    if (resource) resources.set(canonical, resource);
  }
  return resources;
});

/** The resource whose canonical schema this one is or stands for. */
export function resourceShownBy(schema: ApiNode): Resource | undefined {
  const named = namedSchemaOf(schema);
  return named && resourcesOf(schema.api).get(named);
}

export function resourceAt(api: Api, address: string): Resource | undefined {
  const home = homesByAddress(api).get(address)?.[0];
  return home && resourcesOf(api).get(home.canonical);
}
