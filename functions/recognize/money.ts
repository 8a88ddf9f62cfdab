// Whether a number is an amount of money.

import {
  ALLOWANCES,
  AMOUNTS,
  BEFORE_OR_AFTER_TAX,
  COMPUTATIONS,
  CURRENCY_NOUNS,
  CURRENCY_UNITS,
  FINANCIAL,
  IN_A_CURRENCY,
  IN_OTHER_UNITS,
  LEVIES,
  MONEY,
  MONEY_FORMATS,
  NAME_OF_RATIO,
  NOT_MONEY,
  OF_A_SUBSTANCE,
  OFTEN_MONEY,
  OPENS_AS_MONEY,
  OTHER_MEASURES,
  PROPORTIONS,
  RANGE_BOUNDS,
  SIGNS_OF_MONEY,
  SOMETIMES_MONEY,
  TERM_FOR_MONEY,
  TWO_DECIMALS,
  UNIT_NOUNS,
} from '../data/money.js';
import { remarkOn } from '../language/description.js';
import { isEnglish } from '../language/english.js';
import { headNounOf } from '../language/head-noun.js';
import { lastOf, wordsOf } from '../language/words.js';
import { keywordOf, typeOf } from '../model/inheritance.js';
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

function isFinancial(word: string): boolean {
  return FINANCIAL.has(word) || MONEY.has(word) || OFTEN_MONEY.has(word);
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

function byDeclaration({ isNumeric, hasEnum, schema, format }: Evidence): Verdict {
  const maximum = keywordOf(schema, 'maximum');
  const isShare = maximum === 1 || maximum === 100;
  if (!isNumeric || hasEnum || isShare) return false;
  return MONEY_FORMATS.has(format) || undefined;
}

/** A price far below a cent is a coefficient in a formula. */
function byValues({ values, head }: Evidence): Verdict {
  const isTiny = values.some((value) => Number(value) > 0 && Number(value) < MIN_PRICE);
  return isTiny && !AMOUNTS.has(head) ? false : undefined;
}

/** Whether the opening says that an amount is one of money: "Amount of the invoice". */
function byKindOfAmount(evidence: Evidence): Verdict {
  const { sentence, head, rest } = evidence.opening;
  const substance = OF_A_SUBSTANCE.exec(rest)?.[1];
  const words = (substance ?? sentence)
    .split(/\W+/)
    .filter((word) => word !== head && word !== 'total');
  if (words.some(isFinancial))
    return substance === undefined || words.some((word) => MONEY.has(word)) || undefined;
  return substance === undefined || isBesideCurrency(evidence) ? undefined : false;
}

function byOpening(evidence: Evidence): Verdict {
  const { sentence, subject, head, isStatement } = evidence.opening;
  const isOtherKind = (NOT_MONEY.has(head) && !isStatement) || isProportion(subject);
  const isRate = LEVIES.has(evidence.head) && isProportion(sentence.split(/\W/));
  if (isOtherKind || isRate || IN_OTHER_UNITS.test(sentence)) return false;
  if (NOT_MONEY.has(evidence.head)) return undefined;
  if (IN_A_CURRENCY.test(sentence) || OPENS_AS_MONEY.test(sentence)) return true;
  if (!MONEY.has(head) && !AMOUNTS.has(head)) return undefined;
  return !measuresOtherThing(subject) && (MONEY.has(head) || byKindOfAmount(evidence));
}

const isNearCurrency = nearWord(CURRENCY_NOUNS);
const isNearAllowance = nearWord(ALLOWANCES);
const isBesideUnit = besideOne((other) => UNIT_NOUNS.has(headNounOf(other)));
const isBesideAmount = besideOne(
  (other) => isNumberType(typeOf(other)) && wordsOf(other).some((word) => SIGNS_OF_MONEY.has(word)),
);

function isBesideCurrency({ node }: Evidence): boolean {
  return isNearCurrency(node);
}

/** An `amount` beside a unit or a quota, and no currency, is a quantity. */
function isQuantity(evidence: Evidence): boolean {
  const hasUnit = isBesideUnit(evidence.node) || isNearAllowance(evidence.node);
  return hasUnit && !evidence.words.some(isFinancial) && !isBesideCurrency(evidence);
}

function isBesideMoney(evidence: Evidence): boolean {
  return isBesideCurrency(evidence) || isBesideAmount(evidence.node);
}

function isNamedAsMoney(evidence: Evidence): boolean {
  const { node, words, phrase, head } = evidence;
  const [first = '', modifier] = [words[0], lastOf(phrase, 2)];
  if (words.length > 1 && CURRENCY_UNITS.has(lastOf(words)))
    return !NOT_MONEY.has(lastOf(words, 2));
  if (NOT_MONEY.has(head) || measuresOtherThing(phrase)) return false;
  if (MONEY.has(head) || TERM_FOR_MONEY.test(words.join(' '))) return true;
  if (RANGE_BOUNDS.has(head) && MONEY.has(modifier))
    return !measuresOtherThing(phrase.slice(0, -1));
  if (AMOUNTS.has(head) || (AMOUNTS.has(first) && !LEVIES.has(first))) {
    const substance = words[phrase.length] === 'of' ? words.slice(phrase.length + 1) : undefined;
    // Beside `taxAmount`, a `tax` is the rate.
    if (isBeside(node, [...words, 'amount']) || isQuantity(evidence)) return false;
    return substance?.some(isFinancial) ?? true;
  }
  if (OFTEN_MONEY.has(head))
    return (
      isFinancial(modifier) ||
      // As in `totalWithTax`.
      (words.length > phrase.length && LEVIES.has(lastOf(words))) ||
      (words.length === 1 ? isBesideMoney(evidence) : isBesideCurrency(evidence))
    );
  if (!SOMETIMES_MONEY.has(head)) return false;
  if (modifier !== '') return FINANCIAL.has(modifier);
  return BEFORE_OR_AFTER_TAX.has(head) ? isBesideMoney(evidence) : isBesideCurrency(evidence);
}

/** A total of something financial, given to the cent. */
function byPrecision({ schema, words, head, opening }: Evidence): Verdict {
  const isSum = [head, opening.head].some(
    (noun) => AMOUNTS.has(noun) || OFTEN_MONEY.has(noun) || SOMETIMES_MONEY.has(noun),
  );
  if (!isSum || NOT_MONEY.has(head) || (words.length === 1 && LEVIES.has(head))) return undefined;
  const hasCents = keywordOf(schema, 'multipleOf') === CENT || TWO_DECIMALS.test(opening.start);
  const others = [...words, ...opening.sentence.split(/\W+/)].filter((word) => word !== 'total');
  return (hasCents && others.some(isFinancial)) || undefined;
}

function byName(evidence: Evidence): boolean {
  return isNamedAsMoney(evidence) && (isShorthand(evidence) || isEnglish(evidence.node));
}

export function isMoney(evidence: Evidence): boolean {
  const verdict =
    byDeclaration(evidence) ??
    byValues(evidence) ??
    byOpening(evidence) ??
    byPrecision(evidence) ??
    byName(evidence);
  return (
    verdict &&
    !isProportion(evidence.words) &&
    !NAME_OF_RATIO.test(evidence.words.join(' ')) &&
    !IN_OTHER_UNITS.test(remarkOn(evidence.node))
  );
}
