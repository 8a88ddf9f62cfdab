// Findings that ask for another name.

import type { Fix } from '../engine/contract/edit.js';
import { atName, type Advice, type Finding } from '../engine/contract/finding.js';
import { quote, quoteSuggestion, series } from '../engine/contract/message.js';
import type { Naming } from '../engine/contract/naming.js';
import { renameFix } from '../engine/contract/renaming.js';
import type { ApiNode } from '../model/node.js';
import { nameOf } from '../model/roles.js';
import { proposalFor, wantedNameOf, type Proposal } from './proposal.js';
import { replaceWords, textOfSpan } from './replace.js';
import type { Match } from './words.js';

export { camelCase, replaceWords as respell, textOfSpan } from './replace.js';

/** A rule's own `respell`, with its node and options filled in. */
type OwnRespelling = (name: string) => string;

export function fixFor(node: ApiNode, { name, isGuess }: Proposal): Fix {
  const fix = renameFix(node, name);
  return isGuess ? { ...fix, level: 'unsafe' } : fix;
}

/** `Rename "a" to "b": reason.` The new name is left out unless it is free and ends this fault. */
export function renameAdvice(
  node: ApiNode,
  naming: Naming,
  reason: string,
  respell?: OwnRespelling,
): Advice {
  const name = nameOf(node) ?? '';
  const start = `Rename ${quote(name)}`;
  const endsFault = (other: string | undefined): boolean =>
    other !== undefined &&
    respell !== undefined &&
    respell(name) !== name &&
    respell(other) === other;

  const proposal = respell && proposalFor(node, naming);
  if (proposal && endsFault(proposal.name)) {
    const message = `${start} to ${quoteSuggestion(proposal.name)}: ${reason}.`;
    return { message, fix: fixFor(node, proposal) };
  }
  const wanted = respell && wantedNameOf(node, naming);
  if (!endsFault(wanted)) return { message: `${start}: ${reason}.` };
  return {
    message: `${start}: ${reason}. The name ${quote(wanted)} is taken.`,
    fix: { level: 'unsafe', skipped: 'the new name is taken' },
  };
}

/** Without a respelling, only the author knows the new name. */
export function askToRename(
  node: ApiNode,
  reason: string | (() => string),
  respell?: OwnRespelling,
): Finding {
  return atName(node, (naming) =>
    renameAdvice(node, naming, typeof reason === 'string' ? reason : reason(), respell),
  );
}

/** `Rename "a" to "b": reason.` The suggestion is left out where there is none. */
export function rename(node: ApiNode, suggestion: string | undefined, reason: string): Finding {
  const name = nameOf(node);
  const target = suggestion && suggestion !== name ? ` to ${quoteSuggestion(suggestion)}` : '';
  return atName(node, () => `Rename ${quote(name)}${target}: ${reason}.`);
}

/** Asks to replace or drop the matches. `reason` gets them quoted, as in `"txn" and "amt"`. */
export function renameMatches(
  node: ApiNode,
  matches: readonly Match[],
  reason: (found: string) => string,
): Finding | undefined {
  if (matches.length === 0) return undefined;
  const name = nameOf(node) ?? '';
  const suggestion = matches.every(({ replacement }) => replacement !== '')
    ? replaceWords(name, matches)
    : undefined;
  return rename(
    node,
    suggestion,
    reason(series([...new Set(matches.map((match) => quote(textOfSpan(name, match))))])),
  );
}
