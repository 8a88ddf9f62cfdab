// What a client may want to clear with a PATCH.

import { list } from './notation.js';

/** What ends the name of a free text or a detail that a resource can do without. */
export const OPTIONAL_TEXTS = list(`
  description summary note notes comment comments remark remarks memo purpose instructions
  nickname subtitle caption bio biography tagline middleName suffix department
  fax faxNumber website homepage addressLine2
`);

/** What ends the name of something that a resource always has, or of a value that is no free text. */
export const NEVER_CLEARED = list(`
  name title slug key tag type kind category status state code number version password secret token
  username email phone url uri path host domain date time timestamp at country currency language
  locale timezone zone region city street addressLine1 line1 value content text body query
  class classification mode level tier role method scheme format unit priority source channel
`);

/** Before the name of a field, one of these names a switch that clears it. */
export const CLEARING_VERBS = list('unset clear remove reset delete has');
