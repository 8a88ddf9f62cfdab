import { noChangingEnum } from '../../functions/checks/values/enum-stability.js';
import { COUNTRY, CURRENCY } from '../../functions/data/codes.js';
import { EVERYWHERE } from '../given.js';
import { schemasHaving } from '../subjects.js';
import { rule } from './guide.js';

export const ENUM_STABLE = rule({
  id: 'belgif-enum-stable',
  severity: 'info',
  guess: true,
  description: 'An enum lists values that are unlikely to change.',
  why: 'Generated clients fail on a value that they do not know. An enum of three or more countries or currencies is reported, and any of more than 50 strings (the setting `maxEnumValues`).',
  allows: ['states and provinces', 'languages', 'HTTP statuses', 'the fields to select or sort by'],
  given: EVERYWHERE,
  on: schemasHaving('enum'),
  check: noChangingEnum,
  options: { maxValues: 50, changingLists: [COUNTRY, CURRENCY] },
  settings: { maxValues: 'maxEnumValues' },
});
