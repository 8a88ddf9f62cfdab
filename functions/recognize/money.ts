// Whether a number is an amount of money.

import {
  ALLOWANCES,
  AMOUNTS,
  ASIDES,
  CANDLE,
  NEUTRAL,
  SAID_OF_MONEY,
  COMPUTATIONS,
  CURRENCY_NOUNS,
  CURRENCY_UNITS,
  FINANCIAL,
  HOLDER_OF_OTHER_MEASURE,
  IN_A_CURRENCY,
  IN_MINOR_UNITS,
  IN_OTHER_UNITS,
  JOINED_MONEY,
  LEVIES,
  TOTALS,
  MONEY,
  MONEY_FORMATS,
  NAME_OF_OTHER_MEASURE,
  NOT_MONEY,
  OF_A_SUBSTANCE,
  OFTEN_MONEY,
  OPENS_AS_MONEY,
  OTHER_MEASURES,
  PERCENTAGE,
  PERIOD_OR_PART,
  PROPORTIONS,
  SAYS_FRACTION,
  SIGNS_OF_MONEY,
  SOMETIMES_MONEY,
  TERM_FOR_MONEY,
  TWO_DECIMALS,
  UNIT_NOUNS,
} from '../data/money.js';
import { remarkOn } from '../language/description.js';
import { isEnglish } from '../language/english.js';
import { headNounOf, nounPhrase } from '../language/head-noun.js';
import { isParticiple, isWord } from '../language/lexicon.js';
import { isNumber, lastOf, wordAt, wordsOf } from '../language/words.js';
import { keywordOf, typeOf } from '../model/inheritance.js';
import { listOf, textOf } from '../model/json.js';
import {
  besideOne,
  isBeside,
  isNumberType,
  isShorthand,
  nearWord,
  type Evidence,
  type Verdict,
} from './evidence.js';

const MIN_PRICE = 0.001;
const CENT = 0.01;

const isNearCurrency = nearWord(CURRENCY_NOUNS);
const isNearAllowance = nearWord(ALLOWANCES);
const isBesideUnit = besideOne((other) => UNIT_NOUNS.has(headNounOf(other)));
const isBesideAmount = besideOne(
  (other) => isNumberType(typeOf(other)) && SIGNS_OF_MONEY.has(headNounOf(other)),
);
const isBesidePercentage = besideOne((other) =>
  listOf(keywordOf(other, 'enum')).some((value) => PERCENTAGE.test(textOf(value))),
);

function isFinancial(word: string): boolean {
  return FINANCIAL.has(word) || MONEY.has(word) || (OFTEN_MONEY.has(word) && word !== 'total');
}

function speaksOfMoney(word: string): boolean {
  return MONEY.has(word) || SAID_OF_MONEY.has(word);
}

function isProportion(words: readonly string[]): boolean {
  return words.some((word) => PROPORTIONS.has(word));
}

/** `queryCost` and `whiteBalance`, but not `dataFee`. */
function measuresOtherThing(phrase: readonly string[]): boolean {
  const [head, modifier] = [lastOf(phrase), lastOf(phrase, 2)];
  return MONEY.has(head)
    ? head === 'cost' && COMPUTATIONS.has(modifier)
    : OTHER_MEASURES.has(modifier);
}

function byDeclaration({ isNumeric, hasEnum, schema, format, values, words }: Evidence): Verdict {
  const maximum = keywordOf(schema, 'maximum');
  if (!isNumeric || hasEnum || maximum === 1 || maximum === 100) return false;
  // A price far below a cent is a coefficient in a formula.
  const isTiny =
    words.includes('price') &&
    values.some((value) => Number(value) > 0 && Number(value) < MIN_PRICE);
  return MONEY_FORMATS.has(format) || (isTiny ? false : undefined);
}

/** Whether the opening says that an amount is one of money: "Amount of the invoice". */
function byKindOfAmount({ opening: { sentence, head, rest }, node, words }: Evidence): Verdict {
  const substance = OF_A_SUBSTANCE.exec(rest)?.[1];
  const isSign = substance === undefined ? isFinancial : speaksOfMoney;
  if ((substance ?? sentence).split(/\W+/).some((word) => word !== head && isSign(word)))
    return true;
  return !substance || words.some(isFinancial) || isNearCurrency(node) ? undefined : false;
}

function byOpening(evidence: Evidence): Verdict {
  const { start, sentence, subject, head, isStatement } = evidence.opening;
  const isOtherKind = (NOT_MONEY.has(head) && !isStatement) || isProportion(subject);
  const mayBeRate = LEVIES.has(evidence.head) || evidence.words.join() === 'amount';
  const isRate = mayBeRate && isProportion(start.split(/\W/));
  if (isOtherKind || isRate || IN_OTHER_UNITS.test(sentence)) return false;
  if (OPENS_AS_MONEY.test(sentence)) return true;
  if (NOT_MONEY.has(evidence.head)) return undefined;
  if (IN_MINOR_UNITS.test(sentence)) return true;
  // A filter on a volume "in USD" is a threshold, whose cents do not matter.
  if (IN_A_CURRENCY.test(sentence) && evidence.node.kind === 'schema') return true;
  if (!MONEY.has(head) && !AMOUNTS.has(head)) return undefined;
  return !measuresOtherThing(subject) && (MONEY.has(head) || byKindOfAmount(evidence));
}

