import { list, set } from './notation.js';

/** What ends the name of a code list. */
export const CODE_LIST_NAMES = list(`
  countries currencies languages locales timeZones nationalities continents genders salutations
  industries genres types reasons countryCodes currencyCodes languageCodes errorCodes statusCodes
  reasonCodes codeLists unitsOfMeasure categories
`);

/** With one of these in its path, a list contains figures, matches or someone's own choice. */
export const NOT_CODE_LIST_WORDS = list(`
  me my mine user users account profile stats statistics report reports analytics metrics insights usage top
  popular search autocomplete by rates custom scim settings config configuration preferences allowed enabled
`);

/** Segments under which an API keeps its code lists, without case and separators. */
export const REFERENCE_DATA_SEGMENTS = set('referencedata refdata codelist codelists');

/** A member with one of these in a property's name is a product, a figure or someone's record. */
export const LIVE_DATA_WORDS = set(`
  price prices cost count total volume balance archived owner created updated modified org organization tenant
`);

/** In the summary of an operation, these make the list the caller's own. */
export const CALLER_WORDS = set('you your');

/** What stands beside `code` in a member of a code list. */
export const CODE_LABELS = set('name label title description displayname');
