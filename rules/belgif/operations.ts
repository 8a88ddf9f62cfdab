import { requireBadRequest } from '../../functions/checks/operations/bad-request.js';
import { requireDeprecatedFlag } from '../../functions/checks/operations/deprecation.js';
import {
  requireConditionalHeaders,
  noGeneralHeader,
  noRepeatedHeader,
} from '../../functions/checks/operations/headers.js';
import { requireResponseExample } from '../../functions/checks/operations/response-examples.js';
import { requireTagAmongMany } from '../../functions/checks/operations/tags.js';
import { EVERYWHERE, OPERATIONS } from '../given.js';
import { either, isIn, ofKind, operations, parameters, properties, where } from '../subjects.js';
import { DOC_RESOURCE, rule } from './guide.js';

const headerParameters = where(parameters, isIn('header'));

export const OPERATION_TAGS = rule({
  id: 'belgif-operation-tags',
  severity: 'warn',
  description: 'In an API with many operations, each has a tag.',
  why: 'Viewers group operations by tag. The guide gives no number: here many is more than 10, or the setting `maxOperationsWithoutTags`.',
  allows: ['webhooks and callbacks, which are not counted either'],
  given: OPERATIONS,
  on: operations,
  check: requireTagAmongMany,
  options: { maxOperations: 10 },
  settings: { maxOperations: 'maxOperationsWithoutTags' },
});

export const GENERAL_HEADERS = rule({
  id: 'belgif-general-headers',
  severity: 'warn',
  description: 'Authorization and Accept-Language are not documented as parameters.',
  why: 'They may come with any request, so a copy on each operation is clutter that goes stale. A shared parameter is reported once, where it is defined.',
  given: OPERATIONS,
  on: headerParameters,
  check: noGeneralHeader,
  options: {
    headers: { authorization: 'a security scheme', 'accept-language': 'the general documentation' },
  },
});

export const REPEATED_HEADERS = rule({
  id: 'belgif-repeated-headers',
  severity: 'info',
  guess: true,
  description: 'No other header is documented on nearly every operation.',
  why: 'The two headers that the guide names are only examples. Any header on at least five operations, and on four in five of all, counts as general, and is reported once.',
  allows: ['conditional, range, preference and idempotency headers'],
  given: OPERATIONS,
  on: headerParameters,
  check: noRepeatedHeader,
  options: { minOperations: 5, share: 0.8, except: ['authorization', 'accept-language'] },
});

export const OPERATION_HEADERS = rule({
  id: 'belgif-operation-headers',
  severity: 'info',
  guess: true,
  description: 'An operation that supports conditional requests documents their headers.',
  why: 'Clients cannot use what they cannot see. A 304 on a GET or HEAD that is about caching calls for a conditional header, as does a 412 whose description speaks of entity tags; `If-None-Match` on a GET calls for `ETag`.',
  allows: ['any other 304 or 412, since APIs use them for business outcomes too'],
  given: OPERATIONS,
  on: operations,
  check: requireConditionalHeaders,
});

export const RESPONSE_EXAMPLES = rule({
  id: 'belgif-response-examples',
  severity: 'warn',
  description: 'A success response with a body has an example.',
  why: 'Readers and mock servers work from it.',
  allows: [
    'an example for any one media type',
    'an example on the schema, on its items or on half of its properties',
    'binary bodies and web pages',
    'HEAD, 204 and the documentation itself',
  ],
  given: OPERATIONS,
  on: ofKind('response'),
  check: requireResponseExample,
  options: { resource: DOC_RESOURCE },
});

export const BAD_REQUEST = rule({
  id: 'belgif-bad-request',
  severity: 'info',
  description: 'An operation that takes input documents a 400 response.',
  why: 'The guide has an API refuse unknown path, query and body input with Bad Request. It asks for the behavior and not for its documentation, hence the low severity.',
  allows: [
    'a `4XX` or `default` response',
    'a webhook, even if it is listed among the paths',
    'an operation whose only input is headers and cookies, since unknown ones are accepted',
    'an operation whose only input is its path, since an unknown one is Not Found',
  ],
  given: OPERATIONS,
  on: operations,
  check: requireBadRequest,
});

export const DEPRECATED_INPUT = rule({
  id: 'belgif-deprecated-input',
  severity: 'info',
  guess: true,
  description: 'Input that is described as no longer used is marked deprecated.',
  why: 'Generators and viewers act on the flag, not on the text. Parameters and the properties of requests are judged.',
  allows: [
    'the input of a deprecated operation',
    'a path parameter',
    '`x-deprecated`, as OpenAPI 2.0 has no such keyword for input',
  ],
  given: EVERYWHERE,
  on: either(parameters, properties),
  check: requireDeprecatedFlag,
  fix: 'unsafe',
});
