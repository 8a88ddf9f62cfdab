// What a client may want to clear with a PATCH.

import { list, set } from './notation.js';

/** Free text and contact details, which a resource can do without. */
export const OPTIONAL_TEXTS = set(`
  description summary note notes comment comments remark remarks memo purpose reason instructions
  nickname alias subtitle caption bio biography tagline middle suffix department
  phone telephone mobile fax email website homepage avatar logo
`);

/** Dates that are planned, and may be called off. The date of a birth or an invoice never is. */
export const OPTIONAL_DATES = set(`
  due deadline end ends until expiry expires expiration close closing reminder remind delivery
  scheduled planned expected requested target
`);

/** Before the name of a field, one of these names a switch that clears it. */
export const CLEARING_VERBS = list('unset clear remove reset delete has');
