// Finds the few names of an API that a check can fault, with a look at each word, not at each node.

import type { Screen } from '../engine/contract/finding.js';
import { addTo, perApi } from '../model/memo.js';
import { LONGEST_JUDGED_NAME, wordsOfName } from './words.js';

type ByKey = ReadonlyMap<string, unknown>;

const namesByWord = perApi((api) => {
  const names = new Map<string, string[]>();
  api.byName.forEach((_, name) => {
    if (name.length <= LONGEST_JUDGED_NAME)
      for (const word of wordsOfName(api, name)) addTo(names, word, name);
  });
  return names;
});

export function anyOf<Options>(...screens: Screen<Options>[]): Screen<Options> {
  return (api, options) => screens.flatMap((screen) => screen(api, options));
}

export function namesThat<Options>(
  test: (name: string, options: Options) => boolean,
): Screen<Options> {
  return (api, options) => [...api.byName.keys()].filter((name) => test(name, options));
}

export function namesWithWord<Options>(
  test: (word: string, options: Options) => boolean,
): Screen<Options> {
  return (api, options) => {
    const names = namesByWord(api);
    const words = [...names.keys()].filter((word) => test(word, options));
    return words.flatMap((word) => names.get(word) ?? []);
  };
}

/** The words that may start a phrase: `zip` of `zipcode`, if `code` is among the words too. */
function firstWordsOf(key: string, words: ByKey): string[] {
  const found = words.has(key) ? [key] : [];
  for (let end = 1; end < key.length; end += 1)
    if (words.has(key.slice(0, end)) && startsWithWord(key.slice(end), words))
      found.push(key.slice(0, end));
  return found;
}

function startsWithWord(text: string, words: ByKey): boolean {
  for (let end = text.length; end > 0; end -= 1) if (words.has(text.slice(0, end))) return true;
  return false;
}

/** Every name that contains one of these phrases, and a few that only have its first word. */
export function namesWithPhrase<Options>(phrasesOf: (options: Options) => ByKey): Screen<Options> {
  return (api, options) => {
    const names = namesByWord(api);
    const words = [...phrasesOf(options).keys()].flatMap((key) => firstWordsOf(key, names));
    return [...new Set(words)].flatMap((word) => names.get(word) ?? []);
  };
}
