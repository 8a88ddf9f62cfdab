// Where the name of a parameter is mentioned.

import { perApi, remember } from '../memo.js';
import type { ApiNode } from '../node.js';
import { below, placesIn } from '../place.js';
import { documentOf, routesOf } from '../routes.js';
import { childrenIn, closure, groupBy, referenceChain, resolved } from '../tree.js';
import { expressionsNaming, linkedParametersOf } from './links.js';
import { inKey, inValue, type Mention } from './mention.js';

/** Parameters of one name in a scope are one parameter. */
interface Scope {
  readonly pathItem: ApiNode;
  readonly isWholePath: boolean;
  readonly parameters: readonly ApiNode[];
}

function parametersIn(...owners: ApiNode[]): ApiNode[] {
  return owners
    .flatMap((owner) => childrenIn(owner, 'parameters'))
    .flatMap((entry) => resolved(entry) ?? []);
}

/** An operation's parameter overrides its path item's, and all operations share the template. */
const scopesByParameter = perApi((api) => {
  const scopes = new Map<ApiNode, Scope[]>();
  for (const [pathItem, routes] of groupBy(routesOf(api), (route) => route.pathItem)) {
    const shared = parametersIn(...referenceChain(pathItem));
    const own = routes.map(({ operation }) => parametersIn(operation));
    const all: Scope[] = [
      { pathItem, isWholePath: true, parameters: [...shared, ...own.flat()] },
      ...own.map((list) => ({ pathItem, isWholePath: false, parameters: [...shared, ...list] })),
    ];
    for (const scope of all)
      for (const parameter of scope.parameters) remember(scopes, parameter, () => []).push(scope);
  }
  return scopes;
});

export interface ParameterMentions {
  /** This one, and those that it overrides or shares a path template with. */
  readonly parameters: readonly ApiNode[];
  readonly mentions: readonly Mention[];
  readonly isTaken: (name: string) => boolean;
  /** Whether a path in an extension, such as `x-ms-paths`, has it: no rule reads those. */
  readonly hasFixedMention: boolean;
}

export function mentionsOfParameter(parameter: ApiNode): ParameterMentions {
  const { api, data } = parameter;
  const name = String(data.name);
  const isInPath = data.in === 'path';
  const scopesOf = (node: ApiNode): Scope[] =>
    (scopesByParameter(api).get(node) ?? []).filter(({ isWholePath }) => isWholePath === isInPath);
  const named = (wanted: string, scopes: Scope[]): ApiNode[] =>
    scopes.flatMap((scope) =>
      scope.parameters.filter((other) => other.data.in === data.in && other.data.name === wanted),
    );

  const same = closure([parameter], (node) => named(name, scopesOf(node)));
  const parameters = [...same];
  const scopes = parameters.flatMap(scopesOf);
  const templates = [...new Set(isInPath ? scopes.map(({ pathItem }) => pathItem) : [])].filter(
    ({ slot, key }) => slot === 'paths' && String(key).includes(`{${name}}`),
  );
  return {
    parameters,
    mentions: [
      ...parameters.map(({ place }) => inValue(below(place, 'name'))),
      ...templates.map(({ place }) => ({
        ...inKey(place),
        rewrite: (other: string) => String(place.key).split(`{${name}}`).join(`{${other}}`),
      })),
      ...linkedParametersOf(api)
        .filter((linked) => same.has(linked.parameter))
        .map(({ place, prefix }) => ({
          ...inKey(place),
          rewrite: (other: string) => prefix + other,
        })),
      ...expressionsNaming(api, name).filter((used) => used.parameter && same.has(used.parameter)),
    ],
    isTaken: (other) =>
      named(other, scopes).length > 0 ||
      templates.some(({ key }) => String(key).includes(`{${other}}`)),
    hasFixedMention:
      isInPath &&
      parameter.referrers.length > 0 &&
      placesIn(below((documentOf(api) ?? parameter).place, 'x-ms-paths')).some(({ key }) =>
        String(key).includes(`{${name}}`),
      ),
  };
}
