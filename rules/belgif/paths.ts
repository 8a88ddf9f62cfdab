import {
  requireOpenDocResource,
  noExtensionOutsideDocumentation,
  requireYamlBesideJson,
} from '../../functions/checks/paths/documentation.js';
import {
  preferReferenceDataResource,
  requireCachingHeader,
} from '../../functions/checks/paths/reference-data.js';
import { CODE_LIST_NAMES, NOT_CODE_LIST_WORDS } from '../../functions/data/reference-data.js';
import { OPERATIONS } from '../given.js';
import { either, operations, pathItems, where } from '../subjects.js';
import { DOC_RESOURCE, REFERENCE_DATA_RESOURCE, rule } from './guide.js';

const paths = where(pathItems, ({ slot }) => slot === 'paths');

export const DOC_RESOURCE_RULE = rule({
  id: 'belgif-doc-resource',
  severity: 'warn',
  description: 'An API serves its documentation below /doc, without security.',
  why: 'People read it before they have credentials.',
  allows: [
    'a root that the paths repeat, such as `/api/v1`, before `/doc`',
    'an API that lists no documentation among its paths',
    'a `/doc` that clients write to',
  ],
  given: OPERATIONS,
  on: either(paths, operations),
  check: requireOpenDocResource,
  options: { resource: DOC_RESOURCE },
});

export const YAML_FORMAT = rule({
  id: 'belgif-yaml-format',
  severity: 'warn',
  description: 'An API that serves its specification as JSON serves it as YAML too.',
  why: 'YAML is the format that the guide asks for, and JSON an optional second.',
  allows: ['a linted file in JSON, since it can be that second copy'],
  given: OPERATIONS,
  on: paths,
  check: requireYamlBesideJson,
});

export const NO_FILE_EXTENSION = rule({
  id: 'belgif-no-file-extension',
  severity: 'warn',
  description: 'No path outside /doc has a file extension.',
  why: 'A resource keeps its address in every format.',
  allows: [
    'a dot before anything but a known extension or `{format}`, as in `/chat.delete` and `/v1.2`',
    'paths that other standards fix, such as those below `/.well-known`',
    'misplaced documentation, which is left to `belgif-doc-resource`',
  ],
  given: OPERATIONS,
  on: paths,
  check: noExtensionOutsideDocumentation,
  options: { resource: DOC_RESOURCE },
});

export const REF_DATA = rule({
  id: 'belgif-ref-data',
  severity: 'info',
  guess: true,
  description: 'Code lists are below /refData.',
  why: 'That sets them apart from the business resources. A code list is a collection that nothing writes to and that needs no input. It is named like one (`/countries`, `/permitTypes`), lies below a segment such as `/referenceData`, or lists only codes with their labels.',
  allows: [
    "a list with prices, counts, times of change or the caller's own records",
    'types and categories that are more than a code with a label',
    'settings, a list that is filtered by an identifier, and a deprecated list',
  ],
  given: OPERATIONS,
  on: paths,
  check: preferReferenceDataResource,
  options: {
    resource: REFERENCE_DATA_RESOURCE,
    names: CODE_LIST_NAMES,
    otherSenses: NOT_CODE_LIST_WORDS,
  },
});

export const REF_DATA_CACHING = rule({
  id: 'belgif-ref-data-caching',
  severity: 'hint',
  description: 'A GET below /refData documents a caching header.',
  why: 'Code lists seldom change. `Cache-Control`, `ETag`, `Last-Modified` or `Expires` will do. The guide only asks to consider this, so it is a hint.',
  given: OPERATIONS,
  on: operations,
  check: requireCachingHeader,
  options: { resource: REFERENCE_DATA_RESOURCE },
});
