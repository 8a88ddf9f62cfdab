// The codes of the standard lists, such as ISO 4217.

import { COUNTRY_CORRECTIONS, CURRENCY_CORRECTIONS } from '../data/code-lists.js';
import { COUNTRY, CURRENCY, type CodeSubject } from '../data/codes.js';
import {
  COUNTRIES_ALPHA_2,
  COUNTRIES_ALPHA_3,
  COUNTRIES_NUMERIC,
  CURRENCIES,
  CURRENCIES_NUMERIC,
} from '../data/iso-codes.js';
import { ownValue, textOf } from '../model/json.js';

export interface CodeList extends CodeSubject {
  readonly standard: string;
  readonly example: string;
  readonly shortestCode: number;
  readonly has: (code: string) => boolean;
  readonly corrections: Readonly<Record<string, string>>;
}

/** What the standard leaves to its users (`XK`, Kosovo), or reserves for a territory (`AC`, Ascension). */
const RESERVED_COUNTRY = /^(?:(?:AA|Q[M-Z]|X[A-Z]|ZZ)[A-Z]?|AC|CP|CQ|DG|EA|IC|TA)$/;

export const COUNTRY_CODES: CodeList = {
  ...COUNTRY,
  standard: 'ISO 3166-1',
  example: 'GB',
  shortestCode: 2,
  has: (code) =>
    [COUNTRIES_ALPHA_2, COUNTRIES_ALPHA_3, COUNTRIES_NUMERIC].some((codes) => codes.has(code)) ||
    RESERVED_COUNTRY.test(code),
  corrections: COUNTRY_CORRECTIONS,
};

export const CURRENCY_CODES: CodeList = {
  ...CURRENCY,
  standard: 'ISO 4217',
  example: 'EUR',
  shortestCode: 3,
  has: (code) => CURRENCIES.has(code) || CURRENCIES_NUMERIC.has(code),
  corrections: CURRENCY_CORRECTIONS,
};

/** The code that a wrong value stands for, if that is plain: `GB` for `gb` and for `UK`. */
export function codeMeantBy(list: CodeList, text: string): string | undefined {
  const upper = text.toUpperCase().replace(/[\s"']/g, '');
  return list.has(upper) ? upper : textOf(ownValue(list.corrections, upper)) || undefined;
}
