import { ON_THE_WIRE } from '../../data/statements.js';
import { atKeyword, type Findings } from '../../engine/contract/finding.js';
import { describedLabel, quote } from '../../engine/contract/message.js';
import { plural } from '../../language/plural.js';
import { capitalize, wordsOf } from '../../language/words.js';
import { mediaTypesOf } from '../../model/bodies.js';
import { typeOf, withoutNull } from '../../model/inheritance.js';
import { isString, ownValue, textOf } from '../../model/json.js';
import { perObject } from '../../model/memo.js';
import type { ApiNode } from '../../model/node.js';
import { peersOf } from '../../model/peers.js';
import { below } from '../../model/place.js';
import { parameterAround, rootSchemaOf } from '../../model/roles.js';

export interface WordingOptions {
  /** Phrases in lower case, each with the plain word for it. */
  readonly phrases: Readonly<Record<string, string>>;
}

/** A phrase, with the article before it. */
const patternOf = perObject(
  (phrases: WordingOptions['phrases']) =>
    new RegExp(
      `(?<![\\w./-])(an? )?(${Object.keys(phrases).join('|').replace(/ /g, '[\\s-]+')})(s?)\\b`,
      'gi',
    ),
);

interface Term {
  readonly start: number;
  readonly end: number;
  /** The term as it is written, and the plain word for it. */
  readonly found: string;
  readonly plain: string;
  /** What replaces the term and its article. */
  readonly replacement: string;
}

function termsIn(text: string, { phrases }: WordingOptions): Term[] {
  return [...text.matchAll(patternOf(phrases))].flatMap((match) => {
    const { 0: whole, 1: article, 2: phrase = '', 3: suffix = '', index: start } = match;
    const end = start + whole.length;
    // In capitals and before another, it is part of a name: "JSON Object Signing".
    if (/ [A-Z][a-z]+$/.test(phrase) && /^ [A-Z][a-z]/.test(text.slice(end, end + 3))) return [];
    const word = textOf(ownValue(phrases, phrase.toLowerCase().replace(/[\s-]+/g, ' ')));
    const plain = suffix ? plural(word) : word;
    const phrased = article ? `${/^[aeiou]/.test(word) ? 'an' : 'a'} ${plain}` : plain;
    const opensSentence = /(?:^|[.!?] |\n\n)$/.test(text.slice(Math.max(0, start - 3), start));
    const replacement = opensSentence ? capitalize(phrased) : phrased;
    return { start, end, found: phrase.replace(/\s+/g, ' ') + suffix, plain, replacement };
  });
}

/** Of a string, a parameter or a form field, "a JSON object" says what a client has to encode. */
function describesStructure(schema: ApiNode): boolean {
  const type = [withoutNull(schema), ...peersOf(schema)].map(typeOf).find(isString) ?? 'object';
  const mediaTypes = mediaTypesOf(rootSchemaOf(schema));
  const isEncoded =
    mediaTypes.some((name) => /form/i.test(name)) || parameterAround(schema) !== undefined;
  return (type === 'object' || type === 'array') && !isEncoded && !wordsOf(schema).includes('json');
}

export function noImplementationTerm(schema: ApiNode, options: WordingOptions): Findings {
  const text = textOf(schema.data.description);
  const terms = termsIn(text, options);
  const [first] = terms;
  if (!first || ON_THE_WIRE.test(text) || !describesStructure(schema)) return undefined;
  return atKeyword(schema, 'description', () => {
    const value = terms.reduceRight(
      (rest, { start, end, replacement }) => rest.slice(0, start) + replacement + rest.slice(end),
      text,
    );
    return {
      message: `Write ${quote(first.plain)} for ${quote(first.found)} in the description of ${describedLabel(schema)}: that is an implementation detail.`,
      fix: {
        level: 'safe',
        edits: [{ kind: 'set', place: below(schema.place, 'description'), value }],
      },
    };
  });
}
