// Binary data that does not say so with its format.

import { BINARY_FORMATS } from '../../data/binary.js';
import { atKeyword, atSchema, type Advice, type Findings } from '../../engine/contract/finding.js';
import { giveFormat } from '../../engine/contract/format-advice.js';
import { label, quote } from '../../engine/contract/message.js';
import { textOf } from '../../model/json.js';
import type { ApiNode } from '../../model/node.js';
import { isField } from '../../model/roles.js';
import {
  binaryKeywordOf,
  isArrayOfBytes,
  isSentAsFile,
  isUndeclaredBinary,
} from '../../recognize/binary.js';
import type { FormatOptions } from '../../recognize/declared-format.js';
import { evidenceOf, isDefinedElsewhere, type Evidence } from '../../recognize/evidence.js';
import { fitsAll } from '../../recognize/given-values.js';
import { lacksFormat } from '../../recognize/string-format.js';

const REASON = 'binary data is sent as base64url text with that format';

function giveBinaryFormat(evidence: Evidence, { formats }: FormatOptions): Advice {
  return giveFormat(evidence, 'binary', REASON, fitsAll(evidence, formats.get('binary')));
}

function declaredFault(evidence: Evidence, keyword: string, options: FormatOptions): Findings {
  const { node } = evidence;
  const { format } = node.data;
  if (BINARY_FORMATS.includes(textOf(format)) || isSentAsFile(node)) return undefined;
  if (keyword === 'format')
    return atKeyword(node, keyword, () => ({
      message: `Change the format ${quote(format)} of ${label(node)} to "binary": ${REASON}.`,
      fix: giveBinaryFormat(evidence, options).fix,
    }));
  return lacksFormat(node)
    ? atKeyword(node, keyword, () => giveBinaryFormat(evidence, options))
    : undefined;
}

function undeclaredFault(evidence: Evidence, options: FormatOptions): Findings {
  const { node, schema } = evidence;
  if (isArrayOfBytes(evidence) && node.data.type !== undefined)
    return atSchema(node, () => `Make ${label(node)} a string with format binary: ${REASON}.`);
  const isUndeclared = isUndeclaredBinary(evidence) && lacksFormat(schema);
  return isUndeclared && !isDefinedElsewhere(evidence, isUndeclaredBinary)
    ? atSchema(node, () => giveBinaryFormat(evidence, options))
    : undefined;
}

export function requireBinaryFormat(schema: ApiNode, options: FormatOptions): Findings {
  const keyword = binaryKeywordOf(schema);
  const evidence = keyword !== undefined || isField(schema) ? evidenceOf(schema) : undefined;
  if (!evidence) return undefined;
  return keyword === undefined
    ? undeclaredFault(evidence, options)
    : declaredFault(evidence, keyword, options);
}
