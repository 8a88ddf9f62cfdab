// Names that a standard gives, and an API that follows it cannot change.

import { groups, list, set } from './notation.js';

export interface Standard {
  /** An object with one of these names follows the standard. */
  readonly marks: readonly string[];
  /** The standard's other names, which are the author's own anywhere else. */
  readonly members: readonly string[];
}

export const STANDARDS: Readonly<Record<string, Standard>> = {
  openIdClaims: {
    marks: list('sub iss preferredUsername'),
    members: list('givenName familyName birthdate updatedAt postalCode aud cnf scp sid act'),
  },
  oAuthClient: {
    marks: list(
      'tokenEndpointAuthMethod redirectUris jwksUri softwareStatement authorizationEndpoint',
    ),
    members: list(
      'tosUri scope opTosUri opPolicyUri idTokenEncryptedResponseEnc requestObjectEncryptionEnc userinfoEncryptedResponseEnc',
    ),
  },
  jsonWebKey: { marks: list('kty x5c x5t'), members: list('d e k n p oth') },
  scimName: {
    marks: list('honorificPrefix honorificSuffix formatted'),
    members: list('givenName familyName'),
  },
  scimResource: {
    marks: list('schemas'),
    members: list('resources operations givenName familyName'),
  },
  jsonRpc: { marks: list('jsonrpc'), members: list('result params') },
  oData: { marks: list('odataContext odataCount odataNextLink'), members: list('value') },
  openApi: { marks: list('openapi swagger'), members: list('info') },
  patchOperation: { marks: list('op'), members: list('value') },
  webAuthn: {
    marks: list(`clientDataJson attestationObject authenticatorData pubKeyCredParams rpId
    clientExtensionResults`),
    members: list('rp'),
  },
  saml: {
    marks: list('forceAuthn authnContext authnContextClassRef authnRequest authnInstant'),
    members: [],
  },
  x509: {
    marks: list('commonName distinguishedName organizationalUnit dnQualifier'),
    members: list('surname givenName organization organizationName postalCode c cn l o ou sn'),
  },
  ldap: {
    marks: list('sAMAccountName userPrincipalName objectClass'),
    members: list('surname givenName cn ou sn'),
  },
  dns: { marks: list('cname mx aaaa'), members: list('a') },
  threeDSecure: {
    marks: list(
      'threeDSServerTransId acsTransId dsTransId sdkTransId threeDSCompInd threeDSRequestorChallengeInd',
    ),
    members: list('transStatus transStatusReason acctNumber acctId acctType acctInfo transType'),
  },
  jsonSchema: { marks: list('additionalProperties allOf anyOf oneOf'), members: list('type enum') },
};

/** Whole names that HTTP, HTML, JSON Patch, WebAuthn or a JSON Web Token or Key spell for every API. */
export const STANDARD_NAMES = set('authorization prev op exp dp dq qi credprops');

/** The lists of JSON:API, JSON Web Key sets, GeoJSON and FHIR, with the properties of their items. */
export const STANDARD_LISTS = groups(
  'data,attributes,type keys,kty features,geometry entry,fullUrl',
);

/** How the metadata of an OAuth or OpenID Connect server names what it offers. */
export const SERVER_METADATA = /_(?:values|methods|types|modes|parameter)_supported$/;
