// The routes of an API by their address, and the JSON that they return.

import { ACTIONS, VIEWS } from '../../data/resources.js';
import { PREPOSITIONS } from '../../data/grammar.js';
import { isParticiple } from '../../language/lexicon.js';
import { jsonSchemasOf, mediaTypesOf } from '../../model/bodies.js';
import { perApi } from '../../model/memo.js';
import type { Api, ApiNode } from '../../model/node.js';
import { pathRoutesOf } from '../../model/paths.js';
import { successResponsesOf, type Route } from '../../model/routes.js';
import { groupBy } from '../../model/tree.js';
import { stepsOf, type Step } from './steps.js';

export interface Endpoint {
  readonly route: Route;
  readonly steps: readonly Step[];
  readonly last: Step;
}

export const endpointsOf = perApi((api): readonly Endpoint[] =>
  pathRoutesOf(api).flatMap((route) => {
    const steps = stepsOf(route.path);
    const last = steps[steps.length - 1];
    return last && last.words.length > 0 ? { route, steps, last } : [];
  }),
);

const endpointsByAddress = perApi((api) => groupBy(endpointsOf(api), ({ last }) => last.address));

/** Without a method, any route at the address. */
export function routeAt(api: Api, address: string, method?: string): Route | undefined {
  const endpoints = endpointsByAddress(api).get(address);
  return endpoints?.find(({ route }) => route.method === (method ?? route.method))?.route;
}

/** It ends in a noun, and not in an action or a view. */
export function namesAThing({ words, noun }: Step): boolean {
  return (
    !words.some((word, index) => PREPOSITIONS.has(word) || (index === 0 && ACTIONS.has(word))) &&
    !VIEWS.has(words.join('')) &&
    !isParticiple(noun) &&
    /^[a-z]{2}/.test(noun)
  );
}

/** OpenAPI 2.0 may name no media type, and then means this one. */
export function isPlainJson(schema: ApiNode): boolean {
  const mediaTypes = mediaTypesOf(schema);
  return (
    mediaTypes.length === 0 || mediaTypes.some((type) => /^application\/json\b(?!-)/i.test(type))
  );
}

/** The schema of the first success response; that of `application/json`, if there are several. */
export function returnedBy(route: Route): ApiNode | undefined {
  const schemas = successResponsesOf(route)
    .map(jsonSchemasOf)
    .find(({ length }) => length > 0);
  return schemas?.find(isPlainJson) ?? schemas?.[0];
}
