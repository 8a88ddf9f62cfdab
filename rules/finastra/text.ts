import {
  requireDescription,
  requireTitle,
  requireInInfo,
} from '../../functions/checks/text/presence.js';
import { noLongTitle } from '../../functions/checks/text/titles.js';
import {
  noUnfinishedDescription,
  noUnfinishedExample,
} from '../../functions/checks/text/unfinished.js';
import { UNFINISHED_MARKERS } from '../../functions/data/markers.js';
import { isImplicitSchema } from '../../functions/model/roles.js';
import { DOCUMENT, EVERYWHERE, INFO, OPERATIONS } from '../given.js';
import {
  documents,
  either,
  except,
  fields,
  fieldsOutsideParameters,
  info,
  isInParameter,
  nodesWithExamples,
  parameters,
  schemasInParameters,
  where,
} from '../subjects.js';
import * as described from './described.js';
import { rule } from './guide.js';

const MARKERS = { markers: UNFINISHED_MARKERS };
const FINISHED_TEXT = { check: noUnfinishedDescription, options: MARKERS };

const parameterText = either(described.parameters, described.parameterSchemas);

export const DEF_007 = rule({
  id: 'DEF-007',
  severity: 'error',
  description: 'Every field has a description.',
  why: 'A name alone rarely tells a client what to send.',
  allows: ['A `$ref`', 'A description inherited through `allOf`'],
  given: EVERYWHERE,
  on: fieldsOutsideParameters,
  check: requireDescription,
});

export const PPM_004 = rule({
  id: 'PPM-004',
  severity: 'error',
  description: 'Every parameter has a description.',
  why: 'A name alone rarely tells a client what to send. The properties of a parameter need one too.',
  allows: ["The parameter's own schema"],
  given: OPERATIONS,
  on: either(parameters, where(fields, isInParameter)),
  check: requireDescription,
});

export const DEF_008 = rule({
  id: 'DEF-008',
  severity: 'error',
  description: 'Every field, and the schema of every OpenAPI 3 parameter, has a title.',
  why: "Documentation and forms show the title as the label. Finastra's own sample API gives titles to named schemas only, and `titles: named-schemas` asks for no more than that.",
  allows: ['A `$ref`', 'A title inherited through `allOf`'],
  given: EVERYWHERE,
  on: either(
    fields,
    where(schemasInParameters, (schema) => schema.slot === 'schema' && !isImplicitSchema(schema)),
  ),
  check: requireTitle,
  options: { titles: 'all' },
  settings: { titles: 'titles' },
  fix: 'safe',
});

export const INF_003 = rule({
  id: 'INF-003',
  severity: 'error',
  description: 'info has a description.',
  why: 'It is the first thing that a reader of the API sees.',
  given: DOCUMENT,
  on: documents,
  check: requireInInfo,
  options: { keyword: 'description' },
});

export const INF_004 = rule({
  id: 'INF-004',
  severity: 'error',
  description: 'info has a title.',
  why: 'Catalogues and portals list an API by its title.',
  given: DOCUMENT,
  on: documents,
  check: requireInInfo,
  options: { keyword: 'title' },
});

export const INF_015 = rule({
  id: 'INF-015',
  severity: 'error',
  description: 'The title in info is at most 200 characters long.',
  why: 'A longer title does not fit where APIs are listed. Characters are counted as code points.',
  given: INFO,
  on: info,
  check: noLongTitle,
  options: { maxLength: 200 },
  settings: { maxLength: 'maxTitleLength' },
});

export const DEF_006 = rule({
  id: 'DEF-006',
  severity: 'error',
  description: 'The description of a schema contains no "todo" or "tbd".',
  why: 'A note to oneself should not reach the readers of the API. The guide bans the English word in any sense, so an API about to-do lists writes "to-do".',
  allows: [
    'A longer word or an identifier, such as `Mastodon`, `todos` or `todo_created`',
    'A value in backticks, or in a list such as `Event|Todo`',
    'A path, a URL, and the product Microsoft Todo',
    'The Spanish and Portuguese word, as in `para todo`',
  ],
  given: EVERYWHERE,
  on: described.schemas,
  ...FINISHED_TEXT,
});

export const INF_002 = rule({
  id: 'INF-002',
  severity: 'error',
  description: 'The description in info contains no "todo" or "tbd".',
  why: 'A note to oneself should not be the first thing that readers see.',
  given: INFO,
  on: described.info,
  ...FINISHED_TEXT,
});

export const PEF_004 = rule({
  id: 'PEF-004',
  severity: 'error',
  description: 'The description of a shared parameter contains no "todo" or "tbd".',
  why: "A note to oneself should not reach the readers of the API. This covers the parameter's schema too.",
  given: OPERATIONS,
  on: where(parameterText, described.isInSharedParameter),
  ...FINISHED_TEXT,
});

export const PEF_013 = rule({
  id: 'PEF-013',
  severity: 'error',
  description: 'The description of an inline parameter contains no "todo" or "tbd".',
  why: "A note to oneself should not reach the readers of the API. This covers the parameter's schema too.",
  given: OPERATIONS,
  on: except(parameterText, described.isInSharedParameter),
  ...FINISHED_TEXT,
});

export const PTH_004 = rule({
  id: 'PTH-004',
  severity: 'warn',
  description: 'No other description contains "todo" or "tbd".',
  why: "This covers operations, responses, headers, tags and the rest. The ID comes from the standard's chapter on paths.",
  given: DOCUMENT,
  on: either(described.operationParts, described.headers, described.generalParts),
  ...FINISHED_TEXT,
});

export const DEF_029 = rule({
  id: 'DEF-029',
  severity: 'warn',
  description: 'No example contains "todo" or "tbd".',
  why: 'Readers copy examples, and mock servers return them. Strings at any depth count.',
  given: EVERYWHERE,
  on: nodesWithExamples,
  check: noUnfinishedExample,
  options: MARKERS,
});
