/** The valid value that a wrong one stands for. */
export interface Correction {
  readonly value: string;
  /** It surely means the same. Any other correction is a guess. */
  readonly isCertain?: boolean;
  /** It drops or makes up a part of the value, so the format may be what is wrong. */
  readonly isChoice?: boolean;
  /** What the guess takes for granted, for the message. */
  readonly assumption?: string;
}

export interface Format {
  readonly type: 'integer' | 'number' | 'string';
  /** Completes "the value must be ...". */
  readonly noun: string;
  readonly example: string | number;
  /** Tests a value as it is written. Without a test, every value of the type is valid. */
  readonly isValid?: (text: string) => boolean;
  /** What a wrong value may stand for; a text alone is a guess. It is suggested only if it is valid. */
  readonly correct?: (text: string) => Correction | string | undefined;
  /** Another format that a wrong value may call for. It is suggested only if the value has it. */
  readonly alternative?: (text: string) => string | undefined;
  /** Retired names, and those of other tools. Case and punctuation never count. */
  readonly otherNames?: readonly string[];
}

export type Formats = ReadonlyMap<string, Format>;

/** A longer value, such as a data URI, could overflow the stack of a regular expression. */
const MAX_TESTED = 20_000;
const NUMERAL = /^-?\d+(?:\.\d+)?(?:e[+-]?\d+)?$/i;

export function fitsFormat(text: string, format: Format): boolean {
  if (format.type !== 'string' && !NUMERAL.test(text)) return false;
  return text.length > MAX_TESTED || (format.isValid?.(text) ?? true);
}

export function correctionOf(text: string, format: Format): Correction | undefined {
  const meant = format.correct?.(text);
  const correction = typeof meant === 'string' ? { value: meant } : meant;
  return correction && fitsFormat(correction.value, format) ? correction : undefined;
}
