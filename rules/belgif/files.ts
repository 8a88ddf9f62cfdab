import { requireFileName } from '../../functions/checks/files/names.js';
import {
  requireReusableLayout,
  requireVersionOfName,
} from '../../functions/checks/files/reusable.js';
import { requireOpenApiVersion } from '../../functions/checks/files/versions.js';
import { noCopyOfCommonType } from '../../functions/checks/schemas/common-types.js';
import { preferExternalDocs } from '../../functions/checks/text/links.js';
import { BELGIF_TYPES } from '../../functions/data/common-types.js';
import { DOCUMENT, EVERYWHERE, INFO } from '../given.js';
import { documents, either, info, namedSchemas, pathItems } from '../subjects.js';
import { DOC_RESOURCE, rule } from './guide.js';

export const OPENAPI_VERSION = rule({
  id: 'belgif-openapi-version',
  severity: 'warn',
  description: 'The document is OpenAPI 3.0.',
  why: 'The guide prefers 3.0 to 2.0, and advises against 3.1 until more tools support it. The other rules work on all versions.',
  given: DOCUMENT,
  on: documents,
  check: requireOpenApiVersion,
  options: { version: '3.0' },
});

export const FILE_NAME = rule({
  id: 'belgif-file-name',
  severity: 'info',
  description: 'The specification is named openapi.yaml or openapi.json.',
  why: 'Tools and readers find it by that name, on disk and below `/doc`.',
  allows: [
    'a file with no paths',
    'a reusable file such as `common-v1.yaml`, even if it has path items',
    'text that has no file name',
  ],
  given: DOCUMENT,
  on: either(documents, pathItems),
  check: requireFileName,
  options: { stem: 'openapi', resource: DOC_RESOURCE },
});

export const EXTERNAL_DOCS = rule({
  id: 'belgif-external-docs',
  severity: 'info',
  guess: true,
  description: 'Further documentation is linked through externalDocs.',
  why: "Viewers and portals show that link in a fixed place. A link in `info.description` counts when its text calls it documentation or a guide, and either that text or its host shows it to be the API's own.",
  allows: ['links to standards, tools and other APIs'],
  given: INFO,
  on: info,
  check: preferExternalDocs,
  fix: 'unsafe',
});

export const REUSABLE_FILE = rule({
  id: 'belgif-reusable-file',
  severity: 'warn',
  description: 'A reusable file is an OpenAPI document, filed by domain and major version.',
  why: 'Standard tools can read such a file, and its versions can live side by side. The path ends in `<domain>/<version>/<domain-version>.yaml` or `<domain>/<subdomain>/<version>/<domain-subdomain-version>.yaml`. A file counts as reusable if its name or folder has a version, or if it lies outside the folder of the API that refers to it.',
  allows: ['the private parts of one API', 'a JSON copy', 'remote files and files of examples'],
  given: DOCUMENT,
  on: documents,
  check: requireReusableLayout,
});

export const REUSABLE_VERSION = rule({
  id: 'belgif-reusable-version',
  severity: 'error',
  description: 'The info.version of a reusable file has the major version of its name.',
  why: 'Users choose a file by the version in its name, and must get that version.',
  allows: [
    'a minor and a patch number after it',
    'a placeholder that the build fills in, such as `${project.version}`',
    'a file that is no OpenAPI document or has no version in its name, which is left to `belgif-reusable-file`',
  ],
  given: DOCUMENT,
  on: documents,
  check: requireVersionOfName,
});

export const COMMON_TYPES = rule({
  id: 'belgif-common-types',
  severity: 'info',
  guess: true,
  description: "Belgif's common types are referred to, not defined anew.",
  why: "Clients then handle problems, money, identifiers and periods alike in every API. The rule knows the types of Belgif's `openapi-*` repositories, and a copy by its name or its properties. Lint the source of an API, since a bundle contains copies by design.",
  allows: [
    'a schema that extends another',
    'a namesake of another type or with other values, such as a `Language` that lists `java`',
    'an amount that is optional, in minor units or in bands, and a period with times of day',
    'the common files themselves',
  ],
  given: EVERYWHERE,
  on: namedSchemas,
  check: noCopyOfCommonType,
  options: { types: BELGIF_TYPES },
});
