import { BRITISH_WORDS, ISE_WORD, IZE_STEMS, OR_STEMS, OUR_WORD } from '../data/spelling.js';
import { ownValue, textOf } from '../model/json.js';
import { plural, singular } from './plural.js';

/** The American form of a lower-case word, if the word is British. */
export function americanFormOf(word: string): string | undefined {
  const [, prefix = '', stem = '', ending = ''] = ISE_WORD.exec(word) ?? [];
  if (IZE_STEMS.has(stem) || IZE_STEMS.has(prefix + stem)) return `${prefix}${stem}iz${ending}`;
  const [, root = '', suffix = ''] = OUR_WORD.exec(word) ?? [];
  if (OR_STEMS.has(root)) return `${root}or${suffix}`;

  const one = singular(word);
  const american = textOf(ownValue(BRITISH_WORDS, one));
  if (american === '') return undefined;
  return one === word ? american : plural(american);
}
