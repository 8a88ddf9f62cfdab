// Advice whose message is worded from its edit, so that the two cannot differ.

import type { ApiNode } from '../../model/node.js';
import { below, type Place } from '../../model/place.js';
import type { Fix, FixLevel } from './edit.js';
import type { Advice } from './finding.js';
import { label, quote, quoteSuggestion } from './message.js';

export function change(place: Place, value: unknown, level: FixLevel, reason: string): Advice {
  const target = typeof value === 'string' ? quoteSuggestion(value) : quote(value);
  return {
    message: `Change ${quote(place.value)} to ${target}: ${reason}.`,
    fix: { level, edits: [{ kind: 'set', place, value }] },
  };
}

export function addKeyword(
  node: ApiNode,
  [keyword, value]: readonly [keyword: string, value: string | number | boolean],
  level: FixLevel,
  reason: string,
): Advice {
  return {
    message: `Add ${quoteSuggestion(`${keyword}: ${String(value)}`)} to ${label(node)}: ${reason}.`,
    fix: { level, edits: [{ kind: 'set', place: below(node.place, keyword), value }] },
  };
}

export function removeKeyword(
  node: ApiNode,
  keyword: string,
  level: FixLevel,
  reason: string,
): Advice {
  return {
    message: `Remove ${quote(keyword)} from ${label(node)}: ${reason}.`,
    fix: { level, edits: [{ kind: 'remove', place: below(node.place, keyword) }] },
  };
}

/** A class, as an object with a getter of its own is many times slower to make. */
class LazyAdvice implements Advice {
  constructor(
    readonly message: string,
    private readonly fixOf: () => Fix | undefined,
  ) {}

  get fix(): Fix | undefined {
    return this.fixOf();
  }
}

/** For a fix that takes a search to work out, which a run that only lints should not pay for. */
export function withLazyFix(message: string, fixOf: () => Fix | undefined): Advice {
  return new LazyAdvice(message, fixOf);
}
