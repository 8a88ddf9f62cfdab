// RFC 3986, 3987 and 6570. `ajv-formats` takes any text for a port, and refuses an empty path.

import { fullFormats } from 'ajv-formats/dist/formats.js';

/** Cuts any text into scheme, authority, path, query and fragment: RFC 3986, appendix B. */
const PARTS = /^(?:([^:/?#]*):)?(?:\/\/([^/?#]*))?([^?#]*)(?:\?([^#]*))?(?:#(.*))?$/s;
const SCHEME = /^[a-z][a-z\d+.-]*$/i;
const AUTHORITY = /^(?:[\w.~!$&'()*+,;=:%-]*@)?(?:\[([^\]]*)\]|[\w.~!$&'()*+,;=%-]*)(?::\d*)?$/;
const FUTURE_ADDRESS = /^v[\da-f]+\.[\w.~!$&'()*+,;=:-]+$/i;
const NOT_IN_PATH = /[^\w.~!$&'()*+,;=:@/?%-]/;
const BROKEN_ESCAPE = /%(?![\da-f]{2})/i;

const EXPRESSION = /\{[+#./;?&=,!@|]?([^{}]*)\}/g;
const VARIABLE = /^[\w%]+(?:\.[\w%]+)*(?::[1-9]\d{0,3}|\*)?$/;
/** An erratum of RFC 6570 allows the apostrophe. */
const NOT_A_LITERAL = /[^!#-;=?-[\]_a-z~\xa0-\uffff]/;

function isAuthority(text: string): boolean {
  const match = AUTHORITY.exec(text);
  const address = match?.[1];
  if (address === undefined) return match !== null;
  return FUTURE_ADDRESS.test(address) || (fullFormats.ipv6 as RegExp).test(address);
}

export function isUriReference(text: string): boolean {
  const [, scheme, authority, ...rest] = PARTS.exec(text) as (string | undefined)[];
  return (
    (scheme === undefined || SCHEME.test(scheme)) &&
    isAuthority(authority ?? '') &&
    !NOT_IN_PATH.test(rest.join('')) &&
    !BROKEN_ESCAPE.test(text)
  );
}

export function isUri(text: string): boolean {
  return /^[^:/?#]+:/.test(text) && isUriReference(text);
}

/** An IRI is a URI once its other characters are escaped. */
const asUri = (iri: string): string => iri.replace(/[^\0-\x9f]/gu, '%20');

export const isIri = (text: string): boolean => isUri(asUri(text));
export const isIriReference = (text: string): boolean => isUriReference(asUri(text));

export function isUriTemplate(text: string): boolean {
  const literals = text.replace(EXPRESSION, (expression, variables: string) =>
    variables.split(',').every((variable) => VARIABLE.test(variable)) ? '' : expression,
  );
  return !NOT_A_LITERAL.test(literals) && !BROKEN_ESCAPE.test(text);
}
