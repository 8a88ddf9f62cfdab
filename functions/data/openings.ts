// The words that all recognizers need in reading a description, an example or a name.

import { set } from './notation.js';

/** Labels that stand before the first real sentence: `Output only.`, `[Required]`. */
export const LABELS = set(`
  optional required mandatory conditional deprecated immutable readonly read write output input only beta
`);

/** These lead up to the subject: `This field specifies the ...`. */
export const LEAD_INS = set(`
  the a an this it its your field property attribute parameter element is specifies specify indicates
  contains represents defines gives provides holds shows returns gets sets set enter optional required
`);

/** The subject ends before one of these. */
export const AFTER_SUBJECT = set(`
  of for in by per to with without from on at as since until till before after via within between into
  over under during through upon about against including excluding incl excl
  the a an this these that which who whose when where whether if how what why you we it they
  is are was were be been has have had will would can could may must should shall does do
  used using associated sent paid held given shown taken made due left already
`);

/** The subject comes after this: "A string containing the ...". */
export const NAMES_ITS_TYPE =
  /^(?:an? |the )?(?:string|integer|number) (?:containing|representing|specifying|that (?:contains|represents|specifies)) /;

export const FINITE_VERB = /^(?:is|are|has|have|will|can|may|must|should|does|do)\b/;

/** What generators and authors write where an example belongs. */
export const FILLER = /^(?:\s*|(?:an? |some |sample )?string(?: value)?|null|example|[<{].*[>}])$/i;

/** How ISO 20022 ends the name of an amount, a date and a date-time. */
export const SHORTHAND_NOUNS = set('amt dt tm dttm');
