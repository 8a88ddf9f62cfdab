import { specificationIsNamed } from '../../functions/checks/files/names.js';
import {
  reusableFilesAreLaidOut,
  reusableVersionsAgree,
} from '../../functions/checks/files/reusable.js';
import { usesOpenApiVersion } from '../../functions/checks/files/versions.js';
import { notCopyOfCommonType } from '../../functions/checks/schemas/common-types.js';
import { documentationIsInExternalDocs } from '../../functions/checks/text/links.js';
import { BELGIF_TYPES } from '../../functions/data/common-types.js';
import { DOCUMENT, EVERYWHERE, INFO } from '../given.js';
import { documents, either, info, namedSchemas, pathItems } from '../subjects.js';
import { DOC_RESOURCE, rule } from './guide.js';

export const OPENAPI_VERSION = rule({
  id: 'belgif-openapi-version',
  severity: 'warn',
  description: 'The document is OpenAPI 3.0.',
  why: 'The guide prefers 3.0 to 2.0, and holds 3.1 back until more tools support it. The other rules work on all three.',
  given: DOCUMENT,
  on: documents,
  check: usesOpenApiVersion,
  options: { version: '3.0' },
});

export const FILE_NAME = rule({
  id: 'belgif-file-name',
  severity: 'info',
  description: 'The specification is named openapi.yaml or openapi.json.',
  why: 'Tools and readers find it by that name, on disk and below `/doc`. A file with no paths, and text that has no file name, pass.',
  given: DOCUMENT,
  on: either(documents, pathItems),
  check: specificationIsNamed,
  options: { stem: 'openapi', resource: DOC_RESOURCE },
});

export const EXTERNAL_DOCS = rule({
  id: 'belgif-external-docs',
  severity: 'info',
  guess: true,
  description: 'Further documentation is linked through externalDocs.',
  why: "Viewers and portals show that link in a fixed place. A link in `info.description` counts when its text calls it documentation or a guide, and either that text or its host shows it to be the API's own. So links to standards and tools pass.",
  given: INFO,
  on: info,
  check: documentationIsInExternalDocs,
});

export const REUSABLE_FILE = rule({
  id: 'belgif-reusable-file',
  severity: 'warn',
  description: 'A reusable file is an OpenAPI document, filed by domain and major version.',
  why: 'Standard tools can read such a file, and its versions can live side by side. The path ends in `<domain>/<version>/<domain-version>.yaml` or `<domain>/<subdomain>/<version>/<domain-subdomain-version>.yaml`; a JSON copy passes too. Each referenced file is judged once, and so is a linted file that holds only definitions. Remote files and files of examples pass.',
  given: DOCUMENT,
  on: documents,
  check: reusableFilesAreLaidOut,
});

export const REUSABLE_VERSION = rule({
  id: 'belgif-reusable-version',
  severity: 'error',
  description: 'The info.version of a reusable file has the major version of its name.',
  why: 'Users choose a file by the version in its name, and must get that version. A minor and a patch number may follow. A file that is no OpenAPI document, or has no version in its name, is left to `belgif-reusable-file`.',
  given: DOCUMENT,
  on: documents,
  check: reusableVersionsAgree,
});

export const COMMON_TYPES = rule({
  id: 'belgif-common-types',
  severity: 'info',
  guess: true,
  description: "Belgif's common types are referred to, not defined anew.",
  why: 'Clients then handle problems and money alike in every API. A copy is known by its name or its properties. A schema that extends another passes, as do the common files themselves. Lint the source of an API, since a bundle holds copies by design.',
  given: EVERYWHERE,
  on: namedSchemas,
  check: notCopyOfCommonType,
  options: { types: BELGIF_TYPES },
});
