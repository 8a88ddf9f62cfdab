// The words that an API teaches its readers, and so may use in names.

import { isString, ownValue, textOf } from '../model/json.js';
import { perApi } from '../model/memo.js';
import type { Api } from '../model/node.js';
import { documentOf } from '../model/routes.js';
import { nodesOfKind, valuesUnder } from '../model/tree.js';
import { spansOf, splitWords } from './words.js';

/** The last two labels of a host, once an ending such as `.gov.uk` is cut to one. */
const DOMAIN = /([\w-]+)\.(?:(?:co|com|gov|org|ac|net)\.(?=[a-z]{2}\b))?([a-z]+)(?::\d+)?$/;
const MAX_HOST_LENGTH = 253;

/** The publisher as its hosts spell it: `tfl` for `api.tfl.gov.uk`, `remove bg` for `remove.bg`. */
export const brandsOf = perApi((api): readonly string[] =>
  [documentOf(api)?.data.host, ...nodesOfKind(api, 'server').map(({ data }) => data.url)].flatMap(
    (address) => {
      const host = textOf(address).replace(/^.*?\/\/|\/.*/g, '');
      const [, name, ending = ''] = DOMAIN.exec(host.slice(-MAX_HOST_LENGTH)) ?? [];
      return name === undefined ? [] : [name, `${name} ${ending}`];
    },
  ),
);

function pathsOf(api: Api): string[] {
  return nodesOfKind(api, 'pathItem').map(({ key }) => String(key).replace(/\{.*?\}/g, ''));
}

/** The title, the paths and the enum values say what an API has on offer. */
function offersOf(api: Api): string[] {
  const title = ownValue(documentOf(api)?.data.info, 'title');
  return [title, ...pathsOf(api), ...valuesUnder(api, 'enum').flat()].filter(isString);
}

function phrasesIn(texts: readonly string[]): ReadonlySet<string> {
  const spans = [...new Set(texts)].map(splitWords).flatMap(spansOf);
  return new Set(spans.map(({ key }) => key));
}

export const phrasesInPaths = perApi((api) => phrasesIn(pathsOf(api)));
export const phrasesOnOffer = perApi((api) => phrasesIn(offersOf(api)));

/** `DTC`, `TfL` or `SNMPv3`, unless it is spelled out, as in "Trouble Code (DTC)" or the reverse. */
const ACRONYM_IN_PROSE = /(?<![\w(])[A-Z][a-z]?[A-Z]{1,4}(?=(?:s|v\d)?\b(?! ?\())/g;
const WORD = /[A-Z]?[a-z]+|[A-Z]+(?![a-z])/g;

/** The words that an API offers, and the acronyms that its texts use without explaining them. */
export const wordsOfTrade = perApi((api): ReadonlySet<string> => {
  const texts = [...valuesUnder(api, 'description'), ...valuesUnder(api, 'summary')];
  const words = new Set(offersOf(api).join(' ').match(WORD));
  for (const text of new Set(texts))
    textOf(text)
      .match(ACRONYM_IN_PROSE)
      ?.forEach((word) => words.add(word));
  return new Set([...words].map((word) => word.toLowerCase()));
});
