import { noFloatingMoney } from '../../functions/checks/values/money.js';
import { requireNumberFormat } from '../../functions/checks/values/number-formats.js';
import { EVERYWHERE, OPERATIONS } from '../given.js';
import { namedValues, schemasInParameters, schemasOutsideParameters } from '../subjects.js';
import { rule } from './guide.js';

const NUMBER_FORMATS = { number: ['float', 'double'], integer: ['int32', 'int64'] };

export const DEF_014 = rule({
  id: 'DEF-014',
  severity: 'error',
  description: 'A number or integer has a format.',
  why: 'Without one, each client guesses the size and precision. Only an integer with an enum or with both bounds has a fix; the size of any other number is for its author to say.',
  given: EVERYWHERE,
  on: schemasOutsideParameters,
  check: requireNumberFormat,
  options: NUMBER_FORMATS,
  fix: 'safe',
});

export const PEF_007 = rule({
  id: 'PEF-007',
  severity: 'error',
  description: 'A number or integer parameter has a format.',
  why: 'This is DEF-014 for parameters.',
  given: OPERATIONS,
  on: schemasInParameters,
  check: requireNumberFormat,
  options: NUMBER_FORMATS,
  fix: 'safe',
});

export const FPB_AMOUNT = rule({
  id: 'FPB-amount',
  severity: 'hint',
  guess: true,
  description: 'A monetary amount is a decimal string with a currency.',
  why: 'Floating-point numbers round most decimal fractions. The guide recommends this shape and gives it no ID.',
  allows: [
    'integers, and numbers with an integer format',
    'rates, fees that may be percentages, and prices far below a cent',
    'an amount of something else, such as memory or loyalty points',
  ],
  given: EVERYWHERE,
  on: namedValues,
  check: noFloatingMoney,
  options: { mend: 'a decimal string with a currency' },
});
