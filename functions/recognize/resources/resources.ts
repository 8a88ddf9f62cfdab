// The resources of an API, as its operations show them.

import { IN_FULL, PACKAGING } from '../../data/resources.js';
import { lastOf } from '../../language/words.js';
import { perApi } from '../../model/memo.js';
import type { ApiNode } from '../../model/node.js';
import { groupBy } from '../../model/tree.js';
import { handleIn, hasNounOf, listedItemsOf, onlyWraps } from './contents.js';
import { namedSchemaOf, schemaNameOf, upperCamel } from './definitions.js';
import { endpointsOf, namesAThing, returnedBy, routeAt, type Endpoint } from './endpoints.js';
import { homesOf, type Home } from './homes.js';
import { isNamedForPath, nameFromPath } from './path-names.js';
import { isOnly } from './shape.js';
import { endsInPlural, itemAddressOf, singularKey, spellsOut, type Step } from './steps.js';

export interface Resource {
  /** What the names of its variants start with. */
  readonly name: string;
  /** The name comes from its path, as the canonical schema has another. */
  readonly isMisnamed?: boolean;
  /** Its canonical schema is named for something else, and its path gives no sure name. */
  readonly isNameless?: boolean;
  /** A resource of another service has none. */
  readonly canonical: ApiNode | undefined;
  /** Its own comes first. None for a resource that no GET returns on its own. */
  readonly homes: readonly Home[];
  /** The properties that the last parameters of its paths stand for. */
  readonly handles: readonly string[];
}

/** The name of the canonical schema as it should be, and as it is. */
export function namesOf({ name, canonical }: Resource): string[] {
  return canonical ? [name, schemaNameOf(canonical)] : [name];
}

/** Split so that an `OAuth` stays as it is when the words are joined again. */
function wordsAsWritten(name: string): string[] {
  return name.split(/[^A-Za-z\d]+|(?<=[a-z\d])(?=[A-Z])/);
}

export function resourceWithoutHome(name: string, canonical?: ApiNode): Resource {
  return { name: upperCamel(wordsAsWritten(name)), canonical, homes: [], handles: [] };
}

/** A resource's own path is that of its collection, and has the fewest parents. */
function ownFirst({ last: a }: Home, { last: b }: Home): number {
  const singletonsLast = Number(a.parameters.length === 0) - Number(b.parameters.length === 0);
  return singletonsLast || a.address.split('/').length - b.address.split('/').length;
}

/** The `Boat` of `GetBoatResponse`. A word of the path is part of the resource's name. */
function bareNameOf({ canonical, steps }: Home): string {
  const isPackaging = (word: string): boolean =>
    (PACKAGING.has(word) || IN_FULL.has(word)) && !steps.some(({ key }) => key.includes(word));
  const words = wordsAsWritten(schemaNameOf(canonical));
  return upperCamel(words.filter((word) => !isPackaging(word.toLowerCase())));
}

/** `/permissions/{permission_group_id}` serves a `PermissionGroup`. */
function isTermOfParameter(name: string, { key, parameters }: Step): boolean {
  const term = singularKey(name);
  return !key.includes(term) && singularKey(lastOf(parameters)).startsWith(term);
}

/** A schema that is served below several parents takes the name of none. */
function hasSeveralParents({ steps, last }: Home, homes: readonly Home[]): boolean {
  const isTwin = ({ last: { key, parameters, address } }: Home): boolean =>
    key === last.key && parameters.length === last.parameters.length && address !== last.address;
  return steps.some((step) => step !== last && step.parameters.length > 0) && homes.some(isTwin);
}

function resourceServedAt(found: readonly Home[], canonical: ApiNode): Resource | undefined {
  const homes = [...found].sort(ownFirst);
  const nouns = new Set(homes.map(({ last }) => last.noun));
  // One schema for unrelated paths is a general response, not the schema of any of them.
  const own = nouns.size === 1 ? homes[0] : homes.find(({ last }) => hasNounOf(last, canonical));
  if (!own) return undefined;
  const bareName = bareNameOf(own);
  const isWellNamed = homes.some(isNamedForPath) || isTermOfParameter(bareName, own.last);
  const pathName = isWellNamed || hasSeveralParents(own, homes) ? undefined : nameFromPath(own);
  const name = pathName ?? bareName;
  return {
    name,
    isMisnamed: pathName !== undefined,
    isNameless: !isWellNamed && !pathName && !singularKey(name).endsWith(own.last.noun),
    canonical,
    homes: [...new Set([own, ...homes])],
    handles: [...new Set(homes.flatMap(({ last }) => handleIn(canonical, last) ?? []))],
  };
}

/** Without a GET on its items, what a collection lists or creates is canonical if it is named so. */
function canonicalOfCollection({ route, steps, last }: Endpoint): ApiNode | undefined {
  const isCollection = last.parameters.length === 0 && endsInPlural(last) && namesAThing(last);
  if (!isCollection || routeAt(route.operation.api, itemAddressOf(last), 'get')) return undefined;
  const returned = returnedBy(route);
  const shown = route.method === 'get' ? returned && listedItemsOf(returned, last) : returned;
  const named =
    shown && isOnly('object', shown) && !onlyWraps(shown, last) ? namedSchemaOf(shown) : undefined;
  const name = named ? schemaNameOf(named) : '';
  const isNamedForOne = name.toLowerCase().endsWith(last.noun) && spellsOut(name, steps, [last]);
  return isNamedForOne ? named : undefined;
}

/** Each resource by its canonical schema, and by the address of its items. */
export const resourcesOf = perApi((api): ReadonlyMap<ApiNode | string, Resource> => {
  const catalog = new Map<ApiNode | string, Resource>();
  for (const [canonical, homes] of groupBy(homesOf(api), (home) => home.canonical)) {
    const resource = resourceServedAt(homes, canonical);
    if (!resource) continue;
    catalog.set(canonical, resource);
    // At `/favorite_boats`, a request makes a favorite, although a response shows a boat.
    for (const { last } of homes)
      if (last.key === resource.homes[0]?.last.key) catalog.set(last.address, resource);
  }
  for (const endpoint of endpointsOf(api)) {
    const canonical = canonicalOfCollection(endpoint);
    if (!canonical || catalog.has(canonical)) continue;
    const resource = resourceWithoutHome(schemaNameOf(canonical), canonical);
    catalog.set(canonical, resource).set(itemAddressOf(endpoint.last), resource);
  }
  return catalog;
});

/** The resource whose canonical schema this one is or stands for. */
export function resourceShownBy(schema: ApiNode): Resource | undefined {
  const named = namedSchemaOf(schema);
  return named && resourcesOf(schema.api).get(named);
}
