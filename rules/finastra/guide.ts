import { rulesOfGuide } from '../declare.js';

export const rule = rulesOfGuide(
  () => 'https://fusionfabric.github.io/open-api-standard/Fields_and_Parameters.html',
);

export const ASCII_REASON =
  'Typographic quotes, dashes and invisible characters come in by pasting, and are garbled by tools that assume another encoding.';

/** The names that the standard itself gives to metadata and links. */
export const RESERVED_NAMES = ['_meta', '_links', '_embedded'];
