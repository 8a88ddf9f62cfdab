// Binary data that does not say so with its format.

import { BINARY_FORMATS, HAS_STANDARD_ENCODING } from '../../data/binary.js';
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

const REASON = 'binary data is sent as base64url';

function isToBeDeclared(evidence: Evidence): boolean {
  if (!isUndeclaredBinary(evidence) || !lacksFormat(evidence.schema)) return false;
  const isStandard = HAS_STANDARD_ENCODING.test(
    `${evidence.words.join(' ')}. ${evidence.opening.subject.join(' ')}`,
  );
  return !isStandard && !isDefinedElsewhere(evidence, isUndeclaredBinary);
}

export function requireBinaryFormat(node: ApiNode, { formats }: FormatOptions): Findings {
  const { format, type } = node.data;
  const keyword = binaryKeywordOf(node);
  const evidence = keyword !== undefined || isField(node) ? evidenceOf(node) : undefined;
  if (!evidence) return undefined;
  const advise = (): Advice =>
    evidence.pattern.includes('+/')
      ? giveFormat(evidence, 'binary, and "-_" for "+/" in its pattern', REASON, false)
      : giveFormat(evidence, 'binary', REASON, fitsAll(evidence, formats.get('binary')));
  if (isArrayOfBytes(evidence) && type !== undefined)
    return atSchema(node, () => `Make ${label(node)} a string with format binary: ${REASON}.`);
  if (keyword === undefined) return isToBeDeclared(evidence) ? atSchema(node, advise) : undefined;
  if (BINARY_FORMATS.includes(textOf(format)) || isSentAsFile(node)) return undefined;
  if (keyword !== 'format') return lacksFormat(node) ? atKeyword(node, keyword, advise) : undefined;
  return atKeyword(node, keyword, () => ({
    ...advise(),
    message: `Change the format ${quote(format)} of ${label(node)} to "binary": ${REASON}.`,
  }));
}
