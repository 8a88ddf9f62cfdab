// The set of values that a field takes: as its schema declares it, or as its description lists it.

import {
  AFFIXED,
  CATEGORY_NOUNS,
  CONDITION_OR_SAMPLE,
  DIRECTIONS,
  INCLUDES,
  LEAVES_LIST_OPEN,
  LIST_GOES_ON,
  MAY_INTRODUCE_VALUES,
  NAMES_VALUES,
  NOT_LITERALS,
  NOTE_ON_DEFAULT,
  SEVERAL_VALUES,
} from '../data/value-lists.js';
import { listAtStartOf, plainText, type WrittenList } from '../language/lists.js';
import { singular } from '../language/plural.js';
import { lastOf } from '../language/words.js';
import { valueAt } from '../model/examples.js';
import { hasKeyword } from '../model/inheritance.js';
import { isList, textOf } from '../model/json.js';
import type { ApiNode } from '../model/node.js';
import { lacks } from '../model/peers.js';
import { placesIn, type Place } from '../model/place.js';
import { branchesOf } from '../model/properties.js';
import { isCondition, nameOf } from '../model/roles.js';
import { closure, resolved } from '../model/tree.js';
import type { Evidence } from './evidence.js';

const SENTENCE_END = /(?<!\be\.g|\bi\.e|\beg|\bex)[.!?]\s|\n\s*\n/i;
const PLACEHOLDER = /<\w|\{\w|\w\*|\bxx+\b|: /;
const MAX_LEAD_IN = 250;
/** More plain words than this, with nothing to say that they are all, illustrate a vocabulary. */
const MAX_PLAIN_WORDS = 10;
/** Every list has one of these between its values. */
const SEPARATORS = /[,|/\n]| or | and |<li|<br/;

function holderOfBranch(schema: ApiNode): ApiNode | undefined {
  return [...closure([schema], ({ referrers }) => referrers)].find(
    ({ slot }) => slot === 'oneOf' || slot === 'anyOf',
  )?.parent;
}

/** The values that a schema adds to an enumeration: its `enum`, or its `const` if it is a branch. */
export function enumValuesOf(schema: ApiNode): Place[] {
  if (isCondition(schema)) return [];
  const [list] = valueAt(schema, 'enum');
  if (list) return isList(list.value) ? placesIn(list) : [];
  return holderOfBranch(schema) ? valueAt(schema, 'const') : [];
}

/** Those values, and the ones that the branches beside it add. */
export function wholeEnumOf(schema: ApiNode): Place[] {
  const holder = holderOfBranch(schema);
  const branches = holder ? branchesOf(holder).flatMap((branch) => resolved(branch) ?? []) : [];
  return [...new Set([schema, ...branches])].flatMap(enumValuesOf);
}

function declaresValues(schema: ApiNode): boolean {
  return ['enum', 'const', 'x-extensible-enum'].some((keyword) => hasKeyword(schema, keyword));
}

function isCategory({ head, opening }: Evidence, values: readonly string[]): boolean {
  // "Province / State" opens with one of its own words.
  const nouns = values.includes(opening.head) ? [head] : [head, opening.head];
  return nouns.some((noun) => CATEGORY_NOUNS.has(singular(noun)));
}

export interface DescribedValues {
  readonly values: readonly string[];
  /** One string contains several of them. */
  readonly areJoined: boolean;
}

/** The values, if the words around their list leave it the whole set, of this very field. */
function wholeSetOf(
  before: string,
  { values, rest }: WrittenList,
  { isList: takesMany }: Evidence,
): DescribedValues | undefined {
  const sentences = before.split(SENTENCE_END);
  const leadIn = lastOf(sentences);
  const sequel = rest.split(SENTENCE_END, 2).join('. ');
  const around = [sentences[0], leadIn, sequel].join('. ');
  const isOpen =
    CONDITION_OR_SAMPLE.test(leadIn.replace(NOTE_ON_DEFAULT, '')) ||
    LIST_GOES_ON.test(rest) ||
    LEAVES_LIST_OPEN.test(sequel) ||
    AFFIXED.test(around);
  return isOpen ? undefined : { values, areJoined: !takesMany && SEVERAL_VALUES.test(around) };
}

/** Without words such as "possible values", something else must show that a list is of values. */
function showsValues(list: WrittenList, values: readonly string[], evidence: Evidence): boolean {
  // "State or province" explains the name, and a pattern already says what is valid.
  if (evidence.pattern || evidence.words.some((word) => values.includes(word))) return false;
  if (!list.isQuoted && values.some((value) => NOT_LITERALS.has(value))) return false;
  if (values.every((value) => DIRECTIONS.has(value))) return true;
  // Two values with only a comma between them are as often samples.
  if (!list.isQuoted && !list.hasOr && values.length === 2) return false;
  const arePlainWords = !list.isQuoted && list.values.every((value) => /^[a-z]+$/.test(value));
  if (arePlainWords && !list.hasOr && values.length > MAX_PLAIN_WORDS) return false;
  return isCategory(evidence, values) || (list.isQuoted && list.hasOr);
}

function areValues(list: WrittenList, isAnnounced: boolean, evidence: Evidence): boolean {
  const values = list.values.map((value) => value.toLowerCase());
  const name = nameOf(evidence.node)?.toLowerCase();
  // Generators give the name for an example.
  const examples = evidence.texts.map((text) => text.toLowerCase()).filter((text) => text !== name);
  if (values.some((value) => PLACEHOLDER.test(value))) return false;
  if (examples.length > 0)
    return examples.some((example) =>
      [example, ...example.split(',')].some((text) => values.includes(text)),
    );
  return isAnnounced || (!values.includes(String(name)) && showsValues(list, values, evidence));
}

/** Past the first sentence, a colon or a bracket is most often about something else. */
function isAboutField(before: string): boolean {
  const [, second, third] = before.split(SENTENCE_END, 3);
  if (INCLUDES.test(before)) return false;
  return third === undefined && (second === undefined || !/\S \w.*[:;(-] ?$/s.test(second));
}

function valuesListedIn(text: string, evidence: Evidence): DescribedValues | undefined {
  for (const introduction of [NAMES_VALUES, MAY_INTRODUCE_VALUES]) {
    const isAnnounced = introduction === NAMES_VALUES;
    for (const { 0: words, index } of text.matchAll(introduction)) {
      const before = text.slice(0, index + words.length);
      if (!isAnnounced && before.length > MAX_LEAD_IN) break;
      const list = listAtStartOf(text.slice(before.length));
      if (!list) continue;
      // The first list decides: what follows an open one is not the whole set either.
      const isOwn = (isAnnounced || isAboutField(before)) && areValues(list, isAnnounced, evidence);
      const found = isOwn ? wholeSetOf(before, list, evidence) : undefined;
      // A bare list beside the word "comma" is as often a sample of the notation.
      return found?.areJoined && !isAnnounced ? undefined : found;
    }
  }
  return undefined;
}

/** All the values of a string, where only the node's own description lists them. */
export function describedValuesOf(evidence: Evidence): DescribedValues | undefined {
  const { node, schema, type, format } = evidence;
  const description = textOf(node.data.description);
  if (type !== 'string' || format || !SEPARATORS.test(description)) return undefined;
  return lacks(schema, declaresValues)
    ? valuesListedIn(plainText(description), evidence)
    : undefined;
}
