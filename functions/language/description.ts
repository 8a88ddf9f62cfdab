// Reads a description. Only its opening is sure to be about the value itself.

import { AFTER_SUBJECT, FINITE_VERB, LABELS, LEAD_INS, NAMES_ITS_TYPE } from '../data/openings.js';
import { keywordOf } from '../model/inheritance.js';
import { textOf } from '../model/json.js';
import { perApi, remember } from '../model/memo.js';
import type { ApiNode } from '../model/node.js';
import { nameOf, schemaOf } from '../model/roles.js';
import { nounPhrase } from './head-noun.js';
import { lastOf } from './words.js';

export interface Opening {
  /** The first sentence, in lower case and without markup. Empty if there is no description. */
  readonly sentence: string;
  /** What it calls the value: `callback url` of "The callback URL of the shop". */
  readonly subject: readonly string[];
  /** The last word of the subject. */
  readonly head: string;
  /** The sentence after the subject: `of the shop`. */
  readonly rest: string;
  /** A verb follows the subject, which may then be another thing: "The month is counted from it". */
  readonly isStatement: boolean;
  /** The first few lines in lower case, where a notation or a unit is usually given. */
  readonly start: string;
}

const MAX_READ = 240;
const MAX_SUBJECT_WORDS = 6;
const MARKUP = /<\/?[a-z][^<>]*>|\]\([^()]*\)|[*`[\]]/g;
const SENTENCE_END = /(?<!\b(?:e\.g|i\.e|eg|ie|ex|incl|excl|max|min))[.!?](?:\s+|$)|\n\s*[\n-]/;
/** A word, or a mark that ends a phrase. */
const TOKEN = /[\p{L}\d][\p{L}\d'’_]*|[,;:(=]| [-–—] /gu;

/** What the document says of a value in words, on the parameter or on the schema. */
export function descriptionOf(node: ApiNode): string {
  const schema = schemaOf(node);
  const ofSchema = schema ? textOf(keywordOf(schema, 'description')) : '';
  return node === schema ? ofSchema : `${textOf(node.data.description)} ${ofSchema}`;
}

function firstSentenceOf(start: string): string {
  const sentences = start.split(SENTENCE_END);
  const isLabel = (text: string): boolean =>
    text
      .trim()
      .split(/[\s-]+/, 3)
      .every((word) => LABELS.has(word));
  return (sentences.find((text) => !isLabel(text)) ?? '').replace(/\s+/g, ' ').trim();
}

function readOpening(description: string): Opening {
  const start = description.slice(0, MAX_READ).toLowerCase().replace(MARKUP, ' ').trim();
  const sentence = firstSentenceOf(start).replace(NAMES_ITS_TYPE, '');
  const subject: string[] = [];
  let end = 0;
  for (const { 0: token, index } of sentence.matchAll(TOKEN)) {
    const isMark = /^[ ,;:(=]/.test(token);
    if (subject.length === 0 && (isMark || LEAD_INS.has(token) || LABELS.has(token))) continue;
    if (isMark || AFTER_SUBJECT.has(token) || subject.length === MAX_SUBJECT_WORDS) break;
    subject.push(token);
    end = index + token.length;
  }
  const rest = sentence.slice(end).trimStart();
  const phrase = nounPhrase(subject);
  return {
    sentence,
    subject: phrase,
    head: lastOf(phrase),
    rest,
    isStatement: FINITE_VERB.test(rest),
    start,
  };
}

const openingsByText = perApi(() => new Map<string, Opening>());

/** How the description of a field or parameter opens. */
export function openingOf(node: ApiNode): Opening {
  return remember(openingsByText(node.api), descriptionOf(node), readOpening);
}

/** The sentence in which an object's description speaks of a property, from its name on. */
export function remarkOn(property: ApiNode): string {
  const text = textOf(property.parent?.data.description);
  const start = text.indexOf(`\`${String(nameOf(property))}\``);
  return start < 0 ? '' : readOpening(text.slice(start)).sentence;
}
