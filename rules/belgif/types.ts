import { noExamplesInSchema } from '../../functions/checks/schemas/examples.js';
import { noAdditionalPropertiesOutsideMaps } from '../../functions/checks/schemas/maps.js';
import {
  noReadOnlyInRequestExample,
  requireReadOnlyFlag,
  noRequiredReadOnly,
} from '../../functions/checks/schemas/read-only.js';
import { noTitle } from '../../functions/checks/text/titles.js';
import { EVERYWHERE } from '../given.js';
import { ofKind, properties, schemas } from '../subjects.js';
import { rule } from './guide.js';

export const NO_TITLE = rule({
  id: 'belgif-no-title',
  severity: 'error',
  description: 'No schema has a title.',
  why: 'Swagger UI shows the title in place of the name of the type.',
  allows: [
    'a property that is named `title`',
    "an UpperCamelCase title on an inline object, which hides no name and which today's guide asks for",
  ],
  given: EVERYWHERE,
  on: schemas,
  check: noTitle,
  fix: 'safe',
});

export const ADDITIONAL_PROPERTIES = rule({
  id: 'belgif-additional-properties',
  severity: 'warn',
  description: 'additionalProperties describes maps only.',
  why: 'Set to `false`, or beside own or inherited properties, it keeps a schema from evolving. The same goes for `unevaluatedProperties` in OpenAPI 3.1.',
  allows: [
    '`false` where it only limits a map to its `patternProperties`',
    'a map that names well-known keys of its own value type',
  ],
  given: EVERYWHERE,
  on: schemas,
  check: noAdditionalPropertiesOutsideMaps,
  fix: 'safe',
});

export const ADDITIONAL_EXAMPLES = rule({
  id: 'belgif-additional-examples',
  severity: 'warn',
  description: "A schema's further examples are under x-examples.",
  why: 'OpenAPI 2.0 and 3.0 give a schema one `example`, and tools reject or drop `examples` there.',
  allows: ['`examples` from OpenAPI 3.1 on, where the keyword is standard'],
  given: EVERYWHERE,
  on: schemas,
  check: noExamplesInSchema,
  fix: 'safe',
});

export const READ_ONLY_DECLARED = rule({
  id: 'belgif-read-only-declared',
  severity: 'info',
  guess: true,
  description: 'A property that is described as read-only is declared readOnly.',
  why: 'Tools then leave it out of requests.',
  allows: ['a property that no request contains', 'one that clients may set on creation'],
  given: EVERYWHERE,
  on: properties,
  check: requireReadOnlyFlag,
  fix: 'unsafe',
});

export const READ_ONLY_REQUIRED = rule({
  id: 'belgif-read-only-required',
  severity: 'warn',
  description: 'No readOnly property is required.',
  why: 'Some validators and generators would demand it in requests, which must not contain it. The property and its `readOnly` may come through `$ref` or `allOf`.',
  given: EVERYWHERE,
  on: schemas,
  check: noRequiredReadOnly,
});

export const READ_ONLY_IN_REQUEST = rule({
  id: 'belgif-read-only-in-request',
  severity: 'error',
  description: 'No request example contains a readOnly property.',
  why: 'Clients copy examples, and must not send such a property. The fix is safe only if a response has the property, since otherwise its flag may be the mistake.',
  allows: [
    'the example of a schema that responses use too',
    'webhooks and callbacks, since the API sends those requests',
  ],
  given: EVERYWHERE,
  on: ofKind('mediaType', 'parameter', 'schema'),
  check: noReadOnlyInRequestExample,
  fix: 'safe',
});
