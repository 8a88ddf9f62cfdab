// How to tell that an object is open, or empty, on purpose.

import { list, set } from './notation.js';

/** In its name, these leave the content to the caller, another party or the case at hand. */
export const FREE_FORM_WORDS = set(`
  meta metadata raw custom extra extras additional supplementary extension extensions any json blob opaque
  data payload body content value values properties attributes params parameters args arguments variables
  context ctx state result spec wildcard config configuration settings options input output filter query schema claims
`);

export const SAYS_FREE_FORM =
  /\b(?:any(?:thing)?|arbitrary|custom|raw|opaque|free.?form|unstructured|dynamic|generic|sentinel|marker|additional|extra|metadata|json|var(?:y|ies)|depend(?:s|ing)|specific|(?:user|customer|client|caller).(?:defined|provided)|key.value|empty|reserved|placeholder)\b/;

/** A schema with such a head noun may be a message that has no content. */
export const MESSAGE_NOUNS = set('request response reply empty void');

/** The path of a probe, which has no content, or of a file or the API's own description. */
export const NO_RESOURCE =
  /(?:[/_-]ping|health[a-z]*|heartbeat|[/_-](?:alive|live|ready)|swagger|openapi|docs|download|\.(?!json)[a-z]{3,4})(?:\.json)?[_/]*$/i;

/** Beside `properties`, these say what an object contains. */
export const SHAPE_KEYWORDS = list(`
  additionalProperties unevaluatedProperties patternProperties oneOf anyOf allOf x-oneOf x-anyOf
  enum const maxProperties
`);
