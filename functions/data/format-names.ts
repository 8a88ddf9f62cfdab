// How to tell from its name that a string has a standard format.

import { COUNTRY_CODES, CURRENCY_CODES, type CodeSubject } from './code-lists.js';

export interface FormatName {
  readonly format: string;
  /** Completes "its name says that it is ...". */
  readonly noun: string;
  /** Tests the words that the name is about, with spaces between. */
  readonly name: RegExp;
  /** Examples that never look like this show that the field holds something else. */
  readonly value: RegExp;
  /** So does this, in the name or the description. */
  readonly otherSense?: RegExp;
  /** The name alone is not enough. */
  readonly needsExample?: boolean;
}

/** The first that matches counts. A plural is for an array. */
export const FORMAT_NAMES: readonly FormatName[] = [
  {
    format: 'email',
    noun: 'an email address',
    name: /\be ?mail(?: address)?$/,
    value: /^[^\s,;]+@[^\s,;]+$/,
    otherSense:
      /\b(?:user ?name or|or (?:the )?(?:user ?name|login|phone|id)|html|template|subject|body|whether|name <)/i,
  },
  {
    format: 'uri-template',
    noun: 'a URI template',
    name: /\b(?:ur[il]|href) template$/,
    value: /\{\w/,
    otherSense: /\{\{|\$\{/,
  },
  {
    format: 'uri',
    noun: 'a URI',
    name: /\b(?:ur[il]|href)$/,
    value: /^(?:[a-z][\w+.-]*:|\/|www\.)/i,
    otherSense: /\b(?:slug|url.(?:safe|friendly|encoded)|base.?64|(?:host|domain) ?name)\b/i,
  },
  {
    format: 'uri',
    noun: 'a URI',
    name: /\b(?:link|permalink|web ?site|home ?page|endpoint)$/,
    value: /^https?:\/\//,
    needsExample: true,
  },
  {
    format: 'hostname',
    noun: 'a host name',
    name: /\b(?:host ?name|fqdn)$/,
    value: /^[\w.-]+$/,
    otherSense: /\b(?:ip|port|url)\b/i,
  },
  {
    format: 'ipv4',
    noun: 'an IPv4 address',
    name: /\bip ?v 4(?: address)?$/,
    value: /^[\d.]+$/,
    otherSense: /\b(?:cidr|range|block|prefix|subnet)/i,
  },
  {
    format: 'ipv6',
    noun: 'an IPv6 address',
    name: /\bip ?v 6(?: address)?$/,
    value: /^[\da-f:.]+$/i,
    otherSense: /\b(?:cidr|range|block|prefix|subnet)/i,
  },
  {
    format: 'gtin-13',
    noun: 'a trade item number',
    name: /\b(?:gtin|ean)(?: 13| code| number)?$/,
    value: /^\d{13}$/,
    otherSense: /\b(?:8|12|14|upc|isbn)\b/i,
  },
  {
    format: 'password',
    noun: 'a password',
    name: /\bpassword$/,
    value: /./,
    otherSense: /\b(?:whether|link|url)\b/i,
  },
  {
    format: 'regex',
    noun: 'a regular expression',
    name: /\b(?:reg ?exp?|regular expression)$/,
    value: /./,
    otherSense: /\b(?:re2|pcre|posix|java|python|perl|golang)\b/i,
  },
  { format: 'json-pointer', noun: 'a JSON pointer', name: /\bjson pointer$/, value: /^\// },
];

export interface CodeFormat extends CodeSubject {
  readonly meaning: string;
  /** The formats that pass. The last is the one to suggest for tags such as `en-GB`. */
  readonly formats: readonly string[];
  /** Examples that never look like this show that the field holds something else. */
  readonly value: RegExp;
}

const LANGUAGE = {
  meaning: 'language',
  formats: ['iso-639-1', 'bcp47'],
  value: /^(?:[a-z]{2}(?:[-_]\w+)*|eng|deu|fra|spa|english|german|french|spanish)$/i,
  otherSense:
    /\b(?:programming|source code|script(?:s|ing)?|sdk|highlight\w*|(?:query|code|sign) language|markup|python|java(?:script)?|sql|runtime|repo|repository|snippet|gist|issue|package|dependency|client library|framework|languages? to analy[sz]e|compil\w+|rural|urban)\b/i,
};

export const CODE_FORMATS: readonly CodeFormat[] = [
  { ...COUNTRY_CODES, meaning: 'country', formats: ['iso-3166-alpha-2'], value: /^\p{L}/u },
  {
    ...CURRENCY_CODES,
    meaning: 'currency',
    formats: ['iso-4217'],
    value: /^(?!btc|eth|ltc|sol|usd[ct])\D/i,
  },
  { ...LANGUAGE, noun: 'language', plural: 'languages' },
  { ...LANGUAGE, noun: 'lang', plural: 'langs' },
  { ...LANGUAGE, noun: 'locale', plural: 'locales' },
];
