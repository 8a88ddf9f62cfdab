// Whether a string is a URI, an email address or the like.

import {
  DERIVED_NOUNS,
  FLAG_VERBS,
  FREE_TEXT_NOUNS,
  LEADS_SOMEWHERE,
  LIST_OF,
  LIST_OR_SEARCH,
  NOT_ONE_VALUE,
  NOT_THE_VALUE,
  OF_ERRORS,
  SENDS_TO,
  WEAK_NOUNS,
  type FormatName,
} from '../data/format-names.js';
import { headNounOf } from '../language/head-noun.js';
import { isParticiple } from '../language/lexicon.js';
import { isPlural, singular } from '../language/plural.js';
import { isNumber, lastOf } from '../language/words.js';
import { formatOf } from '../model/inheritance.js';
import type { ApiNode } from '../model/node.js';
import { lacks } from '../model/peers.js';
import type { Evidence, Verdict } from './evidence.js';
import { withoutOwnName } from './given-values.js';

type Names = readonly FormatName[];

function formatCalled(
  phrase: readonly string[],
  { isList, texts }: Evidence,
  names: Names,
): FormatName | undefined {
  const text = (isList ? [...phrase.slice(0, -1), singular(lastOf(phrase))] : phrase).join(' ');
  return names.find(
    ({ name, value, needsExample }) =>
      name.test(text) && (!needsExample || texts.some((sample) => value.test(sample))),
  );
}

function byValues(evidence: Evidence, names: Names): Verdict<FormatName> {
  const { node, texts, head } = evidence;
  const found =
    texts.length > 0 && names.find(({ sureValue }) => texts.every((text) => sureValue?.test(text)));
  if (!found) return undefined;
  const isFreeText = [head, evidence.opening.head].some((noun) =>
    FREE_TEXT_NOUNS.has(singular(noun)),
  );
  return !isFreeText || (node.parent && headNounOf(node.parent) === 'links') ? found : undefined;
}

function byOpening(evidence: Evidence, names: Names): Verdict<FormatName> {
  const { opening, isList } = evidence;
  const { subject, head, rest } = opening;
  if (subject.includes('or') || DERIVED_NOUNS.has(evidence.head)) return undefined;
  // "List of URLs" names the items after its head.
  const items = isList ? LIST_OF.exec(opening.sentence)?.[1] : undefined;
  if (items !== undefined && isPlural(lastOf(items.split(' '))))
    return formatCalled(items.split(' '), evidence, names);
  // "The URL of ..." describes one value, and "Filters emails by ..." none.
  if (isList && (!isPlural(head) || rest.startsWith('by '))) return undefined;
  return WEAK_NOUNS.has(head) && !LEADS_SOMEWHERE.test(rest)
    ? undefined
    : formatCalled(subject, evidence, names);
}

/** `sendEmail`, `emailVerified`, `hashedPassword`; but `sendUrl` is where to send. */
function isAboutTheValue(words: readonly string[], { format }: FormatName): boolean {
  const isFlag = words.length === 2 && FLAG_VERBS.has(lastOf(words, 2)) && format !== 'uri';
  return isFlag || isParticiple(lastOf(words)) || words.some((word) => NOT_THE_VALUE.has(word));
}

function byName(evidence: Evidence, names: Names): Verdict<FormatName> {
  const { words, phrase, texts, opening } = evidence;
  // The number in `ipv4` is part of the word, and that in `email2` is not.
  const whole = isNumber(lastOf(words)) ? formatCalled(words, evidence, names) : undefined;
  // In `replyToEmail` the noun comes after the preposition.
  const named =
    whole ??
    formatCalled(phrase, evidence, names) ??
    (SENDS_TO.test(words.join(' ')) ? formatCalled(words, evidence, names) : undefined);
  const isWeak =
    WEAK_NOUNS.has(words.join()) && texts.length === 0 && !WEAK_NOUNS.has(opening.head);
  return named && !isWeak && !isAboutTheValue(words, named) && named;
}

/** Whether a string is one value, and not a list of them, a part of one or one of several things. */
export function isOneValue({ isList, opening }: Evidence): boolean {
  if (isList) return !OF_ERRORS.test(opening.sentence);
  return !(NOT_ONE_VALUE.test(opening.sentence) || LIST_OR_SEARCH.test(opening.start));
}

/** Generators write `format: string`, which says nothing. */
export function lacksFormat(schema: ApiNode): boolean {
  return lacks(schema, (candidate) => !['', 'string'].includes(formatOf(candidate)));
}

/** The standard format that a string without a format or an enum has in fact. */
export function stringFormatOf(evidence: Evidence, names: Names): FormatName | undefined {
  if (evidence.type !== 'string' || evidence.format || evidence.hasEnum) return undefined;
  const found =
    byValues(evidence, names) ??
    byOpening(evidence, names) ??
    byName(evidence, names) ??
    names.find(({ statement }) => statement?.test(evidence.opening.start));
  if (!found || !isOneValue(evidence)) return undefined;
  const { words, opening } = evidence;
  const texts = withoutOwnName(evidence.texts, evidence);
  const isContradicted =
    (texts.length > 0 && !texts.some((text) => found.value.test(text))) ||
    found.otherSense?.test(`${words.join(' ')} ${opening.sentence}`) === true;
  return isContradicted ? undefined : found;
}
