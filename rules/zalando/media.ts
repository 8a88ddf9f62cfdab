import { preferStandardMediaType } from '../../functions/checks/operations/media-types.js';
import { preferContentNegotiation } from '../../functions/checks/operations/negotiation.js';
import { REGISTERED_MEDIA_TYPES } from '../../functions/data/media-types.js';
import { DOCUMENT, OPERATIONS } from '../given.js';
import { ofKind, pathItems } from '../subjects.js';
import { rule } from './guide.js';

export const CONTENT_NEGOTIATION = rule({
  id: 'zalando-244-content-negotiation',
  severity: 'info',
  guess: true,
  description: 'The Accept header chooses the representation, not the URL.',
  why: 'A resource then has one URL, whatever form it is sent in. This reports a parameter such as `?format=csv`, and a file extension that makes a choice: `.{format}`, one of several for the same path, or a document made from an item (`/invoices/{id}.pdf`).',
  allows: [
    'a lone file name such as `/openapi.json`',
    'a parameter that filters or describes the input',
    'anything but a GET',
    'a parameter of an operation whose description offers the Accept header too',
  ],
  given: OPERATIONS,
  on: pathItems,
  check: preferContentNegotiation,
});

export const STANDARD_MEDIA_TYPE = rule({
  id: 'zalando-172-standard-media-type',
  severity: 'warn',
  description: 'No custom media type is used where a standard one serves.',
  why: 'Clients and tools know `application/json`, and gain nothing from `application/x.shop.order+json`.',
  allows: [
    'types with no registered equivalent, such as `x-www-form-urlencoded` and `x-ndjson`',
    'a type with a version, since versioning by media type needs a type of its own',
  ],
  given: DOCUMENT,
  on: ofKind('document', 'operation', 'mediaType'),
  check: preferStandardMediaType,
  options: { registered: REGISTERED_MEDIA_TYPES },
  fix: 'unsafe',
});
