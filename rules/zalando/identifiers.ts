import {
  noUuidFormat,
  requireStringIdentifier,
} from '../../functions/checks/values/identifiers.js';
import { EVERYWHERE } from '../given.js';
import { chosenNames } from '../subjects.js';
import { rule } from './guide.js';

export const STRING_ID = rule({
  id: 'zalando-144-string-id',
  severity: 'info',
  guess: true,
  description: 'An identifier is a string.',
  why: 'A string leaves room for another scheme, and a counter can reveal the volume of a business. An identifier has `id`, `identifier`, `uuid` or `guid` for its head noun.',
  allows: ['enums', 'headers', 'positions and protocol numbers, such as `sequenceId` and `vlanId`'],
  given: EVERYWHERE,
  on: chosenNames,
  check: requireStringIdentifier,
});

export const NO_UUID_FORMAT = rule({
  id: 'zalando-144-no-uuid-format',
  severity: 'info',
  guess: true,
  description: 'An identifier does not have the format uuid.',
  why: 'Generated clients would refuse any other scheme, such as ULIDs.',
  allows: [
    'a UUID that identifies no resource, such as a correlation ID, an idempotency key or a header',
  ],
  given: EVERYWHERE,
  on: chosenNames,
  check: noUuidFormat,
  fix: 'unsafe',
});
