// How to tell that a string has a standard format, such as that of a URI.

import { set } from './notation.js';

export interface FormatName {
  readonly format: string;
  /** Completes "it is ...". */
  readonly noun: string;
  /** Tests the words of a name, or of a description's subject, up to the head noun. */
  readonly name: RegExp;
  /** Examples that never look like this show that the field is something else. */
  readonly value: RegExp;
  /** Examples that all look like this show the format, whatever the name. */
  readonly sureValue?: RegExp;
  /** In the name or the description's first sentence, this gives the name another sense. */
  readonly otherSense?: RegExp;
  /** Anywhere in the first lines of a description, this says the format outright. */
  readonly statement?: RegExp;
  /** The name alone is not enough. */
  readonly needsExample?: boolean;
}

/** A range of addresses, or an address of either version. */
const NOT_ONE_KIND_OF_ADDRESS = /\b(?:cidr|ranges?|blocks?|prefix|subnet|mask|or)\b|v ?4\b.*v ?6\b/;

/** The `format` of an address whose version is not known. */
export const EITHER_IP = 'ipv4 or ipv6';

/** The first that matches counts. */
export const FORMAT_NAMES: readonly FormatName[] = [
  {
    format: 'email',
    noun: 'an email address',
    name: /\b(?:e ?mail(?: ?(?:address|add?r))?)$/,
    value: /^[^\s,;]+@[^\s,;]+$/,
    otherSense: /\b(?:html|template|subject|body|content|user ?name)\b/,
  },
  {
    format: 'uri-template',
    noun: 'a URI template',
    name: /\b(?:ur[il]|href) template$/,
    value: /(?<![{$])\{\w/,
    otherSense: /\{\{|\$\{/,
  },
  {
    format: 'uri',
    noun: 'a URI',
    name: /(?:\b(?:uri|href|(?:perma|hyper|deep)?link|web ?(?:site|address)|home ?page|(?:authorization|token|revocation|introspection|user ?info|end session) endpoint)|(?<!\b[cfh])url)$/,
    value: /^(?:[a-z][\w+.-]*:|\/|www\.)/i,
    sureValue: /^https?:\/\/\S+$/,
    statement:
      /(?:^|\. )(?:(?:it|this) )?(?:must|should) be an? (?:(?:valid|absolute|public|https?) ){0,3}ur[il](?:\.|$)|(?:^|, )(?:the |an? )?(?:link|url) to the (?:next|previous|first|last) page\b/,
    otherSense:
      /\b(?:slug|ur[il].(?:safe|friendly|encoded)|base.?64|(?:host|domain) ?name|(?:part|portion|segment) of (?:the |an? )?ur[il]|ur[il] path)\b/,
  },
  {
    format: 'hostname',
    noun: 'a host name',
    name: /\b(?:host ?name|fqdn|(?:smtp|imap|mail) host|(?:dns|domain) name)$/,
    value: /^[\w.-]+$/,
    otherSense: /\b(?:ip|port|url|subdomain|wildcard|active directory|windows)\b/,
  },
  {
    format: 'hostname',
    noun: 'a host name',
    name: /\b(?:host|domain)$/,
    value: /^(?:[\da-z-]+\.)+[a-z]{2,}$/,
    otherSense: /\b(?:ip|port|url)\b/,
    needsExample: true,
  },
  {
    format: 'ipv4',
    noun: 'an IPv4 address',
    name: /\bip ?v ?4(?: address)?$/,
    value: /^[\d.]+$/,
    otherSense: NOT_ONE_KIND_OF_ADDRESS,
  },
  {
    format: 'ipv6',
    noun: 'an IPv6 address',
    name: /\bip ?v ?6(?: address)?$/,
    value: /^[\da-f:.]+$/i,
    otherSense: NOT_ONE_KIND_OF_ADDRESS,
  },
  {
    format: EITHER_IP,
    noun: 'an IP address',
    name: /\bip(?: ?addr(?:ess)?)?$/,
    value: /^(?:\d+(?:\.\d+){3}|[\da-f]*:[\da-f]*:[\da-f:.]*)$/i,
    otherSense:
      /\b(?:cidr|ranges?|blocks?|prefix|subnet|mask|(?:ip|address)\W* or|or (?:an? |the )?ip|port|id|name)\b|v ?4\b.*v ?6\b/,
  },
  {
    format: 'gtin-13',
    noun: 'a trade item number',
    name: /\b(?:gtin|ean)(?: ?13| code| number)?$/,
    value: /^\d{13}$/,
    otherSense: /\b(?:8|12|14|upc|isbn)\b/,
  },
  {
    format: 'password',
    noun: 'a password',
    name: /\b(?:password|passphrase|client secret)$/,
    value: /^(?!true$|false$|https?:)./,
    otherSense: /\b(?:link|url|hash)\b/,
  },
  {
    format: 'regex',
    noun: 'a regular expression',
    name: /\b(?:reg ?exp?|regular expression)$/,
    value: /./,
    otherSense: /\b(?:re2|pcre|posix|java|python|perl|golang)\b/,
  },
  {
    format: 'json-pointer',
    noun: 'a JSON pointer',
    name: /\bjson pointer(?: value)?$/,
    value: /^\//,
    statement: /\b(?:uses|using|in) json.pointer (?:notation|syntax|format)/,
  },
  {
    format: 'iri',
    noun: 'an IRI',
    name: /^iri$|\binternationali[sz]ed resource identifier$/,
    value: /:/,
  },
];

/** These name a URI only if the values or the description agree: a link may be a relation. */
export const WEAK_NOUNS = set('link links');

/** After one of them, this says that it leads somewhere. */
export const LEADS_SOMEWHERE =
  /^(?:to|where|from which|(?:that can be )?used to (?:fetch|get|retrieve|download|access)|for the (?:next|previous|first|last))\b/;

/** In a name, these make the value a choice, or something made from what it is named for. */
export const NOT_THE_VALUE = set(`
  or hashed encrypted masked obfuscated sha md encoded partial
`);

/** A name with such a head noun overrules a description that opens with "Email" or "URL". */
export const DERIVED_NOUNS = set('hash digest checksum signature type status count flag');

/** First in a name, these make it a flag. */
export const FLAG_VERBS = set(
  'is has no send show hide include exclude use enable disable allow require',
);

/** Fields with these head nouns take any text, whatever one example looks like. */
export const FREE_TEXT_NOUNS = set(`
  value name username login user id identifier key text message content body data description
  title label comment note query q search filter term input string subject target destination
  recipient address account prefix pattern scope origin domain host path
`);

/** A list in one string, or a search term, need not be one valid value. */
export const LIST_OR_SEARCH =
  /\b(?:(?:comma|space|semi-?colon|pipe).(?:sep[ae]rated|delimited)|(?:sep[ae]rated|delimited) (?:by|with)|wildcards?|partial match|substring|like'? search)/i;

/** In the first sentence, these say the same, or that the value may be something else. */
export const NOT_ONE_VALUE =
  /\b(?:(?<!\b(?:in|from|see|to) (?:the|a) )list of|partial(?:ly)?|string matching|masked|obfuscated|hashed|encrypted|whether)\b|\bor (?:an? |the )?(?:ur[il]|link|e-?mail)|\b(?:ur[il]s?|e-?mail(?: address)?)(?:, \w+)?,? or (?!null)/;

/** A list named for a field may be of the errors in that field. */
export const OF_ERRORS = /\berror messages\b|\berrors$/;

/** The items that a description opens with: the "image urls" of "A list of image URLs to show". */
export const LIST_OF =
  /^(?:an? |the )?(?:list|array|set) of ((?:(?!(?:to|for|that|of|with|and|or) )\w+ ){0,3}?\w+(?: addresses)?)(?=$| (?:to|for|that|of|\w+ed)\b)/;

/** After a verb of sending, a name goes on to the address: `forwardToEmail`. */
export const SENDS_TO =
  /\b(?:send|sent|reply|forward|transfer|redirect|return|bill|ship|deliver|pay) (?:to|from) /;

/** The description calls a URI relative, or shows one that starts with a slash. */
export const SAYS_RELATIVE = /\brelative\b|\b(?:format|example|e\.g\.|like):? \/[\w{]/;
