// The standard lists of countries and currencies.

import type { CodeNoun } from './codes.js';
import {
  COUNTRIES_ALPHA_2,
  COUNTRIES_ALPHA_3,
  COUNTRIES_NUMERIC,
  CURRENCIES,
  CURRENCIES_NUMERIC,
} from './iso-codes.js';
import { replacements } from './notation.js';

export interface CodeList {
  readonly standard: string;
  readonly noun: CodeNoun;
  readonly plural: string;
  readonly example: string;
  readonly shortestCode: number;
  readonly codes: readonly ReadonlySet<string>[];
  /** The codes that the standard leaves to its users, such as `XK` for Kosovo. */
  readonly userAssigned?: RegExp;
  /** Common wrong values, in upper case and without spaces, each with its code. */
  readonly corrections: Readonly<Record<string, string>>;
}

export const COUNTRY_CODES: CodeList = {
  standard: 'ISO 3166-1',
  noun: 'country',
  plural: 'countries',
  example: 'GB',
  shortestCode: 2,
  codes: [COUNTRIES_ALPHA_2, COUNTRIES_ALPHA_3, COUNTRIES_NUMERIC],
  userAssigned: /^(?:AA|Q[M-Z]|X[A-Z]|ZZ)[A-Z]?$/,
  corrections: replacements(`
    UK,UNITEDKINGDOM,GREATBRITAIN,ENGLAND=GB UNITEDSTATES,UNITEDSTATESOFAMERICA,U.S.,U.S.A.=US EL,GREECE=GR
    GER,GERMANY,DEUTSCHLAND=DE FRANCE=FR SPAIN=ES ITALY=IT NETHERLANDS=NL BELGIUM=BE SWITZERLAND=CH
    IRELAND=IE SWEDEN=SE CANADA=CA AUSTRALIA=AU NEWZEALAND=NZ INDIA=IN JAPAN=JP CHINA=CN BRAZIL=BR UAE=AE
  `),
};

export const CURRENCY_CODES: CodeList = {
  standard: 'ISO 4217',
  noun: 'currency',
  plural: 'currencies',
  example: 'EUR',
  shortestCode: 3,
  codes: [CURRENCIES, CURRENCIES_NUMERIC],
  corrections: replacements(`
    EURO,EUROS,\u20AC,HRK,BGN,LTL,LVL,EEK,DEM,FRF=EUR $,US$,DOLLAR,DOLLARS,USDOLLAR=USD \u00A3,UKP,STG,STERLING=GBP
    RMB=CNY YEN=JPY NIS=ILS NTD=TWD RUR=RUB TRL=TRY BYR=BYN VEF=VES MRO=MRU STD=STN SLL=SLE ZMK=ZMW
    ZWL,ZWD=ZWG ANG=XCG CUC=CUP
  `),
};
