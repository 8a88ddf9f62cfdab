// The words by which a name or a description shows a whole number, or one with a fraction.

import { set } from './notation.js';

export const WHOLE_NOUNS = set(`
  count status page pages year month id ids port code retries attempts decimals nonce sequence cents results
`);

export const OPENS_AS_COUNT =
  /^(?:the )?(?:total )?(?:number|count) of\b|^(?:the |an? )?(?:integer|whole number)\b|\bminor units?\b|\b(?:limit on the|max(?:imum)?) number of (?:returned )?(?:objects|items|results|records|rows|entries)\b/;

/** A number of these, or one worked out like this, may have a fraction. */
export const MAY_BE_FRACTION =
  /\b(?:average|avg|mean|per|\w*seconds|minutes|hours|days|shares|(?<!minor |value of )units|credits|precise|decimal|fraction\w*|points|miles|(?:kilo|centi|milli)?met(?:er|re)s)\b/;

/** These have a fraction as a rule. */
export const FRACTIONAL_NOUNS = set(`
  rate ratio percent percentage factor multiplier coefficient probability confidence average avg mean
  latitude longitude lat lon lng temperature opacity yield apr apy
`);
