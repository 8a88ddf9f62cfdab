import {
  documentationIsReachable,
  noExtensionOutsideDocumentation,
  specificationIsServedAsYaml,
} from '../../functions/checks/paths/documentation.js';
import {
  codeListIsReferenceData,
  referenceDataIsCached,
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
  why: 'People read it before they have credentials. A root that the paths repeat, such as `/api/v1`, may come first. An API that lists no documentation among its paths passes, as does a `/doc` that clients write to.',
  given: OPERATIONS,
  on: either(paths, operations),
  check: documentationIsReachable,
  options: { resource: DOC_RESOURCE },
});

export const YAML_FORMAT = rule({
  id: 'belgif-yaml-format',
  severity: 'warn',
  description: 'An API that serves its specification as JSON serves it as YAML too.',
  why: 'YAML is the format that the guide asks for, and JSON an optional second. The linted file may be either, since it can be that second copy.',
  given: OPERATIONS,
  on: paths,
  check: specificationIsServedAsYaml,
});

export const NO_FILE_EXTENSION = rule({
  id: 'belgif-no-file-extension',
  severity: 'warn',
  description: 'No path outside /doc has a file extension.',
  why: 'A resource keeps its address in every format. Only known extensions and `.{format}` count, so `/chat.delete` and `/v1.2` pass. So do paths that other standards fix, such as those below `/.well-known`. Misplaced documentation is left to `belgif-doc-resource`.',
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
  why: 'That sets them apart from the business resources. A code list is a collection that nothing writes to and that needs no input, and is named like one (`/countries`, `/permitTypes`) or lists only codes with their labels.',
  given: OPERATIONS,
  on: paths,
  check: codeListIsReferenceData,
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
  check: referenceDataIsCached,
  options: { resource: REFERENCE_DATA_RESOURCE },
});
