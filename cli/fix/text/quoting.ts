// Writes scalars so that YAML 1.1 and 1.2 both read them as they are meant.

export type Quote = '' | "'" | '"';

const OTHER_TYPE = [
  /^(?:~|null|true|false|y|n|yes|no|on|off|=|<<|[-+]?\.(?:inf|nan))$/i,
  // Numbers in any base, with underscores, in base 60, and with an exponent.
  /^[-+]?(?:0[xob][\da-f_]+|[\d.][\d_:.]*(?:e[-+]?\d+)?|e[-+]?\d+)$/i,
  /^\d{4}-\d\d?-\d\d?(?:[t ]+\d\d?:\d\d?:\d\d?(?:\.\d*)? *(?:z|[-+]\d\d?(?::\d\d)?)?)?$/i,
];
const BREAKS_PLAIN = /^(?:$|[\s,[\]{}#&*!|>'"%@`]|[-?:](?:\s|$)|---|\.\.\.)|[\s:]$|:\s|\s#/;
const BREAKS_PLAIN_IN_FLOW = /[,[\]{}:?]/;
/** What can only be written as an escape, but for tabs and line feeds. */
const UNPRINTABLE = /(?![\t\n])[\p{Cc}\p{Cs}\u2028\u2029\uFEFF\uFFFE\uFFFF]/gu;

export function isPrintable(text: string): boolean {
  return text.search(UNPRINTABLE) === -1;
}

export function canBePlain(text: string, inFlow: boolean): boolean {
  return (
    !BREAKS_PLAIN.test(text) &&
    !(inFlow && BREAKS_PLAIN_IN_FLOW.test(text)) &&
    !OTHER_TYPE.some((pattern) => pattern.test(text))
  );
}

/** Text as it is written between quotes of this kind. */
export function escapedWithin(text: string, quote: Quote): string {
  if (quote !== '"') return quote === '' ? text : text.replaceAll("'", "''");
  return JSON.stringify(text)
    .slice(1, -1)
    .replace(
      UNPRINTABLE,
      (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
    );
}

export interface Quoting {
  /** For a string that needs no quotes. */
  readonly wanted: Quote;
  /** For one that does. */
  readonly needed: Quote;
  readonly inFlow: boolean;
}

/** A scalar on one line. */
export function scalarText(value: unknown, { wanted, needed, inFlow }: Quoting): string {
  if (typeof value !== 'string') return String(value);
  const needsEscapes = /[\t\n]/.test(value) || !isPrintable(value);
  const quote = needsEscapes ? '"' : wanted || (canBePlain(value, inFlow) ? '' : needed);
  return quote + escapedWithin(value, quote) + quote;
}
