// Which formats have room for a number.

import { FRACTIONAL_NOUNS, MAY_BE_FRACTION, OPENS_AS_COUNT, WHOLE_NOUNS } from '../data/counts.js';
import { hasKeyword, keywordOf } from '../model/inheritance.js';
import { listOf } from '../model/json.js';
import type { ApiNode } from '../model/node.js';
import { samplesOf } from '../model/samples.js';
import { fitsInBits } from '../syntax/numbers.js';
import { dateOf } from './date.js';
import { evidenceAround } from './evidence.js';
import { isInMinorUnits, isMoney } from './money.js';

function numbersIn(values: readonly unknown[]): number[] {
  return values.filter((value) => typeof value === 'number');
}

function boundsOf(schema: ApiNode, side: 'Minimum' | 'Maximum'): number[] {
  return numbersIn([side.toLowerCase(), `exclusive${side}`].map((name) => keywordOf(schema, name)));
}

/** Whether a schema limits its numbers on both sides. */
export function isBounded(schema: ApiNode): boolean {
  return (
    hasKeyword(schema, 'enum') ||
    (boundsOf(schema, 'Minimum').length > 0 && boundsOf(schema, 'Maximum').length > 0)
  );
}

/** A larger limit is rounded when it is read, and may lie just outside a format. */
export function hasExactLimits(schema: ApiNode): boolean {
  const limits = [...boundsOf(schema, 'Minimum'), ...boundsOf(schema, 'Maximum')];
  return [...limits, ...listOf(keywordOf(schema, 'enum'))].every(Number.isSafeInteger);
}

/** Whether a number is by its meaning one without a fraction, as a count is; `undefined` if nothing tells. */
export function isWhole(schema: ApiNode): boolean | undefined {
  const evidence = evidenceAround(schema);
  if (!evidence) return undefined;
  const { head, words, opening, values } = evidence;
  if (FRACTIONAL_NOUNS.has(head) || !values.every((value) => Number.isInteger(Number(value))))
    return false;
  const isCount = WHOLE_NOUNS.has(head) || OPENS_AS_COUNT.test(opening.sentence);
  if (isCount) return !MAY_BE_FRACTION.test(`${words.join(' ')} ${opening.sentence}`);
  return isMoney(evidence) ? isInMinorUnits(evidence) : undefined;
}

/** Those that have room for all that the schema shows, and do not round it if it is money. */
export function suitableFormatsOf(schema: ApiNode, formats: readonly string[]): readonly string[] {
  const evidence = evidenceAround(schema);
  const isExact = evidence !== undefined && isMoney(evidence);
  const mayBeLarge = isExact || (evidence !== undefined && dateOf(evidence) !== undefined);
  const numbers = numbersIn(samplesOf(schema).map(({ value }) => value)).concat(
    boundsOf(schema, 'Minimum'),
    boundsOf(schema, 'Maximum'),
  );
  const suits = new Map([
    [
      'int32',
      (!mayBeLarge || isBounded(schema)) &&
        numbers.every((number) => fitsInBits(Math.trunc(number), 32)),
    ],
    ['int64', numbers.every((number) => fitsInBits(Math.trunc(number), 64))],
    ['float', !mayBeLarge && numbers.every((number) => Math.fround(number) === number)],
    ['double', !isExact],
  ]);
  return formats.filter((format) => suits.get(format) ?? true);
}
