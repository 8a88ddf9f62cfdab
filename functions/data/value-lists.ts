// How a description lists the values of a field, and which values a standard fixes.

import { set } from './notation.js';

/** Any description that lists values has one of these between them. It spares reading the others. */
export const BETWEEN_VALUES = /[,;|/\n]| or | and |<li|<br| [-*] |[`"'] [`"']/;

/** These say outright that values follow. */
export const NAMES_VALUES =
  /\b(?:^(?=\w+\|\w+\|)|(?:possible|allowed|allowable|valid|accepted|acceptable|supported|permitted|permissible|available|legal|expected) +(?:(?:\w+ )?(?:values?|options|choices|types|modes|states|statuses|codes|methods|levels|enum\w*)|(?!char\w*s|formats|products|versions|parameters|tags|filters|operators|variables|placeholders)[a-z]+s(?= are\b|:))(?: (?:for|to) [\w `]{1,30}?(?= are|:))?(?: (?:currently )?(?:are|includes?|is)(?: (?:\w+ below|as follows|the following))?)?|(?:values|options|choices)(?: (?:available|allowed|supported|accepted))?(?: are(?: allowed| supported| possible| accepted)?| can be|(?=:| [`"]))|(?:enum|list of)(?=:)|values?(?= ?=)|(?:one|1|any|(?:one|zero) or more) of(?: of)?(?: (?:the following|these)(?: \w+(?=:|\n)| values)?)?|the following (?:values|strings)|(?:choose|select) (?:from|between))\b(?: either\b)?(?: \([^()]*\)(?=:))?(?:`:|:`(?=\s)| ?[:=]|[-,](?=\s)|\.(?= *\n))?/gi;

/** After these, and at the very start, words may be values or prose. */
export const MAY_INTRODUCE_VALUES =
  /\b(?:either(?: be)?|(?:can|could|may|must|should|will) (?:only )?be(?: set to)?|(?<!that |which )(?:accepts|supports)|(?:we|only) (?:support|accept|allow)s?|among|set to|you can (?:use|pass|specify)|(?:group|sort|order)(?:ed)? by(?= [`"']))\b:?|[:;(]| --? |\.\s|^/gi;

/** A word that is no prose: `BOOKED`, `30`, `fixed_price`, `dateCreated`. */
export const CODE_LIKE = /^(?:[A-Z\d][A-Z\d_.-]*|\w+_\w+|[A-Za-z][a-z]+[A-Z][a-z]\w*)$/;

/** A value without quotes: a word, or a few with capitals. */
export const BARE_VALUE =
  /((?!(?:or|and|etc|e\.g|i\.e)\b)(?:(?![A-Z][a-z]+ [A-Z_]{2})[A-Z]\w+(?: (?!OR\b|AND\b)[A-Z]\w+){1,2}\b|(?:(?:application|text|image)\/)?\w+(?:[-.+]\w+)*))/;

/** What a value means, up to the next one: "`asc` for rising order, or `desc`", "O=Open, F=Filled". */
export const MEANING =
  /^(?: ?=|:| -| (?:for|to|if|when|means)\b)[^`"'.\n]{1,80}?(?=(?:[,;]|,? or|,? and) (?:[`"']|\w+ ?=|[A-Z\d_]+(?::| - | (?:for|if|when|means) )))/;
export const SEPARATOR =
  /^\s*(?:[,|/，]\s*(?:(?:or|and)\s+)?|(?:or|and|&)\s+|; (?=\w+ ?=|[A-Z]\w+(?:;|\.?\s*$)))/;

/** Earlier in the sentence, these show that a list is another field's, or only a sample. */
export const CONDITION_OR_SAMPLE =
  /^\s*(?:for|(?:if|when) [^,]* is|in case)\b(?![^]*\b(?:valid|allowed) (?:values|options))|\n *[-*] [^\n]*$|\bfor (?:instance|example);\s*$|\b(?:flavou?rs|kinds|sorts|types) of \w+ found (?:here|in)\b|\b(?<!(?:indicates|specifies|determines|shows) )(?:if|when|unless)\b[^,;)]*$|\b(?:some|examples?|e\.?g|ex|i\.?e|such as|like|common(?:ly)?|popular|standard(?= values)|suggested|recommended|reserved|special|letter abbreviation|(?:internal|built-in) \w+s(?= \w+_)|typical(?:ly)?|usually|likely|including|instance|also|custom|followed by|(?:conjunction|together|along) with|except|not|cannot|defaults?|format(?:ted)? as|format (?:should|must|is))\b[^,;]*,?\s*$/i;

/** Unless words such as "possible values" go before it, this leads to a sample. */
export const INCLUDES = /\bincludes?\W*$/i;

/** As in "one of the following (green is the default):". */
export const NOTE_ON_DEFAULT = /\([^()]*default[^()]*\)/;

/** Right after a list, these show that it goes on, or is the subject of its sentence. */
export const LIST_GOES_ON =
  /^\W{0,3}(?:\.\.|…)|^[^.\n]*(?:\betc|, or (?:the|an?|any))\b|^-|^\) from\b|^ (?:\w{1,3} )?[`"']\w|^ (?:is|are|has|have|must|should|fields?|parameters?|propert\w+|attributes?)\b/i;

/** In the rest of that sentence or in the next. */
export const LEAVES_LIST_OPEN =
  /\b(?:(?:may|can) also|(?:full|complete) list|not (?:an? )?(?:exhaustive|complete)|(?:other|more|new|additional|custom) (?:values|types|options)|any other|(?:treat|handle|ignore) (?:an |any )?un(?:recogni[sz]ed|known) values?|in the future|(?:can|may|subject to) (?:evolve|change)|for example)\b/i;

/** One string then contains several of the values, so that it takes an array to declare them. */
export const SEVERAL_VALUES =
  /\b(?:commas?|separat(?:e|ed|ing|or)|delimited|(?:one|zero) or more|(?:multiple|several) (?:values|\w+s (?:can|may|by))|combination of)\b|^[^.]*(?:\(s\)|\b(?:multiple|several)\b)|^(?:csv\b|(?:an? |the )?list of(?! (?:possible|allowed|valid|supported|accepted)))/i;

/** The values are then only parts of what is sent, or a few of all that it may be. */
export const TAKES_MORE =
  /`<\w+>|"\w+ (?:asc|desc)\b|\b(?:custom \w+ (?:are|can|may)|free.?form|^(?:\w+ ){0,2}search (?:query|string|expression)|\w+:(?:direction|order|asc|desc)|field_?name\w* (?:asc|desc)|in the form(?:at)?:? \w+[,:=]\w+|filter \w+ based on (?:\w+ )?(?:attributes|fields)|number of expressions|filter expressions?|format: `\w+[.:,]\w+|odata (?:filter|expression)|non.?exhaustive|not a closed|p\. ?e[jx]|z\. ?b|por e[jx]emplo|par exemple|zum beispiel|ad esempio|bijv\w*|any (?:number|string|text)|prefix(?:ed|ing)?|suffix|(?:ap|pre)pend(?:ed|ing)?|and an? (?:set|list) of)\b/i;

/** A list of integers is then of bits, or applies only in some case. */
export const NOT_THE_INTEGERS = /\b(?:sum of|bit(?:s|.?mask|.?field|wise)?|conditions?|if|when)\b/i;

/** Head nouns of fields that take one of a few values. */
export const CATEGORY_NOUNS = set(`
  type kind status state mode method category level role direction side gender sex frequency interval
  granularity action result outcome priority severity visibility strategy channel tier unit order
  format environment scheme protocol operator orientation alignment
  class classification indicator flag stage phase source reason period plan policy scope sort
  option preference decision verdict resolution disposition condition rating grade cycle cadence basis
  operation op algorithm encoding theme layout style position placement variant behavior behaviour
  permission access privacy ownership relationship origin platform network brand rail risk health
`);

/** Unquoted, these say what sort of value it is. */
export const NOT_LITERALS = set(`
  id uuid name url uri path string number integer empty blank omitted positive negative absolute
  relative uppercase lowercase letters numbers digits otherwise abbreviation ignored unused
`);

/**
 * Values that an outside standard fixes, and that mean nothing once respelled: media types, time
 * zones, URIs, day counts, versions and message names such as `pacs.008`, and OAuth's grant types.
 */
export const STANDARD_VALUE =
  /^(?:application|audio|font|image|message|model|multipart|text|video|Africa|America|Antarctica|Arctic|Asia|Atlantic|Australia|Brazil|Canada|Chile|Etc|Europe|Indian|Mexico|Pacific|US|ACT|Act|ACTUAL|Actual)\/|^urn:|^UK\.OBIE\.|:\/\/|\d[./:]|[./:]\d|^(?:authorization_code|client_credentials|refresh_token|id_token|invalid_grant|unsupported_grant_type|client_secret_\w+|private_key_jwt|tls_client_auth)$/;

/** Algorithms, curves, encodings, protocols and processors, whose digits are part of their names. */
export const TECHNICAL_NAME =
  /^(?:(?:hmac-?)?(?:sha|md|ripemd|keccak|blake|crc)|aes|rsa|[hrep]s(?=256|384|512)|a(?=128|192|256)|ed(?=25519|448)|x(?=25519|448|509|86|64)|p-?(?=256|384|521)|secp|pkcs|pbkdf|argon|chacha|base(?=16|32|58|64)|utf|iso-?(?=8859)|ipv|tlsv?|sslv?|http|socks|oauth|saml|fido|erc|bip|eip|mp(?=[34]$)|h(?=26[345])|arm(?=64)|amd(?=64)|u?int(?=8|16|32|64)|float(?=16|32|64))-?\d|^3des$/i;

/** Long lists that stay as they are or change only with a schema, by a word of their name or by a value that only they have. */
export const SETTLED_LISTS = set(
  'state states province provinces language languages locale fields select expand sort',
);
export const SETTLED_VALUE = /^(?:502\b|bad.?gateway$|zh(?:-cn)?$)/i;

/** These two are the whole set, however they are listed. */
export const DIRECTIONS = set('asc desc ascending descending');

/** Several of these in one enum are OAuth's error codes. */
export const OAUTH_ERRORS = set(`
  invalid_request invalid_client invalid_grant invalid_scope invalid_token unauthorized_client access_denied
  unsupported_grant_type unsupported_response_type unsupported_token_type server_error temporarily_unavailable
  insufficient_scope authorization_pending slow_down expired_token login_required consent_required interaction_required
`);

/** A field with such a head noun takes an expression, of which a list gives only the parts. */
export const EXPRESSIONS = set('query q search regex expression');
