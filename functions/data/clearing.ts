// What a client may want to clear with a PATCH.

import { list } from './notation.js';

/** What ends the name of a free text or a detail that a resource can do without. */
export const OPTIONAL_TEXTS = list(`
  description summary note notes comment comments remark remarks memo purpose instructions
  nickname subtitle caption bio biography tagline middleName suffix department
  fax faxNumber website homepage addressLine2
`);

/** Before the name of a field, one of these names a switch that clears it. */
export const CLEARING_VERBS = list('unset clear remove reset delete has');
