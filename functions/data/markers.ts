import { list } from './notation.js';

export const UNFINISHED_MARKERS = list('todo tbd');

/** In Spanish and Portuguese, `todo` means "all". */
export const TODO_MEANING_ALL =
  /\b(?:para|de|en|em|por|con|com|sobre) todo\b|\b[Tt]odo (?:el|lo|o|tipo)\b/g;

/** A value in backticks or among alternatives (`Note|Todo`), a path, a URL, or a product. */
export const LITERAL_VALUE =
  /`[^`\s]+`|\b\w+(?:\|\w+)+|(?<![^\s("'])\/[\w{]\S*|:\/\/[\w-]+\.\S+|\b(?:Microsoft|MS) To[Dd]o\b/g;

/** Unless it is in capitals, this may be what the API is about. */
export const TASK_NOUN = { written: /^[Tt]odo$/, respelled: 'to-do' };
