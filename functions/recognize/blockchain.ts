import { BLOCKCHAIN_TERM } from '../data/codes.js';
import { textOf } from '../model/json.js';
import { perApi } from '../model/memo.js';
import { nameOf } from '../model/roles.js';

/** A bank may mention Bitcoin in passing. */
const MIN_MENTIONS = 3;
const MIN_SHARE = 0.01;

/**
 * Whether an API deals in cryptocurrencies. Its `currency` is then as often a token, and its
 * `transactionId` a hash, though neither field says so.
 */
export const isOfBlockchain = perApi(({ byKeyword }) => {
  const described = byKeyword.get('description') ?? [];
  const { length } = described.filter(
    (node) =>
      BLOCKCHAIN_TERM.test(textOf(node.data.description)) ||
      BLOCKCHAIN_TERM.test(nameOf(node) ?? ''),
  );
  return length >= Math.max(MIN_MENTIONS, described.length * MIN_SHARE);
});
