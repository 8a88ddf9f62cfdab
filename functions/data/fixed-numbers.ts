// Values that an outside standard makes numbers, so that an API which follows it has no choice.

import { list, set } from './notation.js';

/** Claims of a JSON Web Token, OAuth's client metadata, and the identifier of an Ethereum chain. */
export const ALWAYS_NUMBERS = set(
  'iat nbf exp authtime clientidissuedat clientsecretexpiresat defaultmaxage chainid',
);

/** Each of the `names` is the standard's where one of the `marks` stands beside it. */
export const NUMBERS_OF_MESSAGES = [
  // OAuth's responses with a token or a device code.
  {
    names: set('expiresin refreshexpiresin refreshtokenexpiresin interval'),
    marks: [list('access token'), list('token type'), list('device code'), list('request uri')],
  },
  // OpenID Connect's claims.
  { names: set('updatedat'), marks: [list('sub')] },
  // A transfer that is signed for Ethereum.
  { names: set('validafter validbefore deadline'), marks: [list('nonce')] },
];
