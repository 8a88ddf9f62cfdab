// The words that an API teaches its readers, and so may use in names.

import { isString, listOf, ownValue, textOf } from '../model/json.js';
import { perApi } from '../model/memo.js';
import type { Api } from '../model/node.js';
import { documentOf } from '../model/routes.js';
import { nodesOfKind } from '../model/tree.js';
import { spansOf, splitWords } from './words.js';

/** The last two labels of a host, once an ending such as `.gov.uk` is cut to one. */
const DOMAIN = /([\w-]+)\.(?:(?:co|com|gov|org|ac|net)\.(?=[a-z]{2}\b))?([a-z]+)(?::\d+)?$/;
const MAX_HOST_LENGTH = 253;

const titleWordsOf = perApi((api): readonly string[] =>
  splitWords(textOf(ownValue(documentOf(api)?.data.info, 'title'))),
);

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

function phrasesIn(texts: readonly string[]): ReadonlySet<string> {
  return new Set(
    [...new Set(texts)]
      .map(splitWords)
      .flatMap(spansOf)
      .map(({ key }) => key),
  );
}

export const phrasesInPaths = perApi((api) =>
  phrasesIn(nodesOfKind(api, 'pathItem').map(({ key }) => String(key).replace(/\{.*?\}/g, ''))),
);

const phrasesInTitleAndEnums = perApi((api) =>
  phrasesIn([
    titleWordsOf(api).join(' '),
    ...nodesOfKind(api, 'schema').flatMap(({ data }) => listOf(data.enum).filter(isString)),
  ]),
);

/** Whether the title, a path or an enum value has the phrase: then the API has it on offer. */
export function isOnOffer(api: Api, phrase: string): boolean {
  return phrasesInPaths(api).has(phrase) || phrasesInTitleAndEnums(api).has(phrase);
}

/** `DTC`, `TfL` or `SNMPv3`, unless it is spelled out, as in "Trouble Code (DTC)" or the reverse. */
const ACRONYM_IN_PROSE = /(?<![\w(])[A-Z][a-z]?[A-Z]{1,4}(?=(?:s|v\d)?\b(?! ?\())/g;

const acronymsInProse = perApi((api): ReadonlySet<string> => {
  const acronyms = new Set<string>();
  for (const keyword of ['description', 'summary']) {
    for (const { data } of api.byKeyword.get(keyword) ?? []) {
      for (const acronym of textOf(data[keyword]).match(ACRONYM_IN_PROSE) ?? [])
        acronyms.add(acronym.toLowerCase());
    }
  }
  return acronyms;
});

/** An acronym that the API offers, or that its texts use without explaining, is known to its readers. */
export function isWordOfTrade(api: Api, word: string): boolean {
  return [word, word.replace(/s$/, '')].some(
    (form) => acronymsInProse(api).has(form) || isOnOffer(api, form),
  );
}
