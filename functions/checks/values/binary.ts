import { atKeyword, type Findings } from '../../engine/contract/finding.js';
import { label } from '../../engine/contract/message.js';
import { typeOf } from '../../model/inheritance.js';
import { isString, textOf } from '../../model/json.js';
import type { ApiNode } from '../../model/node.js';
import { isBodySchema } from '../../model/roles.js';
import { routesOf } from '../../model/routes.js';
import { nodesInUse } from '../../model/usage.js';
import { isSentAsFile } from '../../recognize/binary.js';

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
  return atKeyword(schema, keyword, () => `${mend}: binary content is not a string field.`);
}
