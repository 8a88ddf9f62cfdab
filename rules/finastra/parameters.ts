import { falsy } from '@stoplight/spectral-functions';
import {
  noDefaultWhenRequired,
  preferDefault,
} from '../../functions/checks/operations/parameter-defaults.js';
import {
  noBodyInGet,
  requireOptionalLast,
} from '../../functions/checks/operations/parameter-lists.js';
import { PAGING_PARAMETERS, SORTING_PARAMETERS } from '../../functions/data/parameters.js';
import { removeKeyword } from '../../functions/engine/contract/advice.js';
import { builtIn } from '../../functions/engine/contract/built-in.js';
import { OPERATIONS } from '../given.js';
import {
  either,
  operations,
  parameters,
  pathItems,
  queryParameters,
  valueParameters,
  where,
} from '../subjects.js';
import { rule } from './guide.js';

export const FPB_014 = rule({
  id: 'FPB-014',
  severity: 'error',
  description: 'Required parameters come before optional ones.',
  why: 'Readers see first what they must send, and generated functions can give the rest defaults. Each list is judged on its own.',
  given: OPERATIONS,
  on: either(operations, pathItems),
  check: requireOptionalLast,
  fix: 'safe',
});

export const FPB_020 = rule({
  id: 'FPB-020',
  severity: 'error',
  description: 'A required parameter has no default.',
  why: 'The default can never apply, and suggests that the parameter may be left out. A default behind a `$ref` is reported on the parameter.',
  given: OPERATIONS,
  on: valueParameters,
  check: noDefaultWhenRequired,
  fix: 'safe',
});

export const FPB_022_ALLOW_EMPTY_VALUE = rule({
  id: 'FPB-022-allow-empty-value',
  severity: 'warn',
  description: 'No parameter sets allowEmptyValue.',
  why: 'Servers disagree on what an empty value means. The guide uses FPB-022 twice, so this rule has a suffix.',
  given: OPERATIONS,
  on: where(parameters, ({ data }) => typeof data.allowEmptyValue === 'boolean'),
  check: builtIn({ field: 'allowEmptyValue', function: falsy }, (parameter) =>
    removeKeyword(
      parameter,
      'allowEmptyValue',
      'unsafe',
      'clients should leave out a parameter that has no value',
    ),
  ),
  fix: 'unsafe',
});

export const PPM_010 = rule({
  id: 'PPM-010',
  severity: 'error',
  description: 'A GET has no body.',
  why: 'Proxies and client libraries drop or refuse it. Body and form parameters of the path item count too.',
  given: OPERATIONS,
  on: operations,
  check: noBodyInGet,
});

export const FPB_017 = rule({
  id: 'FPB-017',
  severity: 'info',
  guess: true,
  description: 'Optional paging, sorting and boolean query parameters have a default.',
  why: 'Clients need to know what happens when they leave one out.',
  allows: [
    'A cursor',
    'A boolean that may be a filter, since no value stands for leaving that out',
    'A parameter that overrides a setting, or takes its default from one',
    'A parameter whose description says that leaving it out does what no value does',
  ],
  given: OPERATIONS,
  on: queryParameters,
  check: preferDefault,
  options: { paging: PAGING_PARAMETERS, sorting: SORTING_PARAMETERS },
});
