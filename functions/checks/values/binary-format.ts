// Recognizes binary data that does not say so with its format.

import { set } from '../../data/notation.js';
import { atKeyword, atSchema, type Findings } from '../../engine/contract/finding.js';
import { label, quote } from '../../engine/contract/message.js';
import { descriptionOf } from '../../language/description.js';
import { lastOf, wordsOf } from '../../language/words.js';
import { formatOf, hasKeyword, keywordOf, typeOf } from '../../model/inheritance.js';
import { textOf } from '../../model/json.js';
import type { ApiNode } from '../../model/node.js';
import { isField } from '../../model/roles.js';
import { isSentAsFile } from '../../recognize/binary.js';
import { hasFaultyFormat, type FormatOptions } from '../../recognize/declared-format.js';
import {
  elementSchemaOf,
  isArray,
  isDefinedElsewhere,
  labelOfElement,
  lacksFormat,
  textsOf,
} from '../../recognize/elements.js';
import { valueSchemaOf } from '../../recognize/evidence.js';

const BASE64 = /\b(?:base.?64(?!body|data|content|string)|b 64)/i;
const BYTES = /\b(?:byte ?array|array of bytes|(?:raw|binary) (?:bytes|data|content))\b/i;

/** The field may hold something else, or the encoding is only a part of its value. */
const NOT_ONLY_BASE64 =
  /\b(?:or (?:an? |the |as )?base|(?:ur[il]|path|text|string) or|64\S*(?: \w+){0,2},? or|data.?ur[il]|data:|either|if|when|unless|not|prefix(?:ed)?|jw[tse]|json|pem|opaque|encoded (?:id|token|nonce)|errors?)\b/i;

/** These are about the data, or are text that clients never decode. */
const NOT_DATA = set(`
  encoding encoded format type name url uri id token cursor size length flag mode state nonce password
  secret authorization
`);

/** A link, a PEM block, or a value with a prefix, such as `sha384-...`. */
const NOT_ENCODED = /^(?:https?:|data:|-----|sha\d+[-=:]|[a-z]{2,6}_)/;

const REASON = 'binary data is sent as base64url text with that format';

function isSaidToBeBase64(node: ApiNode): boolean {
  const [words, description] = [wordsOf(node), descriptionOf(node)];
  if (BASE64.test(words.join(' ')))
    return (
      !['is', 'as', 'use', 'return'].includes(words[0] ?? '') && !/data.?ur[il]/i.test(description)
    );
  return BASE64.test(description) && !NOT_ONLY_BASE64.test(description);
}

function isArrayOfBytes(node: ApiNode, items: ApiNode): boolean {
  const isByte =
    /^u?int8$/.test(formatOf(items)) ||
    (keywordOf(items, 'minimum') === 0 && keywordOf(items, 'maximum') === 255);
  const isNamedAsData = /^(?:bytes|data|contents?|blob|binary|file|payload)$/.test(
    lastOf(wordsOf(node)),
  );
  return isArray(node) && (BYTES.test(descriptionOf(node)) || (isByte && isNamedAsData));
}

function declaredEncoding(schema: ApiNode): Findings {
  const { format, contentEncoding } = schema.data;
  if ((typeOf(schema) ?? 'string') !== 'string') return undefined;
  if (/^base.?64(?:.?url)?$/i.test(textOf(format)) && !isSentAsFile(schema)) {
    const mend = `Change the format ${quote(format)} of ${label(schema)} to "binary"`;
    return atKeyword(schema, 'format', () => `${mend}: ${REASON}.`);
  }
  if (
    !/^base(?:16|32|64)/i.test(textOf(contentEncoding)) ||
    !lacksFormat(schema) ||
    isSentAsFile(schema)
  )
    return undefined;
  return atKeyword(
    schema,
    'contentEncoding',
    () => `Give ${label(schema)} the format binary: ${REASON}.`,
  );
}

function describedEncoding(field: ApiNode, { formats }: FormatOptions): Findings {
  const schema = elementSchemaOf(field);
  if (!schema || hasKeyword(schema, 'enum') || hasFaultyFormat(schema, formats)) return undefined;
  if (typeOf(schema) === 'integer') {
    const isInherited = valueSchemaOf(field)?.data.type === undefined;
    if (isInherited || !isArrayOfBytes(field, schema)) return undefined;
    return atSchema(field, () => `Make ${label(field)} a string with format binary: ${REASON}.`);
  }
  const isData = (node: ApiNode): boolean =>
    isSaidToBeBase64(node) && !NOT_DATA.has(lastOf(wordsOf(node)));
  if (
    typeOf(schema) !== 'string' ||
    !isData(field) ||
    !lacksFormat(schema) ||
    hasKeyword(schema, 'contentEncoding') ||
    textsOf(field, schema).some((text) => NOT_ENCODED.test(text)) ||
    isDefinedElsewhere(field, schema, isData)
  )
    return undefined;
  return atSchema(field, () => `Give ${labelOfElement(field)} the format binary: ${REASON}.`);
}

export function binaryHasFormat(schema: ApiNode, options: FormatOptions): Findings {
  return (
    declaredEncoding(schema) ?? (isField(schema) ? describedEncoding(schema, options) : undefined)
  );
}
