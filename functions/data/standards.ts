// Names that a standard gives, and an API that follows it cannot change.

import { list, set } from './notation.js';

export interface Standard {
  /** An object with one of these names follows the standard. */
  readonly marks: readonly string[];
  /** The standard's other names, which are the author's own anywhere else. */
  readonly members: readonly string[];
}

function standard(marks: string, members = ''): Standard {
  return { marks: list(marks), members: list(`${marks} ${members}`) };
}

export const STANDARDS: Readonly<Record<string, Standard>> = {
  openIdClaims: standard(
    'sub iss preferredUsername',
    'givenName familyName birthdate updatedAt postalCode aud cnf scp sid act',
  ),
  oAuthClient: standard(
    'tokenEndpointAuthMethod redirectUris jwksUri softwareStatement authorizationEndpoint',
    'tosUri scope opTosUri opPolicyUri idTokenEncryptedResponseEnc requestObjectEncryptionEnc userinfoEncryptedResponseEnc',
  ),
  jsonWebKey: standard('kty x5c x5t', 'd e k n p oth'),
  scimName: standard('honorificPrefix honorificSuffix formatted', 'givenName familyName'),
  scimResource: standard('schemas', 'resources operations givenName familyName'),
  patchOperation: standard('op', 'value'),
  webAuthn: standard(
    `clientDataJson attestationObject authenticatorData pubKeyCredParams rpId
    clientExtensionResults`,
    'rp',
  ),
  saml: standard('forceAuthn authnContext authnContextClassRef authnRequest authnInstant'),
  x509: standard(
    'commonName distinguishedName organizationalUnit dnQualifier',
    'surname givenName organization organizationName postalCode c cn l o ou sn',
  ),
  ldap: standard('sAMAccountName userPrincipalName objectClass', 'surname givenName cn ou sn'),
  dns: standard('cname mx aaaa', 'a'),
  threeDSecure: standard(
    'threeDSServerTransId acsTransId dsTransId sdkTransId threeDSCompInd threeDSRequestorChallengeInd',
    'transStatus transStatusReason acctNumber acctId acctType acctInfo transType',
  ),
  jsonSchema: standard('additionalProperties allOf anyOf oneOf', 'type enum'),
};

/** Whole names that HTTP, HTML, JSON Patch or a JSON Web Token or Key spell for every API. */
export const STANDARD_NAMES = set('authorization prev op exp dp dq qi');
