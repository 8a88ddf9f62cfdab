// Finds rules by what a user types.

import { nearMiss } from '../../functions/engine/contract/message.js';

/** `DEF-002`, `def_02` and `def2` have one spelling here. */
function simplified(id: string): string {
  return id.toLowerCase().replace(/(?<!\d)0+(?=\d)|[^a-z\d]/g, '');
}

/** The IDs that a mistyped or partial one may stand for. */
export function idsLike(typed: string, ids: readonly string[]): string[] {
  const wanted = simplified(typed);
  if (wanted === '') return [];
  const same = ids.filter((id) => simplified(id) === wanted);
  if (same.length > 0) return same;
  const longer = ids.filter((id) => simplified(id).includes(wanted));
  return longer.length > 0 ? longer : ids.filter((id) => id === nearMiss(typed, ids));
}
