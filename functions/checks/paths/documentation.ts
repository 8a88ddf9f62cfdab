// The paths at which an API serves its own documentation.

import { FIXED_PATH } from '../../data/documentation.js';
import { atEntry, atKeyword, atNode, type Findings } from '../../engine/contract/finding.js';
import { label, quote } from '../../engine/contract/message.js';
import { isList, isObject, keysOf } from '../../model/json.js';
import { perApi } from '../../model/memo.js';
import type { ApiNode } from '../../model/node.js';
import { pathRouteOf, pathRoutesOf, writingRoutesOf } from '../../model/paths.js';
import { documentOf } from '../../model/routes.js';
import {
  isDocumentation,
  isInDocResource,
  mediaTypesServedBy,
  servesDocumentation,
  servesSpecification,
  type DocOptions,
} from '../../recognize/documentation.js';
import { fileExtensionOf, isBelow, segmentsOf } from '../../syntax/path.js';

function noSecurity(operation: ApiNode, options: DocOptions): Findings {
  const { api, data } = operation;
  const route = pathRouteOf(operation);
  if (!route || !isInDocResource(route.pathItem, options)) return undefined;
  // A resource that clients write to contains business documents, whatever it is called.
  if (writingRoutesOf(api).some(({ path }) => isBelow(path, options.resource))) return undefined;

  const security = data.security ?? documentOf(api)?.data.security;
  if (!isList(security) || security.length === 0) return undefined;
  if (security.some((choice) => !isObject(choice) || keysOf(choice).length === 0)) return undefined;
  const advise = (): string =>
    `Set "security: []" on ${label(operation)}: the documentation is open to anyone who may want to use the API.`;
  return isList(data.security)
    ? atKeyword(operation, 'security', advise)
    : atNode(operation, advise);
}

/** Takes paths, for where the documentation is, and operations, for who may read it. */
export function requireOpenDocResource(node: ApiNode, options: DocOptions): Findings {
  if (node.kind === 'operation') return noSecurity(node, options);
  if (isInDocResource(node, options) || !servesDocumentation(node)) return undefined;
  return atEntry(
    node,
    () =>
      `Move ${quote(node.key)} below "/${options.resource}": that is where users look for an API's documentation.`,
  );
}

const servesYaml = perApi((api) =>
  pathRoutesOf(api).some(
    (route) =>
      servesSpecification(route.pathItem) &&
      [route.path, ...mediaTypesServedBy(route)].some((text) => /ya?ml|\.\{/i.test(text)),
  ),
);

export function requireYamlBesideJson(pathItem: ApiNode): Findings {
  const path = String(pathItem.key);
  if (fileExtensionOf(path) !== 'json' || !servesSpecification(pathItem)) return undefined;
  if (servesYaml(pathItem.api)) return undefined;
  return atEntry(
    pathItem,
    () =>
      `Serve the specification as YAML too, beside ${quote(path)}: JSON is only the optional second format.`,
  );
}

const pathsOf = perApi((api) => new Set(pathRoutesOf(api).map(({ path }) => path)));

export function noExtensionOutsideDocumentation(pathItem: ApiNode, options: DocOptions): Findings {
  const path = String(pathItem.key);
  // Before the end of a path, `chart.js` is the name of a product.
  const [extension] = segmentsOf(path).flatMap((segment, index, { length }) =>
    index < length - 1 && segment.endsWith('.js') ? [] : (fileExtensionOf(segment) ?? []),
  );
  if (extension === undefined || FIXED_PATH.test(path) || isDocumentation(pathItem, options))
    return undefined;
  return atEntry(pathItem, () => {
    const ending = `.${extension}`;
    return pathsOf(pathItem.api).has(path.replace(ending, ''))
      ? `Merge ${quote(path)} into the path without ${quote(ending)}, or rename it if it is another resource: a path has no file extension.`
      : `Remove ${quote(ending)} from ${quote(path)}: a path names a resource, and the Accept header picks its format.`;
  });
}
