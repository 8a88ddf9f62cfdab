import { list } from './notation.js';

/** What ends the name of a code list. */
export const CODE_LIST_NAMES = list(`
  countries currencies languages locales timeZones nationalities continents genders salutations
  industries genres types reasons countryCodes currencyCodes languageCodes errorCodes statusCodes
  reasonCodes codeLists unitsOfMeasure categories statuses
`);

/** With one of these in its path, a list holds figures, matches or someone's own choice. */
export const NOT_CODE_LIST_WORDS = list(`
  me my mine user users account profile stats statistics report reports analytics metrics insights usage top
  popular search by rates custom scim
`);
