import { requireDecimalString } from '../../functions/checks/values/money.js';
import { EVERYWHERE } from '../given.js';
import { either, schemas, valueParameters } from '../subjects.js';
import { rule } from './guide.js';

export const DECIMAL = rule({
  id: 'belgif-decimal',
  severity: 'info',
  guess: true,
  description: 'Money and other exact decimals are strings with format: number, or integers.',
  why: 'Many clients read a JSON number as floating point, which rounds. A value counts as exact if it is money, or has a format such as `decimal`.',
  allows: [
    'integers, and numbers with an integer format',
    'rates, percentages and physical measures',
    'an amount of something else, such as memory or loyalty points',
  ],
  given: EVERYWHERE,
  on: either(schemas, valueParameters),
  check: requireDecimalString,
  options: { format: 'number' },
  fix: 'unsafe',
});
