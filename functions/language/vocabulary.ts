// What an API calls itself, and so may use in names.

import { textOf } from '../model/json.js';
import { perApi } from '../model/memo.js';
import { documentOf } from '../model/routes.js';
import { nodesOfKind } from '../model/tree.js';
import { spansOf, splitWords, type PhraseIndex } from './words.js';

/** The last two labels of a host, once an ending such as `.gov.uk` is cut to one. */
const DOMAIN = /[\w-]+\.(?:(?:co|com|gov|org|ac|net)\.(?=[a-z]{2}\b))?[a-z]+(?::\d+)?$/;
const MOST_READ = 253;

/** `tfl.gov.uk` for `https://api.tfl.gov.uk/v1`. */
function domainOf(address: unknown): string {
  const host = textOf(address).replace(/^.*?\/\/|\/.*/g, '');
  return DOMAIN.exec(host.slice(-MOST_READ))?.[0] ?? '';
}

/** The phrases of the title, and of the domain. */
export const ownNamesOf = perApi((api): PhraseIndex => {
  const titles = nodesOfKind(api, 'info').map(({ data }) => textOf(data.title).slice(0, MOST_READ));
  const hosts = [
    documentOf(api)?.data.host,
    ...nodesOfKind(api, 'server').map(({ data }) => data.url),
  ];
  const names = new Set([...titles, ...hosts.map(domainOf)]);
  return new Map(
    [...names].flatMap((name) => spansOf(splitWords(name)).map(({ key }) => [key, ''])),
  );
});
