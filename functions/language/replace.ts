// Puts other words into a name, in the style of that name.

import { capitalize, spelledWords, splitWords, type Match, type Span } from './words.js';

export function camelCase(words: readonly string[]): string {
  return words.map((word, index) => (index === 0 ? word : capitalize(word))).join('');
}

/** Where each word of a name starts and ends. */
function offsetsOf(name: string): { from: number; to: number }[] {
  let to = 0;
  return spelledWords(name).map((word) => {
    const from = Math.max(to, name.toLowerCase().indexOf(word.toLowerCase(), to));
    to = from + word.length;
    return { from, to };
  });
}

/** The text of a name that a span covers. */
export function textOfSpan(name: string, { start, end }: Span): string {
  const offsets = offsetsOf(name);
  return name.slice(offsets[start]?.from, offsets[end - 1]?.to);
}

/** New words in the style of the name that they go into. */
function inStyleOf(name: string, replaced: string, words: readonly string[]): string {
  const separator = /[a-z\d]([_-])[a-z\d]/i.exec(name)?.[1];
  if (!/[a-z]/.test(name) && separator) return words.join(separator).toUpperCase();
  const isCapital = /^[A-Z]/.test(replaced);
  if (separator) return (isCapital ? words.map(capitalize) : words).join(separator);
  return isCapital ? capitalize(camelCase(words)) : camelCase(words);
}

/** A name with each match replaced, and all else as it was. */
export function replaceWords(name: string, matches: readonly Match[]): string {
  const offsets = offsetsOf(name);
  return matches.reduceRight((result, { start, end, replacement }) => {
    // `bankSortCode` becomes `bankCode`, not `bankBankCode`.
    const repeats = splitWords(name)[start - 1] === splitWords(replacement)[0];
    const from = offsets[repeats ? start - 1 : start]?.from ?? 0;
    const to = offsets[end - 1]?.to ?? 0;
    return (
      result.slice(0, from) +
      inStyleOf(name, name.slice(from, to), splitWords(replacement)) +
      result.slice(to)
    );
  }, name);
}
