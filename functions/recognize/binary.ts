import {
  ABOUT_BYTES,
  BASE64,
  BINARY_ENCODING,
  BINARY_FORMATS,
  BINARY_MEDIA_TYPE,
  BYTE_ARRAY,
  FILE_CONTENT,
  NAMES_OF_BYTES,
  NOT_BYTES,
  NOT_ONLY_BASE64,
  RAW_FORMS,
  SHORT_BYTES,
} from '../data/binary.js';
import { descriptionOf } from '../language/description.js';
import { singular } from '../language/plural.js';
import { lastOf, splitWords } from '../language/words.js';
import { isJson, mediaTypesOf } from '../model/bodies.js';
import { formatOf, hasKeyword, keywordOf, typeOf } from '../model/inheritance.js';
import { isObject, keysOf, textOf } from '../model/json.js';
import type { ApiNode } from '../model/node.js';
import { holderInPlace } from '../model/peers.js';
import { isArrayItems, isBodySchema, isNamedSchema, isProperty } from '../model/roles.js';
import { closure } from '../model/tree.js';
import type { Evidence } from './evidence.js';

/** A flag, a link, a PEM block, words, or a value with a prefix, such as `sha384-...`. */
const NOT_ENCODED = /^(?:true$|false$|https?:|data:|0x|-----|sha\d*[-=:]|[a-z]{2,6}_|\w+,? \w)/;

/** The keyword by which a schema itself declares a string to be binary. */
export function binaryKeywordOf(schema: ApiNode, formats = BINARY_FORMATS): string | undefined {
  const { format, contentEncoding, contentMediaType } = schema.data;
  if ((format ?? contentEncoding ?? contentMediaType) === undefined) return undefined;
  if ((typeOf(schema) ?? 'string') !== 'string') return undefined;
  if (formats.includes(textOf(format)) || BINARY_ENCODING.test(textOf(format))) return 'format';
  if (BINARY_ENCODING.test(textOf(contentEncoding))) return 'contentEncoding';
  return BINARY_MEDIA_TYPE.test(textOf(contentMediaType)) ? 'contentMediaType' : undefined;
}

/** A string that only its name or the opening of its description calls base64. */
export function isUndeclaredBinary(evidence: Evidence): boolean {
  const { node, type, format } = evidence;
  if (type !== 'string' || format) return false;
  if (!node.name?.includes('64') && !descriptionOf(node).includes('64')) return false;
  const { schema, hasEnum, mediaType, texts, opening, words, head } = evidence;
  if (hasEnum || hasKeyword(schema, 'contentEncoding') || BINARY_MEDIA_TYPE.test(mediaType))
    return false;
  if (texts.some((text) => NOT_ENCODED.test(text))) return false;
  if (ABOUT_BYTES.has(head) || [head, ...opening.subject].some((word) => NOT_BYTES.has(word)))
    return false;
  const saidBy = BASE64.test(opening.sentence) ? opening.sentence : words.join(' ');
  return BASE64.test(saidBy) && !NOT_ONLY_BASE64.test(saidBy);
}

export function isArrayOfBytes({ isList, type, schema, format, head, opening }: Evidence): boolean {
  if (!isList || type !== 'integer') return false;
  const isByte =
    /^u?int8$/.test(format) ||
    (keywordOf(schema, 'minimum') === 0 && keywordOf(schema, 'maximum') === 255);
  return BYTE_ARRAY.test(opening.sentence) || (isByte && NAMES_OF_BYTES.has(head));
}

/** A hash, a key or an identifier: bytes that nobody would send as a file. */
export function isShortBinary({ head, phrase, opening }: Evidence): boolean {
  const named = RAW_FORMS.has(head) ? lastOf(phrase, 2) : head;
  return [named, opening.head].some((noun) => SHORT_BYTES.has(singular(noun)));
}

/** Whether the name or the opening of the description calls the bytes a file, an image or the like. */
export function isFileContent(evidence: Evidence): boolean {
  const words = [...evidence.words, ...splitWords(evidence.opening.sentence)];
  return words.some((word) => FILE_CONTENT.has(word)) && !isShortBinary(evidence);
}

/** Where a schema gives its value to a body, property, item or parameter, through any `$ref`s. */
function usesOf(schema: ApiNode): ApiNode[] {
  const stands = closure([schema], (node) => [
    ...node.referrers,
    ...[holderInPlace(node) ?? []].flat(),
  ]);
  return [...stands].filter((node) => !isNamedSchema(node) && !holderInPlace(node));
}

/** Beside images, PDFs and archives, the JSON of a body is one more kind of file. */
function isOneFileTypeOfSeveral({ parent }: ApiNode): boolean {
  const content = parent?.place.parent?.value;
  return (
    isObject(content) && keysOf(content).filter((type) => BINARY_MEDIA_TYPE.test(type)).length > 1
  );
}

function isWholeFile(use: ApiNode): boolean {
  // Generators write a stream of bytes as an array.
  if (isArrayItems(use) && use.parent && isBodySchema(use.parent))
    return mediaTypesOf(use.parent).some((type) => BINARY_MEDIA_TYPE.test(type));
  const mediaTypes = mediaTypesOf(use);
  return (
    isBodySchema(use) &&
    (mediaTypes.length === 0 || !mediaTypes.every(isJson) || isOneFileTypeOfSeveral(use))
  );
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

/** OpenAPI 3.0 marks a file with `format: binary`, and 3.1 with `contentMediaType`. */
export function isFile(schema: ApiNode): boolean {
  const isMarked = formatOf(schema) === 'binary' || hasKeyword(schema, 'contentMediaType');
  return isMarked && isSentAsFile(schema);
}
