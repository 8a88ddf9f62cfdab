// The set of values that a field takes: as its schema declares it, or as its description lists it.

import { IDENTIFIER_NOUNS } from '../data/identifiers.js';
import {
  BETWEEN_VALUES,
  CATEGORY_NOUNS,
  CODE_LIKE,
  CONDITION_OR_SAMPLE,
  DIRECTIONS,
  EXPRESSIONS,
  INCLUDES,
  LEAVES_LIST_OPEN,
  LIST_GOES_ON,
  NOT_LITERALS,
  NOT_THE_INTEGERS,
  NOTE_ON_DEFAULT,
  SEVERAL_VALUES,
  TAKES_MORE,
} from '../data/value-lists.js';
import { listIn, type WrittenList } from '../language/lists.js';
import { singular } from '../language/plural.js';
import { lastOf } from '../language/words.js';
import { valueAt } from '../model/examples.js';
import { hasKeyword } from '../model/inheritance.js';
import { isList, textOf } from '../model/json.js';
import { perApi, remember } from '../model/memo.js';
import type { ApiNode } from '../model/node.js';
import { lacks } from '../model/peers.js';
import { placesIn, type Place } from '../model/place.js';
import { branchesOf } from '../model/properties.js';
import { isCondition } from '../model/roles.js';
import { closure, resolved } from '../model/tree.js';
import type { Evidence } from './evidence.js';

const SENTENCE_END = /(?<!\be\.g|\bi\.e|\beg|\bex)[.!?]\s|\n\s*\n/i;
const PLACEHOLDER = /<\w|\{\w|\w\*|\bxx+\b|XX\b|: |^(?:A-Z|a-z|0-9)$/;
/** More plain words than this, with nothing to say that they are all, illustrate a vocabulary. */
const MAX_PLAIN_WORDS = 10;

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

export interface DescribedValues {
  readonly values: readonly string[];
  /** One string contains several of them. */
  readonly areJoined: boolean;
  /** "Valid values include" leads to all of them as often as to some. */
  readonly mayHaveMore: boolean;
}

/** Whether the words around a list leave it the whole set, and that of the field described. */
function isWholeSet({ lead, before, after, values }: WrittenList): boolean {
  const sentences = before.trimEnd().split(SENTENCE_END);
  const leadIn = lastOf(sentences).replace(NOTE_ON_DEFAULT, '');
  const sequel = after.split(SENTENCE_END, 2).join('. ');
  // Past the first sentence, a list without words to announce it is most often of something else.
  const isAside =
    sentences.length > (lead === 'none' ? 1 : 2) ||
    (sentences.length === 2 && /\S \w.*[:;(-]$/s.test(leadIn));
  return !(
    (lead !== 'announcement' && (INCLUDES.test(before) || (isAside && lead !== 'lines'))) ||
    CONDITION_OR_SAMPLE.test(lead === 'none' ? leadIn.replace(/[,;]/g, '') : leadIn) ||
    LIST_GOES_ON.test(after) ||
    LEAVES_LIST_OPEN.test(sequel) ||
    TAKES_MORE.test(`${before} ${sequel}`) ||
    values.some((value) => PLACEHOLDER.test(value))
  );
}

function wholeSetIn(description: string): WrittenList | undefined {
  const list = listIn(description);
  return list && isWholeSet(list) ? list : undefined;
}

const setsByDescription = perApi(() => new Map<string, WrittenList | undefined>());

/** With no announcement and no example, the list's form and the field's noun must show values. */
function showsValues(list: WrittenList, values: readonly string[], evidence: Evidence): boolean {
  const { lead, isMarked, hasOr, before } = list;
  const { pattern, words, head, opening } = evidence;
  const isLiteral = isMarked || list.values.every((value) => CODE_LIKE.test(value));
  // "State or province" explains the name, and a pattern already says what is valid.
  if (pattern || words.some((word) => values.includes(word))) return false;
  if (!isMarked && values[isLiteral ? 'every' : 'some']((value) => NOT_LITERALS.has(value)))
    return false;
  if (values.every((value) => DIRECTIONS.has(value))) return true;
  const isCategory = [singular(head), evidence.isList ? singular(opening.head) : opening.head].some(
    (noun) => CATEGORY_NOUNS.has(noun) && !values.includes(noun),
  );
  if (lead === 'none') return isCategory && isLiteral && hasOr;
  if (lead === 'lines') return isCategory && (isLiteral || /^[^.\n]*:\s*$/.test(before));
  // Values in brackets are as often samples.
  const isInBrackets = before.endsWith('(');
  if (isMarked || hasOr) return isCategory || (isMarked && hasOr && !isInBrackets);
  return isInBrackets
    ? values.length > 2 && CATEGORY_NOUNS.has(singular(head))
    : isCategory && (isLiteral || values.length <= MAX_PLAIN_WORDS);
}

/** Numbers in prose are as often limits or samples, so a list of them must be announced or explained. */
function areIntegersOf(
  evidence: Evidence,
  { values, lead, isMarked, before }: WrittenList,
): boolean {
  return (
    (lead === 'announcement' ||
      (CATEGORY_NOUNS.has(evidence.head) && (isMarked || lead === 'lines'))) &&
    !NOT_THE_INTEGERS.test(before) &&
    values.every((value) => /^\d+$/.test(value)) &&
    evidence.values.every((value) => values.includes(String(value)))
  );
}

function areValuesOf(evidence: Evidence, list: WrittenList): boolean {
  const values = list.values.map((value) => value.toLowerCase());
  // "The ID of a run or 'latest'" takes any ID.
  if (IDENTIFIER_NOUNS.has(evidence.head) && list.lead === 'none' && !list.isMarked) return false;
  if (evidence.isNumeric) return areIntegersOf(evidence, list);
  const name = String(evidence.node.name).toLowerCase();
  // Generators give the name for an example.
  const examples = evidence.texts.map((text) => text.toLowerCase()).filter((text) => text !== name);
  if (examples.length > 0)
    return (
      (list.lead !== 'none' || list.hasOr) &&
      examples.some((text) =>
        [text, ...text.split(/[,=]|\.$/)].some((part) => values.includes(part)),
      )
    );
  // "One of `planId` or `planCode`" lists the field among its rivals.
  if (values.includes(name) || EXPRESSIONS.has(evidence.head)) return false;
  return list.lead === 'announcement' || showsValues(list, values, evidence);
}

/** All the values of a string or a number, where only the node's own description lists them. */
export function describedValuesOf(evidence: Evidence): DescribedValues | undefined {
  const { node, schema, type, format, isList: takesMany } = evidence;
  const description = textOf(node.data.description);
  const isPlain = evidence.isNumeric
    ? !hasKeyword(schema, 'maximum')
    : type === 'string' && !format;
  if (!isPlain || evidence.hasEnum || !BETWEEN_VALUES.test(description)) return undefined;
  const list = remember(setsByDescription(node.api), description, wholeSetIn);
  if (!list || !areValuesOf(evidence, list) || !lacks(schema, declaresValues)) return undefined;
  const areJoined = !takesMany && SEVERAL_VALUES.test(`${list.before} ${list.after}`);
  // A bare list beside the word "comma" is as often a sample of the notation.
  const isMarked = list.isMarked && !list.before.endsWith('(');
  const isSure = !areJoined || isMarked || list.lead === 'announcement' || list.lead === 'lines';
  return isSure
    ? { values: list.values, areJoined, mayHaveMore: INCLUDES.test(list.before) }
    : undefined;
}
