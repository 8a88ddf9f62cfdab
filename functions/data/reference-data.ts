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

/** What ends the names of the properties in a member of a plain code list. */
export const CODE_LABELS = set(
  'code id key value type slug name label title description displayname',
);

/** These are as often a tenant's own resources, unless each is only a code with a label. */
export const OFTEN_CONFIGURED = set('types categories');
