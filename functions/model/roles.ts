// What a node is to a style guide: a named schema, a property, a shared parameter, a body.

import type { ApiNode } from './node.js';
import { childIn, closest, closure, resolved } from './tree.js';

/** An entry of `definitions` or `components.schemas`, or the bare target of a `$ref`. */
export function isNamedSchema({ kind, slot, parent }: ApiNode): boolean {
  return (
    kind === 'schema' && (slot === '$ref' || slot === 'schemas' || parent?.kind === 'document')
  );
}

/** An entry of `components`, or of the sections that OpenAPI 2.0 has in its place. */
export function isComponent({ parent, slot }: ApiNode): boolean {
  if (parent?.kind !== 'document') return parent?.kind === 'components';
  return slot === 'definitions' || slot === 'parameters' || slot === 'responses';
}

/** The node whose key is this one's name: itself, or the entry that refers to its file. */
export function entryNaming(node: ApiNode): ApiNode {
  return (node.slot === '$ref' && node.api.entries.get(node)) || node;
}

export function isProperty(node: ApiNode): boolean {
  return node.slot === 'properties';
}

export function isField(node: ApiNode): boolean {
  return isProperty(node) || isNamedSchema(node);
}

export function isArrayItems({ slot }: ApiNode): boolean {
  return slot === 'items' || slot === 'prefixItems';
}

export function isMapValue({ slot }: ApiNode): boolean {
  return slot === 'additionalProperties' || slot === 'patternProperties';
}

/** A member of `allOf`, `anyOf` or `oneOf`. */
export function isMember({ slot }: ApiNode): boolean {
  return slot === 'allOf' || slot === 'anyOf' || slot === 'oneOf';
}

/** Under `not` or `if`, a schema tests a value rather than defines it. */
export function isCondition(schema: ApiNode): boolean {
  const { byKeyword } = schema.api;
  // Most APIs have no condition, which saves the climb.
  if (!byKeyword.has('not') && !byKeyword.has('if')) return false;
  return closest(schema, ({ slot }) => slot === 'not' || slot === 'if') !== undefined;
}

/** The schema that an OpenAPI 2.0 parameter or header spells with its own keywords. */
export function isImplicitSchema({ place, parent }: ApiNode): boolean {
  return place === parent?.place;
}

export function isSharedParameter({ kind, parent }: ApiNode): boolean {
  return kind === 'parameter' && parent?.kind !== 'operation' && parent?.kind !== 'pathItem';
}

/** A request body, in either version's spelling. */
export function isRequestBody({ kind, data }: ApiNode): boolean {
  return kind === 'requestBody' || (kind === 'parameter' && data.in === 'body');
}

/** Whether a parameter's name is sent. That of a body, or of a whole query string, is not. */
export function isSentByName({ data }: ApiNode): boolean {
  return data.in !== 'body' && data.in !== 'querystring';
}

export function isRequiredParameter({ data }: ApiNode): boolean {
  return data.required === true || data.in === 'path';
}

/** The outermost schema that this one is written in. */
export function rootSchemaOf(schema: ApiNode): ApiNode {
  let root = schema;
  while (root.parent?.kind === 'schema') root = root.parent;
  return root;
}

/** The entries of `content` that a media type stands for: itself, or those that refer to it. */
export function contentEntriesOf(mediaType: ApiNode): ApiNode[] {
  const uses = closure([mediaType], ({ referrers }) => referrers);
  return [...uses].filter(({ slot }) => slot === 'content');
}

/**
 * The parameter, header, request body or response that an inline schema is written in. In a shared
 * media type that is the first to use it.
 */
export function ownerOf(schema: ApiNode): ApiNode | undefined {
  const root = rootSchemaOf(schema);
  if (isNamedSchema(root)) return undefined;
  const { parent } = root;
  if (parent?.kind !== 'mediaType') return parent;
  return (parent.slot === 'content' ? parent : contentEntriesOf(parent)[0])?.parent;
}

/** The parameter that a node is, or is written in. The OpenAPI 2.0 body's schema is in none. */
export function parameterAround(node: ApiNode): ApiNode | undefined {
  if (node.kind !== 'schema') return node.kind === 'parameter' ? node : undefined;
  const owner = ownerOf(node);
  return owner?.kind === 'parameter' && !isRequestBody(owner) ? owner : undefined;
}

/** The inline schema of a whole request or response body, or of each item of a stream. */
export function isBodySchema(schema: ApiNode): boolean {
  if (schema.parent?.kind === 'schema') return false;
  const owner = ownerOf(schema);
  return owner
    ? owner.kind === 'response' || isRequestBody(owner)
    : schema.parent?.kind === 'mediaType';
}

/** The schema of a parameter's, header's or media type's value. A schema is its own. */
export function schemaOf(node: ApiNode): ApiNode | undefined {
  if (node.kind === 'schema') return node;
  const content = childIn(node, 'content');
  return childIn(content ? (resolved(content) ?? content) : node, 'schema');
}
