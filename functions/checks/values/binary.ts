import { atKeyword, atSchema, type Findings } from '../../engine/contract/finding.js';
import { label, quote } from '../../engine/contract/message.js';
import { isInUse } from '../../model/dependencies.js';
import type { ApiNode } from '../../model/node.js';
import { isBodySchema } from '../../model/roles.js';
import { routesOf } from '../../model/routes.js';
import {
  binaryKeywordOf,
  isFileContent,
  isSentAsFile,
  isShortBinary,
  isUndeclaredBinary,
} from '../../recognize/binary.js';
import {
  evidenceAround,
  evidenceOf,
  isDefinedElsewhere,
  type Evidence,
} from '../../recognize/evidence.js';

const REASON = 'binary content is not a string field';

/** Raw bytes fit no JSON, so in a schema that no operation uses they are a form's file. */
function isFileOfUnusedForm(schema: ApiNode, keyword: string): boolean {
  const { api, data } = schema;
  const isRaw = data.format === 'binary' || keyword === 'contentMediaType';
  return isRaw && routesOf(api).length > 0 && !isInUse(schema);
}

function sendAsFile(node: ApiNode): string {
  return `Send ${label(node)} as a file, or link to it: ${REASON}.`;
}

function adviceOnDeclared(schema: ApiNode, keyword: string): string {
  if (isBodySchema(schema))
    return `Give ${label(schema)} a binary media type in place of JSON: ${REASON}.`;
  const evidence = evidenceAround(schema);
  if (evidence && isShortBinary(evidence))
    return `Make ${label(schema)} text such as hex, with a pattern in place of ${quote(keyword)}: ${REASON}.`;
  return evidence && isFileContent(evidence)
    ? sendAsFile(schema)
    : `Send ${label(schema)} as a file or a link, or remove ${quote(keyword)} if it is text: ${REASON}.`;
}

function isUndeclaredFile(evidence: Evidence): boolean {
  return isUndeclaredBinary(evidence) && isFileContent(evidence) && !isSentAsFile(evidence.schema);
}

function undeclaredFileAt(node: ApiNode): Findings {
  const evidence = node.name === undefined ? undefined : evidenceOf(node);
  return evidence && isUndeclaredFile(evidence) && !isDefinedElsewhere(evidence, isUndeclaredFile)
    ? atSchema(node, () => sendAsFile(node))
    : undefined;
}

export function noBinaryString(
  node: ApiNode,
  { formats }: { readonly formats: readonly string[] },
): Findings {
  const keyword = node.kind === 'schema' ? binaryKeywordOf(node, formats) : undefined;
  if (keyword === undefined) return undeclaredFileAt(node);
  if (isSentAsFile(node) || isFileOfUnusedForm(node, keyword)) return undefined;
  return atKeyword(node, keyword, () => adviceOnDeclared(node, keyword));
}
