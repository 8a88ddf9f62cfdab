import { furtherExamplesAreExtensions } from '../../functions/checks/operations/response-examples.js';
import { additionalPropertiesOnlyForMaps } from '../../functions/checks/schemas/maps.js';
import {
  noReadOnlyInRequestExample,
  readOnlyIsDeclared,
  readOnlyIsNotRequired,
} from '../../functions/checks/schemas/read-only.js';
import { hasNoTitle } from '../../functions/checks/text/titles.js';
import { EVERYWHERE } from '../given.js';
import { ofKind, properties, schemas } from '../subjects.js';
import { rule } from './guide.js';

export const NO_TITLE = rule({
  id: 'belgif-no-title',
  severity: 'error',
  description: 'No schema has a title.',
  why: 'Swagger UI shows the title in place of the name of the type. A property that is named `title` passes.',
  given: EVERYWHERE,
  on: schemas,
  check: hasNoTitle,
});

export const ADDITIONAL_PROPERTIES = rule({
  id: 'belgif-additional-properties',
  severity: 'warn',
  description: 'additionalProperties describes maps only.',
  why: 'Set to `false`, or beside own or inherited properties, it keeps a schema from evolving. The same holds for `unevaluatedProperties` in OpenAPI 3.1. `false` passes where it only limits a map to its `patternProperties`, and so does a map that names well-known keys of its own value type.',
  given: EVERYWHERE,
  on: schemas,
  check: additionalPropertiesOnlyForMaps,
});

export const ADDITIONAL_EXAMPLES = rule({
  id: 'belgif-additional-examples',
  severity: 'warn',
  description: "A schema's further examples are under x-examples.",
  why: 'OpenAPI 2.0 and 3.0 give a schema one `example`, and tools reject or drop `examples` there. In 3.1 the keyword is standard, and passes.',
  given: EVERYWHERE,
  on: schemas,
  check: furtherExamplesAreExtensions,
});

export const READ_ONLY_DECLARED = rule({
  id: 'belgif-read-only-declared',
  severity: 'info',
  guess: true,
  description: 'A property that is described as read-only is declared readOnly.',
  why: 'Tools then leave it out of requests. Only properties that a request can hold are judged.',
  given: EVERYWHERE,
  on: properties,
  check: readOnlyIsDeclared,
});

export const READ_ONLY_REQUIRED = rule({
  id: 'belgif-read-only-required',
  severity: 'warn',
  description: 'No readOnly property is required.',
  why: 'Some validators and generators would demand it in requests, which must not hold it. The property and its `readOnly` may come through `$ref` or `allOf`.',
  given: EVERYWHERE,
  on: schemas,
  check: readOnlyIsNotRequired,
});

export const READ_ONLY_IN_REQUEST = rule({
  id: 'belgif-read-only-in-request',
  severity: 'error',
  description: 'No request example holds a readOnly property.',
  why: 'Clients copy examples, and must not send such a property. The example of a schema counts if only requests use that schema. Webhooks and callbacks pass, since the API sends those requests.',
  given: EVERYWHERE,
  on: ofKind('mediaType', 'parameter', 'schema'),
  check: noReadOnlyInRequestExample,
});
