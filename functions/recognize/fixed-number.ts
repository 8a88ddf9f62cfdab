import { ALWAYS_NUMBERS, NUMBERS_OF_MESSAGES } from '../data/fixed-numbers.js';
import { isBeside, type Evidence } from './evidence.js';

/** Whether a value is a number because an outside standard says so, as OAuth does of `expires_in`. */
export function isNumberByStandard({ node, words, isNumeric }: Evidence): boolean {
  if (!isNumeric) return false;
  const name = words.join('');
  return (
    ALWAYS_NUMBERS.has(name) ||
    NUMBERS_OF_MESSAGES.some(
      ({ names, marks }) => names.has(name) && marks.some((mark) => isBeside(node, mark)),
    )
  );
}
