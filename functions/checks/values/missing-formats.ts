// Strings whose name calls for a standard format that they do not have.

import type { CodeFormat, FormatName } from '../../data/format-names.js';
import { set } from '../../data/notation.js';
import { atSchema, type Findings } from '../../engine/contract/finding.js';
import { descriptionOf } from '../../language/description.js';
import { headPhrase, isNumber, lastOf, wordsOf } from '../../language/words.js';
import { formatOf, hasKeyword, typeOf } from '../../model/inheritance.js';
import type { ApiNode } from '../../model/node.js';
import { lacks } from '../../model/peers.js';
import { siblingsOf } from '../../model/properties.js';
import { isProperty } from '../../model/roles.js';
import { codeSchemaOf, isNamedFor } from '../../recognize/code.js';
import { hasFaultyFormat, type FormatOptions } from '../../recognize/declared-format.js';
import {
  elementSchemaOf,
  isArray,
  isDefinedElsewhere,
  labelOfElement,
  lacksFormat,
  textsOf,
} from '../../recognize/elements.js';

/** With one of these, a name is that of a flag, a choice, or something made from the value. */
const NOT_THE_VALUE = set(`
  is has no not or and send show hide include exclude use enable disable allow require verify validate
  notify hashed encrypted masked obfuscated sha md encoded partial
`);

/** A list in one string, or a search term, need not be one valid value. */
const NOT_ONE_VALUE =
  /\b(?:(?:comma|space|semi-?colon|pipe).(?:separated|delimited)|(?:separated|delimited) (?:by|with)|list of|wildcards?|partial(?:ly)?|substring|string matching|(?:starts?|starting|begins?) with|masked|obfuscated|hashed)\b/i;

function isOneValue(node: ApiNode): boolean {
  return isArray(node) || !NOT_ONE_VALUE.test(descriptionOf(node));
}

function formatNamedBy(node: ApiNode, names: readonly FormatName[]): FormatName | undefined {
  const words = wordsOf(node);
  const head = headPhrase(words).join(' ');
  // The number in `ipv4` is part of the word, and that in `email2` is not.
  const phrases = isNumber(lastOf(words)) ? [head, `${head} ${lastOf(words)}`] : [head];
  if (head.endsWith('s') && isArray(node)) phrases.push(head.replace(/(ss)es$|s$/, '$1'));
  const named = names.find(({ name }) => phrases.some((phrase) => name.test(phrase)));
  return named && !words.some((word) => NOT_THE_VALUE.has(word)) ? named : undefined;
}

function uriFormatFor(texts: readonly string[], description: string): string {
  if (texts.some((text) => /\{[^{}]+\}/.test(text))) return 'uri-template';
  const isRelative =
    texts.some((text) => text.startsWith('/')) || /\brelative\b/i.test(description);
  return isRelative ? 'uri-reference' : 'uri';
}

export function stringHasFormat(
  node: ApiNode,
  { names }: { readonly names: readonly FormatName[] },
): Findings {
  const named = formatNamedBy(node, names);
  const schema = named && elementSchemaOf(node);
  if (!named || !schema || typeOf(schema) !== 'string' || !lacksFormat(schema)) return undefined;
  const [texts, description] = [textsOf(node, schema), descriptionOf(node)];
  if (
    hasKeyword(schema, 'enum') ||
    !isOneValue(node) ||
    named.otherSense?.test(`${wordsOf(node).join(' ')} ${description}`) ||
    ((texts.length > 0 || named.needsExample) && !texts.some((text) => named.value.test(text))) ||
    isDefinedElsewhere(node, schema, (base) => formatNamedBy(base, names) !== undefined)
  )
    return undefined;
  const format = named.format === 'uri' ? uriFormatFor(texts, description) : named.format;
  return atSchema(
    node,
    () =>
      `Give ${labelOfElement(node)} the format ${format}: its name says that it is ${named.noun}.`,
  );
}

interface CodeOptions extends FormatOptions {
  readonly codes: readonly CodeFormat[];
}

/** A name for display, as `country` is beside `country_code`, or an amount in the currency. */
function holdsOtherThanCode(node: ApiNode): boolean {
  const words = wordsOf(node);
  if (words.includes('code') || words.includes('iso')) return false;
  const description = descriptionOf(node);
  if (/\b(?:codes?|iso|bcp|tags?|letters?)/i.test(description)) return false;
  const isItsCode = (other: readonly string[]): boolean =>
    other.length > words.length &&
    other.filter((word) => word !== 'code' && word !== 'iso').join() === words.join();
  return (
    /\b(?:names?|symbol)\b|^\s*(?:the )?(?:amount|total|price)\b/i.test(description) ||
    [...siblingsOf(node).values()].map(wordsOf).some(isItsCode)
  );
}

function codeFormatFault(node: ApiNode, code: CodeFormat, options: CodeOptions): Findings {
  const schema = codeSchemaOf(node, code);
  if (!schema || typeOf(schema) !== 'string' || hasFaultyFormat(schema, options.formats))
    return undefined;
  const texts = textsOf(node, schema);
  const owner = isProperty(node) && node.parent ? wordsOf(node.parent).join(' ') : '';
  if (
    !lacks(schema, (candidate) => code.formats.includes(formatOf(candidate))) ||
    !isOneValue(node) ||
    holdsOtherThanCode(node) ||
    code.otherSense.test(owner) ||
    (texts.length > 0 && !texts.some((text) => code.value.test(text))) ||
    isDefinedElsewhere(node, schema, (base) => options.codes.some((any) => isNamedFor(base, any)))
  )
    return undefined;
  const isTag = texts.some((text) => /^[a-z]{2}[-_]/i.test(text));
  const formats = isTag ? lastOf(code.formats) : code.formats.join(' or ');
  return atSchema(
    node,
    () =>
      `Give ${labelOfElement(node)} the format ${formats}: a ${code.meaning} is sent as a standard code.`,
  );
}

export function codeHasFormat(node: ApiNode, options: CodeOptions): Findings {
  return options.codes.flatMap((code) => codeFormatFault(node, code, options) ?? []);
}
