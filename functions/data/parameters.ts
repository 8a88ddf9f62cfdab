import { list, set } from './notation.js';

export const PAGING_PARAMETERS = list(`
  limit offset page pageSize pageNumber pageNum pageIndex pageLimit pageOffset perPage itemsPerPage
  resultsPerPage maxResults maxItems maxRecords maxPageSize startIndex skip top take
`);

/** As a string, a paging parameter that ends in one of these is a cursor. */
export const POSITION_WORDS = set('page offset index');

export const CURSOR_WORDS = set('cursor opaque token');

export const SORTING_PARAMETERS = list(
  'sort sortBy sortOrder sortDirection sortDir sortField sortKey orderBy ordering',
);

/** A boolean that starts with one of these is a switch rather than a filter. */
export const SWITCH_WORDS = set(`
  include exclude with without expand show hide force skip ignore allow use dry enable disable keep
  return send validate verify overwrite replace delete remove purge refresh notify wait follow
  resolve suppress omit add create generate fetch load bypass preserve reverse no
`);

/** So is one that has only this name. */
export const SWITCH_NAMES = set(`
  pretty prettyprint verbose debug recursive async cascade ascending descending full detailed
  compact raw strict silent quiet preview envelope count casesensitive
`);

/** A description that opens like this tells what a switch does. */
export const SWITCH_OPENING =
  /^(?:\w+ ){0,3}whether (?:or not )?to\b|^(?:if|when) (?:set|true|enabled)\b|^set (?:\w+ )?to true\b/;

/** Left out, a filter lets both values through, and no default can say that. */
export const FILTER_WORDS = set('is has filter filters filtered only restrict restricts');

/** What applies when such a parameter is left out is set elsewhere, so no one value can be named. */
export const OVERRIDING_WORDS = set('override overrides');

/** These mark a sentence that says what happens without the parameter. */
export const WHEN_LEFT_OUT =
  /\b(?:omit(?:ted|ting)?|le(?:ave|ft) (?:\w+ )?(?:empty|blank|out)|(?:not|n't) (?:specified|provided|set|given|present|supplied|passed)|absent|unset|unspecified|by default|default (?:sort )?order(?:ing)? is|no limit|unlimited)\b/i;

/** In that sentence, a number, a direction or a quoted word is a value that could be the default. */
export const NAMES_A_VALUE = /\d|\b(?:zero|asc(?:ending)?|desc(?:ending)?|first page)\b|[`"]/i;

/** Left out, such a boolean is neither true nor false. */
export const THIRD_STATE =
  /\bfalse\b[^.]{0,200}\.\s+(?:otherwise|if (?:omitted|unset|not \w+))\b[^.]{0,40}\b(?:all|both)\b/i;

/** The default differs from one installation or account to the next. */
export const SAYS_CONFIGURED =
  /\bdefaults?\b[^.\d]{0,50}\b(?:config(?:ured|urable|uration)?|settings?|preferences?)\b/i;
