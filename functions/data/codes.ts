// How to tell that a value is a country, a currency or a language.

import { COUNTRIES_ALPHA_2, CURRENCIES } from './iso-codes.js';
import { groups, set } from './notation.js';

/** What a rule is told of the fields that it looks for. Users may give their own. */
export interface CodeSubject {
  readonly noun: string;
  readonly plural: string;
  /** In the name or the description's first sentence, this gives the noun another sense. */
  readonly otherSense: RegExp;
  /** So does a value like this. */
  readonly otherValue?: RegExp;
  /** And so do values of which none is like this. */
  readonly value?: RegExp;
}

/** How a noun is recognized. Its tests of values apply where the subject has none. */
export interface CodeKind extends Pick<CodeSubject, 'noun' | 'otherValue' | 'value'> {
  /** What a name or a description calls it. */
  readonly nouns: ReadonlySet<string>;
  /** Its standard, in a format or in a sentence. */
  readonly standard: RegExp;
  /** An enum of several of these and nothing else is of this kind, whatever its name. */
  readonly codes?: ReadonlySet<string>;
}

export const COUNTRY: CodeSubject = {
  noun: 'country',
  plural: 'countries',
  otherSense:
    /\b(?:calling|dial(?:l?ing)?|e\.?164|mcc|mobile country|fips|prefix|continents?)\b|\b(?:region|state|province|subdivision) (?:within|in|of) (?:the|a) country|^[\w ]*\b(?:postal|post|zip) code\.|^(?:region|state|province)\..*\b3166 region|3166[ -]3\b(?![ -](?:letter|char|digit))/,
};

export const CURRENCY: CodeSubject = {
  noun: 'currency',
  plural: 'currencies',
  otherSense:
    /\b(?:crypto\w*|stablecoins?|blockchain|on-?chain|(?:unofficial|virtual|digital|game|non-iso) currenc\w+|(?:coin|token|asset) or|or (?:coin|token|asset)|ticker)\b/,
};

export const LANGUAGE: CodeSubject = {
  noun: 'language',
  plural: 'languages',
  otherSense:
    /\b(?:programming|source code|script(?:s|ing)?|sdk|library|highlight\w*|(?:query|code|coding|sign|expression|template) language|markup|python|java(?:script)?|sql|runtime|repo|repository|snippet|framework|compiler?|rural|urban)\b/,
};

export const CODE_KINDS: readonly CodeKind[] = [
  {
    noun: 'country',
    nouns: set('country countries countrycode ctry nationality nationalities citizenship'),
    standard: /\biso[ _/-]{0,2}3166(?![ -]?[23]\b(?![ -](?:letter|char|digit)))/,
    codes: COUNTRIES_ALPHA_2,
    otherValue:
      /^(?:[YN]|true|false|\+\d+|\d{1,2}|00\d\d|[a-zA-Z]{2}[-_][A-Z]{2}|(?=\D*\d)[\w+/=]{32,})$/,
  },
  {
    noun: 'currency',
    nouns: set('currency currencies currencycode ccy'),
    standard: /\biso[ _/-]{0,2}4217/,
    codes: CURRENCIES,
    otherValue:
      /^(?:[YN]|true|false|-?\d+\.\d+|[a-z]{3}[/_-][a-z]{3,4}|(?:w|t|x{1,2})?(?:btc|xbt|eth|ltc|xrp|xlm)|trx|bnb|bch|bsv|etc|eos|ada|sol|dot|uni|dai|ton|xmr|zec|xtz|doge|dash|link|atom|algo|avax|shib|matic|sats?|g?wei|[bgt]usd|usd[cdpt]\w*|eur[cst]|bitcoin|ethereum)$/i,
    // Any other word is a token's ticker or the money of a game, which has no code.
    value:
      /^\W*(?:[a-z]{1,3}\b|\d)|\p{Sc}|dollar|euro|pound|sterling|franc|yuan|renminbi|rupee|peso|kron|real|rand|ro?uble|lira|zloty|dirham|dinar|shilling/iu,
  },
  {
    noun: 'language',
    nouns: set('language languages languagecode lang langs locale locales'),
    standard: /\b(?:iso[ _/-]{0,2}639|bcp[ -]?47|rfc[ -]?(?:5646|4646|3066))/,
    // Countries whose codes are no language's.
    otherValue: /^(?:us|gb|at|mx)$/i,
    value:
      /^(?:[a-z]{2}(?:$|[-_,])|(?:eng|deu|ger|fra|fre|spa|ita|nld|por|\w+(?:ish|ese|ian)|german|french|dutch|arabic)$)/i,
  },
];

