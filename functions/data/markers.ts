import { list } from './notation.js';

export const UNFINISHED_MARKERS = list('todo tbd');

/** In Spanish and Portuguese, `todo` means "all". */
export const TODO_MEANING_ALL =
  /\b(?:para|de|en|em|por|con|com|sobre) todo\b|\b[Tt]odo (?:el|lo|o|tipo)\b/g;
