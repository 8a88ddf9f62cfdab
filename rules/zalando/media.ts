import { mediaTypesAreStandard } from '../../functions/checks/operations/media-types.js';
import { representationIsNegotiated } from '../../functions/checks/operations/negotiation.js';
import { REGISTERED_MEDIA_TYPES } from '../../functions/data/media-types.js';
import { DOCUMENT, OPERATIONS } from '../given.js';
import { ofKind, pathItems } from '../subjects.js';
import { rule } from './guide.js';

export const CONTENT_NEGOTIATION = rule({
  id: 'zalando-244-content-negotiation',
  severity: 'info',
  guess: true,
  description: 'The Accept header chooses the representation, not the URL.',
  why: 'A resource then has one URL, whatever form it is sent in. This reports a parameter such as `?format=csv`, and a file extension that makes a choice: `.{format}`, one of several for the same path, or a document made from an item (`/invoices/{id}.pdf`). A lone file name such as `/openapi.json` passes, as does a parameter that filters, describes the input, or belongs to anything but a GET.',
  given: OPERATIONS,
  on: pathItems,
  check: representationIsNegotiated,
});

export const STANDARD_MEDIA_TYPE = rule({
  id: 'zalando-172-standard-media-type',
  severity: 'warn',
  description: 'No custom media type is used where a standard one serves.',
  why: 'Clients and tools know `application/json`, and gain nothing from `application/x.shop.order+json`. Types with no registered equivalent pass, such as `x-www-form-urlencoded` and `x-ndjson`. So does one with a `version` parameter, since versioning by media type needs a type of its own.',
  given: DOCUMENT,
  on: ofKind('document', 'operation', 'mediaType'),
  check: mediaTypesAreStandard,
  options: { registered: REGISTERED_MEDIA_TYPES },
});
