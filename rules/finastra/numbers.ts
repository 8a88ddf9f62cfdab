import { moneyIsNotFloating } from '../../functions/checks/values/money.js';
import { numberHasFormat } from '../../functions/checks/values/numbers.js';
import { EVERYWHERE, OPERATIONS } from '../given.js';
import { namedValues, schemasInParameters, schemasOutsideParameters } from '../subjects.js';
import { rule } from './guide.js';

const NUMBER_FORMATS = { number: ['float', 'double'], integer: ['int32', 'int64'] };

export const DEF_014 = rule({
  id: 'DEF-014',
  severity: 'error',
  description: 'A number or integer has a format.',
  why: 'Without one, each client guesses the size and precision.',
  given: EVERYWHERE,
  on: schemasOutsideParameters,
  check: numberHasFormat,
  options: NUMBER_FORMATS,
});

export const PEF_007 = rule({
  id: 'PEF-007',
  severity: 'error',
  description: 'A number or integer parameter has a format.',
  why: 'This is DEF-014 for parameters.',
  given: OPERATIONS,
  on: schemasInParameters,
  check: numberHasFormat,
  options: NUMBER_FORMATS,
});

export const FPB_AMOUNT = rule({
  id: 'FPB-amount',
  severity: 'hint',
  guess: true,
  description: 'A monetary amount is a decimal string with a currency.',
  why: 'Floating-point numbers cannot hold most decimal fractions. The guide recommends this shape and gives it no ID.',
  given: EVERYWHERE,
  on: namedValues,
  check: moneyIsNotFloating,
  options: { mend: 'a decimal string, with its currency beside it' },
});
