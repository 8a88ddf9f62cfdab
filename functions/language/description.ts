// Reads a description. Only its opening is sure to be about the value itself.

import { AFTER_SUBJECT, FINITE_VERB, LABELS, LEAD_INS, NAMES_ITS_TYPE } from '../data/openings.js';
import { keywordOf } from '../model/inheritance.js';
import { textOf } from '../model/json.js';
import { perApi, remember } from '../model/memo.js';
import type { ApiNode } from '../model/node.js';
import { schemaOf } from '../model/roles.js';
import { nounPhrase } from './head-noun.js';
import { lastOf } from './words.js';

const MAX_READ = 240;
const MAX_SUBJECT_WORDS = 6;
const MARKUP = /<\/?[a-z][^<>]*>|\]\([^()]*\)|[*`[\]]/g;
const SENTENCE_END = /(?<!\b(?:e\.g|i\.e|eg|ie|ex|incl|excl|max|min))[.!?](?:\s+|$)|\n\s*[\n-]/;
const ODD_SPACE = /\s\s+|[^\S ]/g;
/** A word, or a mark that ends a phrase. */
const TOKEN = /[\p{L}\d][\p{L}\d'’_]*|[,;:(=]| [-–—] /gu;

/** What the document says of a value in words, on the parameter or on the schema. */
export function descriptionOf(node: ApiNode): string {
  const schema = schemaOf(node);
  const ofSchema = schema ? textOf(keywordOf(schema, 'description')) : '';
  return node === schema ? ofSchema : `${textOf(node.data.description)} ${ofSchema}`;
}

function isSentence(text: string): boolean {
  return !text
    .trim()
    .split(/[\s-]+/, 3)
    .every((word) => LABELS.has(word));
}

function firstSentenceOf(start: string): string {
  const sentence = start.split(SENTENCE_END).find(isSentence) ?? '';
  return sentence.replace(ODD_SPACE, ' ').trim().replace(NAMES_ITS_TYPE, '');
}

function splitAtSubject(sentence: string): { subject: readonly string[]; rest: string } {
  const subject: string[] = [];
  let end = 0;
  TOKEN.lastIndex = 0;
  for (let match = TOKEN.exec(sentence); match; match = TOKEN.exec(sentence)) {
    const token = match[0];
    const isMark = ' ,;:(='.includes(token.charAt(0));
    if (subject.length === 0 && (isMark || LEAD_INS.has(token) || LABELS.has(token))) continue;
    if (isMark || AFTER_SUBJECT.has(token) || subject.length === MAX_SUBJECT_WORDS) break;
    subject.push(token);
    end = TOKEN.lastIndex;
  }
  return { subject: nounPhrase(subject), rest: sentence.slice(end).trimStart() };
}

/** Each part is read when first asked for. All are empty if there is no description. */
export class Opening {
  private knownStart: string | undefined;
  private knownSentence: string | undefined;
  private knownParts: ReturnType<typeof splitAtSubject> | undefined;

  constructor(private readonly description: string) {}

  /** The first few lines in lower case, where a notation or a unit is usually given. */
  get start(): string {
    return (this.knownStart ??= this.description
      .slice(0, MAX_READ)
      .toLowerCase()
      .replace(MARKUP, ' ')
      .trim());
  }

  /** The first sentence, in lower case and without markup. */
  get sentence(): string {
    return (this.knownSentence ??= firstSentenceOf(this.start));
  }

  /** What it calls the value: `callback url` of "The callback URL of the shop". */
  get subject(): readonly string[] {
    return (this.knownParts ??= splitAtSubject(this.sentence)).subject;
  }

  /** The last word of the subject. */
  get head(): string {
    return lastOf(this.subject);
  }

  /** The sentence after the subject: `of the shop`. */
  get rest(): string {
    return (this.knownParts ??= splitAtSubject(this.sentence)).rest;
  }

  /** A verb follows the subject, which may then be another thing: "The month is counted from it". */
  get isStatement(): boolean {
    return FINITE_VERB.test(this.rest);
  }
}

function readOpening(description: string): Opening {
  return new Opening(description);
}

const openingsByText = perApi(() => new Map<string, Opening>());

/** How the description of a field or parameter opens. */
export function openingOf(node: ApiNode): Opening {
  return remember(openingsByText(node.api), descriptionOf(node), readOpening);
}

/** The sentence in which an object's description speaks of a property, from its name on. */
export function remarkOn(property: ApiNode): string {
  const text = textOf(property.parent?.data.description);
  const start = text.indexOf(`\`${String(property.name)}\``);
  return start < 0 ? '' : readOpening(text.slice(start)).sentence;
}
