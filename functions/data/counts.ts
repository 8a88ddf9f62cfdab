// The words by which a name or a description shows a whole number.

import { set } from './notation.js';

export const WHOLE_NOUNS = set('count status page year id');

export const OPENS_AS_COUNT = /^(?:the )?(?:total )?(?:number|count) of\b/;

/** A number of these, or one worked out like this, may have a fraction. */
export const MAY_BE_FRACTION =
  /\b(?:average|avg|mean|per|\w*seconds|minutes|hours|days|shares|units|credits|points|miles|\w*met(?:er|re)s|\w*bytes)\b/;
