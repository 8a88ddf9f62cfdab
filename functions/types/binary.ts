import { atKeyword, type Findings } from '../check.js';
import { label } from '../message.js';
import { isJson, mediaTypesOf } from '../model/bodies.js';
import { typeOf } from '../model/inheritance.js';
import { isString, textOf } from '../model/json.js';
import type { ApiNode } from '../model/node.js';
import { holderInPlace } from '../model/peers.js';
import { isArrayItems, isBodySchema, isNamedSchema, isProperty } from '../model/roles.js';
import { routesOf } from '../model/routes.js';
import { closure } from '../model/tree.js';
import { nodesInUse } from '../model/usage.js';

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

/** Raw bytes fit no JSON, so in a schema that no operation uses they are a form's file. */
function isFileOfUnusedForm(schema: ApiNode): boolean {
  const { api, data } = schema;
  return data.format === 'binary' && routesOf(api).length > 0 && !nodesInUse(api).has(schema);
}

export function noBinaryString(
  schema: ApiNode,
  { formats }: { readonly formats: readonly string[] },
): Findings {
  const { format, contentEncoding } = schema.data;
  const keyword = formats.includes(textOf(format))
    ? 'format'
    : isString(contentEncoding) && 'contentEncoding';
  if (!keyword || (typeOf(schema) ?? 'string') !== 'string') return undefined;
  if (isSentAsFile(schema) || isFileOfUnusedForm(schema)) return undefined;
  const mend = isBodySchema(schema)
    ? `Give ${label(schema)} a binary media type in place of JSON`
    : `Send ${label(schema)} as a file with its own media type, or link to it`;
  return atKeyword(schema, keyword, `${mend}: binary content is not a string field.`);
}
