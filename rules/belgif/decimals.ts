import { decimalIsString } from '../../functions/checks/values/decimals.js';
import { EVERYWHERE } from '../given.js';
import { either, schemas, valueParameters } from '../subjects.js';
import { rule } from './guide.js';

export const DECIMAL = rule({
  id: 'belgif-decimal',
  severity: 'info',
  guess: true,
  description: 'Money and other exact decimals are strings with format: number, or integers.',
  why: 'Many clients read a JSON number as floating point, which rounds. A value counts as exact if it is named as money, or has a format such as `decimal`. Integers of cents pass.',
  given: EVERYWHERE,
  on: either(schemas, valueParameters),
  check: decimalIsString,
  options: { format: 'number' },
});