/** Any description of a code has one of these. It spares reading all the others. */
export const CODE_HINT = /countr|currenc|langu|locale|nationalit|3166|4217|639|bcp|rfc/i;

/** These leave a code a code: `countryIsoCode`, `countryAlpha2`, "language tag". */
export const CODE_WORDS = set('code codes cd iso isocode alpha tag tags abbreviation');

/** After the name of a sibling, these name its code. */
export const CODE_ENDINGS = groups(
  'code codes cd iso isocode iso,code code,iso iso,2 iso,3 alpha,2 alpha,3 code,2 code,3 tag abbreviation',
);

/** A `currency` with one of these formats refers to a record, or is a figure in that currency. */
export const FORMATS_OF_NO_CODE = set('uuid uri url date date-time decimal double float');

/** These only say that there are several: `currencyList`. */
export const LIST_WORDS = set('list set');

/** First in a name, these make it a flag or a count. */
export const FLAG_OR_COUNT = set('is has per by num count');

/** A field with such a head noun, in its name or its description, is something else. */
export const NOT_A_CODE = set(`
  amount balance total price cost rate count symbol sign flag indicator precision decimals pair
  url uri date
`);

/** Said often, these show an API that deals in cryptocurrencies. */
export const BLOCKCHAIN_NAME =
  /^(?:btc|eth|usd[tc]|bitcoin|ethereum|blockchains?|coins?|tx_?[hH]ash)$|[a-z](?:Coins?|_coins?)$/;
export const BLOCKCHAIN_TERM =
  /\b(?:btc|xbt|eth|usd[tc]|bitcoin|ethereum|blockchains?|on-?chain|(?:stable)?coins?|cryptocurrenc\w+|(?:main|test)net|smart contract)\b/i;

/** In such an API, these say that a currency is no token. */
export const SAYS_FIAT = /\b(?:fiat|iso|bank)/;

/** Near one of these, a `language` is that of a program. */
export const PROGRAM_WORDS = set(
  'snippet script repo repository forks runtime framework compiler sdk syntax dialect payload',
);

/** A description that opens with one of these is about a name for display. */
export const DISPLAY_NOUNS = set('name names');

/** In a sentence, these make a code one part of a longer value, such as an IBAN. */
export const PART_OF_A_VALUE =
  /\b(?:or|followed|preceded|prefixed|plus|combined|concatenated)\b|\+/;

/** These say that a number is a standard's numeric code, and that a name may be a code too. */
export const SAYS_NUMERIC_CODE = /\b(?:numeric|iso)/;
export const SAYS_CODE = /\b(?:codes?|iso)\b/;

/** A country's code is then of another length than its format has. */
export const SAYS_ALPHA_3 = /\b(?:alpha|iso).?3\b|\b(?:three|3).(?:letter|char|digit)/;

/** These tell a country's code from its calling code. */
export const SAYS_LETTERS = /\b(?:iso|alpha|letters?|characters?)/;

/** Otherwise, the country code of one of these is a calling code. */
export const PHONE_WORDS = set('phone telephone tel mobile cell fax sms msisdn');

/** Near one of these, a country code beside a phone number is still that of a country. */
export const ADDRESS_WORDS = set('address street city postal postcode zip state region name');

/** What generators put where an example belongs, and what filters take for "any". */
export const NO_ATTEMPT_AT_A_CODE =
  /^(?:|string|null|[^\p{L}\p{N}\p{Sc}]*|[<{[^].*|non[-_ ].*|redacted|sample .*|\w*(?:country|currency|language|locale)\w*|all|any|none|other|unknown|default|auto|native|local|global|worldwide|\w*unspecified|.*\b(?:ipsum|dolore?|ut|elit|aliqu\w+|voluptate|nostrud|consequat|officia|tempor)\b.*)$/iu;
