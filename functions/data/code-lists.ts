import {
  COUNTRIES_ALPHA_2,
  COUNTRIES_ALPHA_3,
  COUNTRIES_NUMERIC,
  CURRENCIES,
  CURRENCIES_NUMERIC,
} from './iso-codes.js';
import { replacements } from './notation.js';

/** A standard list of codes, and how to recognize a field that should use it. */
export interface CodeList {
  readonly standard: string;
  /** The word that names such a field, in the singular and the plural. */
  readonly noun: string;
  readonly plural: string;
  readonly example: string;
  readonly shortestCode: number;
  readonly codes: readonly ReadonlySet<string>[];
  /** The codes that the standard leaves to its users. */
  readonly userAssigned?: RegExp;
  readonly has: (code: string) => boolean;
  /** Common wrong values, in upper case and without spaces, each with its code. */
  readonly corrections: Readonly<Record<string, string>>;
  /** In a name or a description, this shows that the field holds something else. */
  readonly otherSense: RegExp;
  /** Among its values, this shows the same. */
  readonly otherValue: RegExp;
}

/** The standard leaves these codes to its users; `XK` for Kosovo is the best known. */
const USER_ASSIGNED_COUNTRY = /^(?:AA|Q[M-Z]|X[A-Z]|ZZ)[A-Z]?$/;

export const COUNTRY_CODES: CodeList = {
  standard: 'ISO 3166-1',
  noun: 'country',
  plural: 'countries',
  example: 'GB',
  shortestCode: 2,
  codes: [COUNTRIES_ALPHA_2, COUNTRIES_ALPHA_3, COUNTRIES_NUMERIC],
  userAssigned: USER_ASSIGNED_COUNTRY,
  has: (code) =>
    COUNTRIES_ALPHA_2.has(code) ||
    COUNTRIES_ALPHA_3.has(code) ||
    COUNTRIES_NUMERIC.has(code) ||
    USER_ASSIGNED_COUNTRY.test(code),
  corrections: replacements(`
    UK,UNITEDKINGDOM,GREATBRITAIN,ENGLAND=GB UNITEDSTATES,UNITEDSTATESOFAMERICA,U.S.,U.S.A.=US EL,GREECE=GR
    GER,GERMANY,DEUTSCHLAND=DE FRANCE=FR SPAIN=ES ITALY=IT NETHERLANDS=NL BELGIUM=BE SWITZERLAND=CH
    IRELAND=IE SWEDEN=SE CANADA=CA AUSTRALIA=AU NEWZEALAND=NZ INDIA=IN JAPAN=JP CHINA=CN BRAZIL=BR UAE=AE
  `),
  otherSense:
    /\b(?:calling|dial(?:l?ing)?|e\.?164|mcc|mobile country|(?:tele)?phone (?:number'?s? )?country|country (?:tele)?phone|fips|whether)\b/i,
  otherValue: /^(?:[YN]|\+\d+|\d{1,2}|00\d\d)$/,
};

export const CURRENCY_CODES: CodeList = {
  standard: 'ISO 4217',
  noun: 'currency',
  plural: 'currencies',
  example: 'EUR',
  shortestCode: 3,
  codes: [CURRENCIES, CURRENCIES_NUMERIC],
  has: (code) => CURRENCIES.has(code) || CURRENCIES_NUMERIC.has(code),
  corrections: replacements(`
    EURO,EUROS,\u20AC,HRK,BGN,LTL,LVL,EEK,DEM,FRF=EUR $,US$,DOLLAR,DOLLARS,USDOLLAR=USD \u00A3,UKP,STG,STERLING=GBP
    RMB,CNH=CNY YEN=JPY NIS=ILS NTD=TWD RUR=RUB TRL=TRY BYR=BYN VEF=VES MRO=MRU STD=STN SLL=SLE ZMK=ZMW
    ZWL,ZWD=ZWG ANG=XCG
  `),
  otherSense: /\b(?:crypto\w*|unofficial|virtual|digital|token|whether)\b/i,
  otherValue: /^(?:btc|xbt|eth|ltc|xrp|trx|bnb|bch|doge|usd[tc]\w*|bitcoin|ethereum)$/i,
};

/** What is needed to tell that a field holds a code. */
export type CodeSubject = Pick<CodeList, 'noun' | 'plural' | 'otherSense'>;
