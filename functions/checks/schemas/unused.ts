import { atEntry, type Advice, type Findings } from '../../engine/contract/finding.js';
import { label, quote } from '../../engine/contract/message.js';
import { hasUnreadReferences, isInUse, referrersOf } from '../../model/dependencies.js';
import { textOf } from '../../model/json.js';
import { addTo, perApi } from '../../model/memo.js';
import type { ApiNode } from '../../model/node.js';
import { isSharedParameter } from '../../model/roles.js';
import { documentOf, routesOf, type Route } from '../../model/routes.js';
import { hasKeywords, isDetached, resolved } from '../../model/tree.js';
import { parametersInPath } from '../../syntax/path.js';

/** A document without operations is a library for others to use, and so is a referenced file. */
function isForOthersToUse(node: ApiNode): boolean {
  const { api, place } = node;
  return (
    routesOf(api).length === 0 || isDetached(node) || place.file !== documentOf(api)?.place.file
  );
}

/** An entry that only names a file is in use if that file is. */
function mayBeInUse(node: ApiNode): boolean {
  const { api, target } = node;
  return (
    isInUse(node) ||
    (target !== undefined && isDetached(target) && isInUse(target)) ||
    hasUnreadReferences(api)
  );
}

function labelOfComponent(node: ApiNode): string {
  return node.kind === 'parameter' ? `parameter ${quote(node.key)}` : label(node);
}

function adviceFor(node: ApiNode): Advice {
  const [user] = referrersOf(node).map(labelOfComponent).sort();
  return {
    message:
      user === undefined
        ? `Remove ${labelOfComponent(node)}, or $ref it where it belongs: no operation uses it.`
        : `Remove ${labelOfComponent(node)}: no operation uses it, only the unused ${user}${referrersOf(node).length > 1 ? ' and others' : ''}.`,
    fix: { level: 'unsafe', edits: [{ kind: 'remove', place: node.place }] },
  };
}

export function noUnused(node: ApiNode): Findings {
  if (!hasKeywords(node) || isForOthersToUse(node) || mayBeInUse(node)) return undefined;
  return atEntry(node, () => adviceFor(node));
}

const routesByEntry = perApi((api) => {
  const routes = new Map<ApiNode, Route[]>();
  for (const route of routesOf(api).filter(({ path }) => path !== undefined))
    for (const entry of route.parameterEntries) addTo(routes, entry, route);
  return routes;
});

function adviceOnPath(entry: ApiNode, name: string, { path, parameters }: Route): string {
  const reason = `${quote(path)} has no ${quote(`{${name}}`)}`;
  const undeclared = parametersInPath(textOf(path)).find(
    (other) => !parameters.some(({ data }) => data.in === 'path' && data.name === other),
  );
  // A shared parameter keeps its name for the other paths.
  if (undeclared !== undefined && entry.target)
    return `Refer to a parameter named ${quote(undeclared)}, or rename that part of the path: ${reason}.`;
  if (undeclared !== undefined)
    return `Give parameter ${quote(name)} and the path's ${quote(`{${undeclared}}`)} one name: ${reason}.`;
  return `Remove path parameter ${quote(name)}, put it in the path, or change its "in": ${reason}.`;
}

/** Takes a shared parameter, or an entry of a list of parameters. */
export function noUnusedParameter(entry: ApiNode): Findings {
  if (isSharedParameter(entry)) return noUnused(entry);
  const parameter = resolved(entry);
  const name = parameter?.data.in === 'path' ? parameter.name : undefined;
  if (name === undefined) return undefined;
  const routes = routesByEntry(entry.api).get(entry) ?? [];
  const base = textOf(documentOf(entry.api)?.data.basePath);
  const [route] = routes;
  return route && !routes.some(({ path }) => parametersInPath(base + textOf(path)).includes(name))
    ? atEntry(entry, () => adviceOnPath(entry, name, route))
    : undefined;
}
