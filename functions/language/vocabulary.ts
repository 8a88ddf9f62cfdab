// What an API calls itself and takes for known, and so may use in names.

import { textOf } from '../model/json.js';
import { perApi } from '../model/memo.js';
import { documentOf } from '../model/routes.js';
import { nodesOfKind } from '../model/tree.js';
import { indexOfList, spansOf, splitWords, type PhraseIndex } from './words.js';

/** The last two labels of a host, once an ending such as `.gov.uk` is cut to one. */
const DOMAIN = /([\w-]+)\.(?:(?:co|com|gov|org|ac|net)\.(?=[a-z]{2}\b))?([a-z]+)(?::\d+)?$/;
const MOST_READ = 253;

/** `tfl` for `https://api.tfl.gov.uk/v1`, and also `remove bg` for `remove.bg`. */
function brandsIn(address: unknown): string[] {
  const host = textOf(address).replace(/^.*?\/\/|\/.*/g, '');
  const [, name, ending = ''] = DOMAIN.exec(host.slice(-MOST_READ)) ?? [];
  return name === undefined ? [] : [name, name + ending];
}

/** The publisher, as its hosts spell it. */
export const brandsOf = perApi((api): PhraseIndex => {
  const servers = nodesOfKind(api, 'server').map(({ data }) => data.url);
  return indexOfList([documentOf(api)?.data.host, ...servers].flatMap(brandsIn));
});

/** The publisher, and the phrases of the title. */
export const ownNamesOf = perApi((api): PhraseIndex => {
  const titles = nodesOfKind(api, 'info').map(({ data }) => textOf(data.title).slice(0, MOST_READ));
  const phrases = titles.flatMap((title) => spansOf(splitWords(title)).map(({ key }) => key));
  return indexOfList([...phrases, ...brandsOf(api).keys()]);
});

/** In "the quick receipt (QRX)" or "QRX (quick receipt)", the acronym needs explaining. */
const UNEXPLAINED_ACRONYM = /[A-Z](?<![\w(].)[A-Z]{1,5}s?\b(?! ?\()/g;

/** The acronyms that a text uses as words, in lower case and in both numbers. */
export function acronymsIn(text: string): string[] {
  const acronyms = (/[a-z]/.test(text) && text.match(UNEXPLAINED_ACRONYM)) || [];
  return acronyms
    .map((acronym) => acronym.replace(/s$/, '').toLowerCase())
    .flatMap((acronym) => [acronym, `${acronym}s`]);
}

/** A short word with a capital in the middle of a sentence, and no full stop to shorten it. */
const SHORT_PROPER_NAME = /[A-Z](?<=[a-z] .)[a-z]{2,4}(?=[,; ]|\.?$)/g;

/** The acronyms, products and parties that a text names, in lower case. */
export function namesIn(text: string): string[] {
  const names = text.match(SHORT_PROPER_NAME) ?? [];
  return [...acronymsIn(text), ...names.map((name) => name.toLowerCase())];
}
