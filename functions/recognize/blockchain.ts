import { BLOCKCHAIN_NAME, BLOCKCHAIN_TERM } from '../data/codes.js';
import { textOf } from '../model/json.js';
import { perApi } from '../model/memo.js';

/** A bank may mention Bitcoin in passing. */
const MIN_MENTIONS = 3;
const MIN_SHARE = 0.01;

/**
 * Whether an API deals in cryptocurrencies. Its `currency` is then as often a token, and its
 * `transactionId` a hash, though neither field says so.
 */
export const isOfBlockchain = perApi(({ byKeyword, byName }) => {
  const described = byKeyword.get('description') ?? [];
  const said = described.filter(({ data }) => BLOCKCHAIN_TERM.test(textOf(data.description)));
  const named = [...byName.keys()]
    .filter((name) => BLOCKCHAIN_NAME.test(name))
    .flatMap((name) => byName.get(name)?.filter(({ data }) => 'type' in data) ?? []);
  const { size } = new Set(said.concat(named));
  return size >= Math.max(MIN_MENTIONS, described.length * MIN_SHARE);
});
