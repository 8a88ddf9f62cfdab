import { isJson, mediaTypesOf } from '../model/bodies.js';
import type { ApiNode } from '../model/node.js';
import { holderInPlace } from '../model/peers.js';
import { isArrayItems, isBodySchema, isNamedSchema, isProperty } from '../model/roles.js';
import { closure } from '../model/tree.js';

/** Where a schema gives its value to a body, property, item or parameter, through any `$ref`s. */
function usesOf(schema: ApiNode): ApiNode[] {
  const stands = closure([schema], (node) => [
    ...node.referrers,
    ...[holderInPlace(node) ?? []].flat(),
  ]);
  return [...stands].filter((node) => !isNamedSchema(node) && !holderInPlace(node));
}

function isWholeFile(use: ApiNode): boolean {
  // Generators write a stream of bytes as an array.
  if (isArrayItems(use) && use.parent && isBodySchema(use.parent))
    return mediaTypesOf(use.parent).includes('application/octet-stream');
  const mediaTypes = mediaTypesOf(use);
  return isBodySchema(use) && (mediaTypes.length === 0 || !mediaTypes.every(isJson));
}

function isFormPart(use: ApiNode): boolean {
  const { parent } = use;
  if (parent?.kind !== 'schema') return parent?.data.in === 'formData';
  if (isProperty(use))
    return usesOf(parent).some((body) =>
      mediaTypesOf(body).some((type) => /^multipart\//i.test(type)),
    );
  return (
    isArrayItems(use) && usesOf(parent).some((array) => !isArrayItems(array) && isFormPart(array))
  );
}

/** A whole non-JSON body, or a file in a multipart form: OpenAPI 3.0 can only call those strings. */
export function isSentAsFile(schema: ApiNode): boolean {
  const uses = usesOf(schema);
  return uses.length > 0 && uses.every((use) => isWholeFile(use) || isFormPart(use));
}
