// The codes of the standard lists, such as ISO 4217.

import type { CodeList } from '../data/code-lists.js';
import { ownValue, textOf } from '../model/json.js';

export function isCodeOf({ codes, userAssigned }: CodeList, text: string): boolean {
  return codes.some((set) => set.has(text)) || userAssigned?.test(text) === true;
}

/** The code that a wrong value stands for, if that is plain: `GB` for `gb` and for `UK`. */
export function codeMeantBy(list: CodeList, text: string): string | undefined {
  const upper = text.toUpperCase().replace(/[\s"']/g, '');
  return isCodeOf(list, upper) ? upper : textOf(ownValue(list.corrections, upper)) || undefined;
}