/** Up to the noun that tells: `price` of `priceMin`, `price24h` and `priceLastYear`. */
function phraseOf(name: readonly string[]): readonly string[] {
  const aside = name.length > 1 && PERIOD_OR_PART.exec(name.join(' '));
  const words = aside ? name.slice(0, 1 - aside[0].split(' ').length) : name;
  const end = words.map((word) => ASIDES.has(word) || isNumber(word)).lastIndexOf(false) + 1;
  const noun = wordAt(words, end - 1);
  return MONEY.has(noun) || AMOUNTS.has(noun) ? words.slice(0, end) : nounPhrase(words);
}

/** An `amount` beside a unit or a quota, and no currency, is a quantity. */
function isAmountOfMoney({ node, words }: Evidence, phrase: readonly string[]): boolean {
  // Beside `taxAmount`, a `tax` is the rate.
  if (LEVIES.has(lastOf(words)) && isBeside(node, [...words, 'amount'])) return false;
  if (words[phrase.length] === 'of') return words.slice(phrase.length).some(isFinancial);
  const isQuantity = isBesideUnit(node) || isNearAllowance(node);
  return !isQuantity || words.some(isFinancial) || isNearCurrency(node);
}

/** How much speaks for money, apart from the head noun of the name. */
function countSigns({ node, schema, words, head, opening }: Evidence): number {
  return [
    words.some((word) => word !== head && isFinancial(word)),
    opening.sentence.split(/\W+/).some((word) => word !== head && speaksOfMoney(word)),
    keywordOf(schema, 'multipleOf') === CENT || TWO_DECIMALS.test(opening.start),
    isNearCurrency(node),
    isBesideAmount(node),
  ].filter(Boolean).length;
}

/** For a noun such as `value` or `limit`, which may be of anything. */
function isShownByContext(evidence: Evidence, head: string, modifier: string): boolean {
  if (FINANCIAL.has(modifier) || CURRENCY_UNITS.has(modifier)) return true;
  // A bare `discount` or `vat` is as often a rate.
  if (modifier === '')
    return !LEVIES.has(head) && (isNearCurrency(evidence.node) || countSigns(evidence) > 1);
  if (LEVIES.has(head) && (TOTALS.has(modifier) || isParticiple(modifier)))
    return countSigns(evidence) > 0;
  return (
    (NEUTRAL.has(modifier) || NEUTRAL.has(wordAt(evidence.words, 0))) && countSigns(evidence) > 1
  );
}

function byName(evidence: Evidence): boolean {
  const { node, words } = evidence;
  const phrase = phraseOf(words);
  const [first = '', head, modifier] = [words[0], lastOf(phrase), lastOf(phrase, 2)];
  if (words.length > 1 && CURRENCY_UNITS.has(lastOf(words)))
    return !NOT_MONEY.has(lastOf(words, 2));
  if (TERM_FOR_MONEY.test(words.join(' ')) || MONEY.has(modifier + head)) return true;
  if (NOT_MONEY.has(head) || measuresOtherThing(phrase)) return false;
  if (MONEY.has(head)) return true;
  if (AMOUNTS.has(head) || (AMOUNTS.has(first) && !LEVIES.has(first)))
    return isAmountOfMoney(evidence, phrase);
  if (CANDLE.includes(words.join())) return CANDLE.every((word) => isBeside(node, [word]));
  if (OFTEN_MONEY.has(head)) return countSigns(evidence) > 0;
  return SOMETIMES_MONEY.has(head) && isShownByContext(evidence, head, modifier);
}

/** The `amount` of a `weight` or of a `TaxRate`. */
function isPartOfOtherMeasure({ node, words }: Evidence): boolean {
  const holder = node.parent ? wordsOf(node.parent).join(' ') : '';
  return HOLDER_OF_OTHER_MEASURE.test(holder) && !words.some(isFinancial) && !isNearCurrency(node);
}

/** Whether an amount of money is a whole number of cents or the like. */
export function isInMinorUnits({ node, words, opening, values }: Evidence): boolean {
  const said = `${words.join(' ')}\n${opening.start} ${remarkOn(node)}`;
  const isWhole = values.every((value) => Number.isInteger(Number(value)));
  return isWhole && IN_MINOR_UNITS.test(said) && !SAYS_FRACTION.test(said);
}

export function isMoney(evidence: Evidence): boolean {
  const { node, words, head } = evidence;
  const verdict =
    byDeclaration(evidence) ??
    byOpening(evidence) ??
    ((JOINED_MONEY.test(head) && !isWord(head)) ||
      (byName(evidence) && (isShorthand(evidence) || isEnglish(node))));
  return (
    verdict &&
    !isProportion(words) &&
    !isPartOfOtherMeasure(evidence) &&
    !(isBesidePercentage(node) && isBeside(node, [...words, 'type'])) &&
    !NAME_OF_OTHER_MEASURE.test(words.join(' ')) &&
    !IN_OTHER_UNITS.test(remarkOn(node))
  );
}
