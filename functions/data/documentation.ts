// How an API's documentation is served and linked.

import { set } from './notation.js';

// The last segment of a path, without its extension.
export const SPECIFICATION_SEGMENT = /^(?:open-?api|swagger(?:_doc)?|api-docs)$/i;
export const VIEWER_SEGMENT = /^(?:swagger-?ui|redoc)$/i;
export const DOCUMENTATION_SEGMENT = /^(?:docs?|documentation)$/i;

/** Other standards and tools fix these paths. */
export const FIXED_PATH =
  /\/(?:\.well-known|swagger[_-]docs?|api-docs)\/|\/(?:swagger|openapi)\.\w+$|^\/(?:robots\.txt|favicon\.ico|sitemap\.xml)$/;

/** The text of a link to documentation. */
export const SAYS_DOCUMENTATION =
  /\b(?:documentation|docs|(?:user|developer'?s?|api|integration|started|start) (?:guide|manual)|api reference|getting started|tutorials?)\b/i;

/** The same, where the text itself says whose documentation it is. */
export const SAYS_OWN_DOCUMENTATION =
  /\b(?:our|api|full|complete|more) (?:documentation|docs|guide|reference)\b/i;

/** The address of an image, of the API itself, or of this very description in another form. */
export const NO_FURTHER_DOCUMENTATION =
  /redirect|callback|\.(?:png|jpe?g|gif|svg)$|swagger|openapi|redoc|api[_-]reference|#reference|\/\/api\.[^/]+\/?$/i;

/** Before "API", these name no API in particular. */
export const API_QUALIFIERS = set('the our full complete official rest web');

/** The parts of a host's name that do not tell whose it is. */
export const COMMON_HOST_LABELS = set(
  'www api apis app com org net gov edu fgov dev docs http https github',
);
