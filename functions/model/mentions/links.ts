// What links and callbacks say of operations: the inputs that they set, and runtime expressions.

import { bodySchemasOf } from '../bodies.js';
import { isString, textOf } from '../json.js';
import { perApi } from '../memo.js';
import type { Api, ApiNode } from '../node.js';
import { below, placesIn, scalarsWithin, type Place } from '../place.js';
import { locate, unescapeToken } from '../reference.js';
import {
  operationsUsing,
  requestBodyOf,
  routeOf,
  routesOf,
  successResponsesOf,
  type Route,
} from '../routes.js';
import { closure, groupBy, nodesOfKind } from '../tree.js';
import { groupBelow, groupOf, type Group } from './groups.js';
import { inKey, inValue, type Mention } from './mention.js';

const EXPRESSION = /\$(request|response)\.(?:(path|query|header)\.([^\s{}]+)|body#(\/[^\s{}]*))/g;

/** One name in a runtime expression: that of a parameter, or a step of a pointer into a body. */
export interface NameInExpression extends Mention {
  readonly name: string;
  readonly parameter?: ApiNode | undefined;
  /** The object that the step is taken in. */
  readonly group?: Group;
}

const routesById = perApi((api) =>
  groupBy(routesOf(api), ({ operation }) => operation.data.operationId),
);

export function targetOfLink({ api, data, place }: ApiNode): Route | undefined {
  if (isString(data.operationId)) return routesById(api).get(data.operationId)?.[0];
  const operation = api.nodeOf.get(
    locate(api.sources, place.file, textOf(data.operationRef))?.value,
  );
  return operation && routeOf(operation);
}

export function requestGroupOf(route: Route | undefined): Group {
  const body = route && requestBodyOf(route);
  return groupOf(body ? bodySchemasOf(body) : []);
}

/** The entries of every link's `parameters`, whose keys are `id` or `path.id`. */
export const linkedParametersOf = perApi((api) =>
  nodesOfKind(api, 'link').flatMap((link) =>
    placesIn(below(link.place, 'parameters')).flatMap((place) =>
      (targetOfLink(link)?.parameters ?? []).flatMap((parameter) => {
        const { name, in: location } = parameter.data;
        const prefix = ['', `${textOf(location)}.`].find((it) => place.key === it + textOf(name));
        return prefix === undefined ? [] : { place, parameter, prefix };
      }),
    ),
  ),
);

function namesIn(mention: Mention, route: Route | undefined, response: Group): NameInExpression[] {
  const text = String(mention.inKey ? mention.place.key : mention.place.value);
  return [...text.matchAll(EXPRESSION)].flatMap((match): NameInExpression[] => {
    const [whole, side, location, name = '', pointer] = match;
    const end = match.index + whole.length;
    const between = (from: number, to: number): Mention => ({
      ...mention,
      rewrite: (other) => text.slice(0, from) + other + text.slice(to),
    });
    if (pointer === undefined) {
      const parameter = route?.parameters.find(
        ({ data }) => side === 'request' && data.in === location && data.name === name,
      );
      return [{ ...between(end - name.length, end), name, parameter }];
    }
    let group = side === 'request' ? requestGroupOf(route) : response;
    return [...pointer.matchAll(/[^/]+/g)].map(({ 0: token, index }) => {
      const from = end - pointer.length + index;
      const step = { ...between(from, from + token.length), name: unescapeToken(token), group };
      group = groupBelow(group, /^\d+$/.test(token) ? Number(token) : step.name);
      return step;
    });
  });
}

/** The responses or operations that a link or callback is listed in. */
function usersOf(node: ApiNode): ApiNode[] {
  return [...closure([node], ({ referrers }) => referrers)].flatMap(({ parent }) => parent ?? []);
}

function namesInLink(link: ApiNode): NameInExpression[] {
  const texts = ['parameters', 'requestBody'].flatMap((keyword): Place[] =>
    scalarsWithin(below(link.place, keyword), isString),
  );
  return usersOf(link).flatMap((response) =>
    operationsUsing(response).flatMap((operation) =>
      texts.flatMap((place) =>
        namesIn(inValue(place), routeOf(operation), groupOf(bodySchemasOf(response))),
      ),
    ),
  );
}

function namesInCallback(callback: ApiNode): NameInExpression[] {
  return usersOf(callback).flatMap((operation) => {
    const route = routeOf(operation);
    const responses = route ? successResponsesOf(route).flatMap(bodySchemasOf) : [];
    return callback.children.flatMap(({ place }) =>
      namesIn(inKey(place), route, groupOf(responses)),
    );
  });
}

const namesInExpressions = perApi((api) =>
  groupBy(
    [
      ...nodesOfKind(api, 'link').flatMap(namesInLink),
      ...nodesOfKind(api, 'callback').flatMap(namesInCallback),
    ],
    ({ name }) => name,
  ),
);

export function expressionsNaming(api: Api, name: string): readonly NameInExpression[] {
  return namesInExpressions(api).get(name) ?? [];
}
