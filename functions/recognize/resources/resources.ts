// The resources of an API, as its operations show them.

import { PACKAGING } from '../../data/resources.js';
import { spelledWords } from '../../language/words.js';
import { perApi } from '../../model/memo.js';
import type { Api, ApiNode } from '../../model/node.js';
import { groupBy } from '../../model/tree.js';
import { handleIn, hasNounOf, listedItemsOf } from './contents.js';
import { namedSchemaOf, schemaNameOf, upperCamel } from './definitions.js';
import {
  endpointsOf,
  itemAddressOf,
  namesAThing,
  returnedBy,
  routeAt,
  type Endpoint,
} from './endpoints.js';
import { homesOf, type Home } from './homes.js';
import { isNamedForPath, nameFromPath } from './path-names.js';
import { isOnly } from './shape.js';
import { endsInPlural, singularKey, spellsOut } from './steps.js';

export interface Resource {
  /** What the names of its variants start with. */
  readonly name: string;
  /** The name comes from its path, as the canonical schema has another. */
  readonly isMisnamed: boolean;
  /** Its canonical schema is named for something else, and its path gives no sure name. */
  readonly isNameless: boolean;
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

export function resourceWithoutHome(name: string, canonical?: ApiNode): Resource {
  const upperCamelName = /^[A-Z][A-Za-z\d]*$/.test(name) ? name : upperCamel(spelledWords(name));
  return {
    name: upperCamelName,
    isMisnamed: false,
    isNameless: false,
    canonical,
    homes: [],
    handles: [],
  };
}

function depthOf({ steps }: Home): number {
  return steps.reduce((depth, { parameters }) => depth + 1 + parameters.length, 0);
}

/** A resource's own path is that of its collection, and has the fewest parents. */
function ownFirst(a: Home, b: Home): number {
  const isSingleton = ({ last }: Home): number => Number(last.parameters.length === 0);
  return isSingleton(a) - isSingleton(b) || depthOf(a) - depthOf(b);
}

/** The `Boat` of `GetBoatResponse`. A word of the path is part of the resource's name. */
function bareNameOf({ canonical, steps }: Home): string {
  const isPackaging = (word: string): boolean =>
    PACKAGING.has(word) && !steps.some(({ key }) => key.includes(word));
  const name = schemaNameOf(canonical);
  const words = spelledWords(name);
  const kept = words.filter((word) => !isPackaging(word.toLowerCase()));
  return kept.length === words.length ? name : upperCamel(kept);
}

function resourceServedAt(found: readonly Home[], canonical: ApiNode): Resource | undefined {
  const homes = [...found].sort(ownFirst);
  const nouns = new Set(homes.map(({ last }) => last.noun));
  // One schema for unrelated paths is a general response, not the schema of any of them.
  const own = nouns.size === 1 ? homes[0] : homes.find(({ last }) => hasNounOf(last, canonical));
  if (!own) return undefined;
  const isWellNamed = homes.some(isNamedForPath);
  const pathName = isWellNamed ? undefined : nameFromPath(own);
  const name = pathName ?? bareNameOf(own);
  return {
    ...resourceWithoutHome(name, canonical),
    isMisnamed: pathName !== undefined,
    isNameless: !isWellNamed && !pathName && !singularKey(name).endsWith(own.last.noun),
    homes: [...new Set([own, ...homes])],
    handles: [...new Set(homes.flatMap(({ last }) => handleIn(canonical, last) ?? []))],
  };
}

/** Without a GET on its items, what a collection lists or creates is canonical if it is named so. */
function canonicalOfCollection(endpoint: Endpoint): ApiNode | undefined {
  const { route, steps, last } = endpoint;
  const isCollection = last.parameters.length === 0 && endsInPlural(last) && namesAThing(endpoint);
  if (!isCollection || routeAt(route.operation.api, 'get', itemAddressOf(last))) return undefined;
  const returned = returnedBy(route);
  const shown = route.method === 'get' ? returned && listedItemsOf(returned, last) : returned;
  const named = shown && isOnly('object', shown) ? namedSchemaOf(shown) : undefined;
  const name = named ? schemaNameOf(named) : '';
  const isNamedForOne = name.toLowerCase().endsWith(last.noun) && spellsOut(name, steps, [last]);
  return isNamedForOne ? named : undefined;
}

const catalogOf = perApi((api) => {
  const bySchema = new Map<ApiNode, Resource>();
  const byAddress = new Map<string, Resource>();
  for (const [canonical, homes] of groupBy(homesOf(api), (home) => home.canonical)) {
    const resource = resourceServedAt(homes, canonical);
    if (!resource) continue;
    bySchema.set(canonical, resource);
    for (const { last } of homes) byAddress.set(last.address, resource);
  }
  for (const endpoint of endpointsOf(api)) {
    const canonical = canonicalOfCollection(endpoint);
    if (!canonical || bySchema.has(canonical)) continue;
    const resource = resourceWithoutHome(schemaNameOf(canonical), canonical);
    bySchema.set(canonical, resource);
    byAddress.set(itemAddressOf(endpoint.last), resource);
  }
  return { bySchema, byAddress };
});

/** Each resource by its canonical schema. */
export function resourcesOf(api: Api): ReadonlyMap<ApiNode, Resource> {
  return catalogOf(api).bySchema;
}

/** The resource whose canonical schema this one is or stands for. */
export function resourceShownBy(schema: ApiNode): Resource | undefined {
  const named = namedSchemaOf(schema);
  return named && resourcesOf(schema.api).get(named);
}

export function resourceAt(api: Api, address: string): Resource | undefined {
  return catalogOf(api).byAddress.get(address);
}
