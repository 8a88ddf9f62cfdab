// Strings that lack the standard format which says what they are.

import { SAYS_ALPHA_3, type CodeSubject } from '../../data/codes.js';
import { EITHER_IP, SAYS_RELATIVE, type FormatName } from '../../data/format-names.js';
import { atSchema, type Advice, type Findings } from '../../engine/contract/finding.js';
import { AND_VALUES, giveFormat, labelOfValue } from '../../engine/contract/format-advice.js';
import { formatOf } from '../../model/inheritance.js';
import type { ApiNode } from '../../model/node.js';
import { lacks } from '../../model/peers.js';
import { isOfBlockchain } from '../../recognize/blockchain.js';
import { codeSubjectOf } from '../../recognize/code.js';
import { hasFaultyFormat, type FormatOptions } from '../../recognize/declared-format.js';
import { evidenceOf, isDefinedElsewhere, type Evidence } from '../../recognize/evidence.js';
import { fitsAll } from '../../recognize/given-values.js';
import { isOneValue, lacksFormat, stringFormatOf } from '../../recognize/string-format.js';

interface StringOptions extends FormatOptions {
  readonly names: readonly FormatName[];
}

interface CodeFormat extends CodeSubject {
  /** The formats that it may have, the narrowest first. */
  readonly formats: readonly string[];
  /** What messages call it, if not by its noun. */
  readonly meaning?: string;
}

interface CodeOptions extends FormatOptions {
  readonly codes: readonly CodeFormat[];
}

const EITHER_URI = 'uri or uri-template';

function uriFormatFor({ texts, opening }: Evidence): string {
  const templates = texts.filter((text) => /\{[^{}]+\}/.test(text)).length;
  if (templates > 0) return templates === texts.length ? 'uri-template' : EITHER_URI;
  const isRelative =
    texts.some((text) => text.startsWith('/')) || SAYS_RELATIVE.test(opening.sentence);
  return isRelative ? 'uri-reference' : 'uri';
}

function adviceToAdd(
  evidence: Evidence,
  format: string,
  reason: string,
  { formats }: FormatOptions,
): Advice {
  const said = `${evidence.words.join(' ')} ${evidence.opening.sentence}`;
  const isTooLong = format.endsWith('alpha-2') && SAYS_ALPHA_3.test(said);
  const fits = !isTooLong && fitsAll(evidence, formats.get(format));
  return giveFormat(evidence, fits ? format : format + AND_VALUES, reason, fits);
}

export function requireStringFormat(node: ApiNode, options: StringOptions): Findings {
  const evidence = evidenceOf(node);
  const found = evidence && stringFormatOf(evidence, options.names);
  if (!evidence || !found || !lacksFormat(evidence.schema)) return undefined;
  if (isDefinedElsewhere(evidence, (named) => stringFormatOf(named, options.names)))
    return undefined;
  return atSchema(node, () => {
    const format = found.format === 'uri' ? uriFormatFor(evidence) : found.format;
    if (format === EITHER_IP || format === EITHER_URI)
      return `Give ${labelOfValue(evidence)} the format ${format}, or an anyOf of both: it is ${found.noun}.`;
    return adviceToAdd(evidence, format, `it is ${found.noun}`, options);
  });
}

export function requireCodeFormat(node: ApiNode, options: CodeOptions): Findings {
  const evidence = evidenceOf(node);
  if (evidence?.type !== 'string') return undefined;
  const code = codeSubjectOf(evidence, options.codes);
  if (!code) return undefined;
  const { formats, noun, meaning = noun } = code;
  const { schema, texts } = evidence;
  if (
    hasFaultyFormat(schema, options.formats) ||
    !lacks(schema, (candidate) => formats.includes(formatOf(candidate))) ||
    !isOneValue(evidence) ||
    isDefinedElsewhere(evidence, (named) => codeSubjectOf(named, options.codes))
  )
    return undefined;
  return atSchema(node, () => {
    const reason = `a ${meaning} is sent as a standard code`;
    if (noun === 'currency' && !evidence.hasEnum && isOfBlockchain(node.api))
      return `Give ${labelOfValue(evidence)} the format ${formats.join(' or ')}, unless it takes tokens too: ${reason}.`;
    // A tag such as `en-GB` leaves only the widest format. Otherwise the author chooses.
    const hasTags = texts.some((text) => /^[a-z]{2}[-_]/i.test(text));
    const [format, ...others] = hasTags ? formats.slice(-1) : formats;
    if (format !== undefined && others.length === 0)
      return adviceToAdd(evidence, format, reason, options);
    const fits = formats.some((name) => fitsAll(evidence, options.formats.get(name)));
    return `Give ${labelOfValue(evidence)} the format ${formats.join(' or ')}${fits ? '' : AND_VALUES}: ${reason}.`;
  });
}
