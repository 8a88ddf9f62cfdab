// Findings that ask for another name.

import { withLazyFix } from '../engine/contract/advice.js';
import type { Fix } from '../engine/contract/edit.js';
import {
  atName,
  screened,
  type Advice,
  type Check,
  type Finding,
  type Screen,
} from '../engine/contract/finding.js';
import { label, quote, quoteSuggestion, series } from '../engine/contract/message.js';
import type { Naming, Respell } from '../engine/contract/naming.js';
import { renameFix } from '../engine/contract/renaming.js';
import type { Api, ApiNode } from '../model/node.js';
import { entryNaming, isProperty } from '../model/roles.js';
import { claimOn, proposalFor, wantedNameOf, type Claim, type Proposal } from './proposal.js';
import { replaceWords, textOfSpan } from './replace.js';
import { judgedNameOf, type Match } from './words.js';

/** A rule's own `respell`, with its node and options filled in. */
type OwnRespelling = (name: string) => string;

function fixFor(node: ApiNode, { name, isGuess }: Proposal): Fix {
  const fix = renameFix(node.kind === 'schema' ? entryNaming(node) : node, name);
  return isGuess ? { ...fix, level: 'unsafe' } : fix;
}

function whyNot(name: string, node: ApiNode, { rival, name: claimed, isHad }: Claim): string {
  const start = `The name ${quote(name)}`;
  if (!isHad) return `${start} would fit, but ${label(rival)} needs it too.`;
  if (claimed !== name) return `${start} would differ only in case from ${label(rival)}.`;
  return isProperty(rival) && rival.parent && rival.parent !== node.parent
    ? `${start} is taken in ${label(rival.parent)}, which is combined with this schema.`
    : `${start} is taken.`;
}

/** `Rename "a" to "b": reason.` The new name is left out unless it is free and ends this fault. */
export function renameAdvice(
  node: ApiNode,
  naming: Naming,
  reason: string,
  respell?: OwnRespelling,
): Advice {
  const name = node.name ?? '';
  const start = `Rename ${quote(name)}`;
  const endsFault = (other: string | undefined): other is string =>
    other !== undefined &&
    respell !== undefined &&
    respell(name) !== name &&
    respell(other) === other;

  const proposal = respell && proposalFor(node, naming);
  if (proposal && endsFault(proposal.name)) {
    const own = respell(name);
    // The reason would not explain the words that a guess has changed.
    const guess =
      proposal.isGuess &&
      naming.respellingsOf(node).find(({ apply, isGuess }) => isGuess && apply(own) !== own);
    const message = `${start} to ${quoteSuggestion(proposal.name)}: ${reason}${guess ? ` (and see ${guess.rule})` : ''}.`;
    return withLazyFix(message, () => fixFor(node, proposal));
  }
  const wanted = respell && wantedNameOf(node, naming);
  const claim = endsFault(wanted) && claimOn(wanted, node, naming);
  if (!claim) return { message: `${start}: ${reason}.` };
  return {
    message: `${start}: ${reason}. ${whyNot(wanted, node, claim)}`,
    fix: { level: 'unsafe', skipped: 'the new name is taken' },
  };
}

/** Without a respelling, only the author knows the new name. */
export function askToRename(
  node: ApiNode,
  reason: string | ((naming: Naming) => string),
  respell?: OwnRespelling,
): Finding {
  return atName(node, (naming) =>
    renameAdvice(node, naming, typeof reason === 'string' ? reason : reason(naming), respell),
  );
}

/** The words of a name that break a rule. The name may be one that is proposed for the node. */
export interface FindWords<Options> {
  (name: string, node: ApiNode, options: Options): readonly Match[];
  /** Whether it may find any in a name, whichever node has that name. */
  readonly suspects?: (name: string, api: Api, options: Options) => boolean;
}

/** Replaces the words that are found, if each has a replacement. */
export function replacing<Options>(find: FindWords<Options>): Respell<Options> {
  return (name, node, options) => {
    const matches = find(name, node, options);
    const replacements = new Set(matches.map(({ replacement }) => replacement));
    // Both words of `cpfCnpj` are a `taxId`.
    const isReplaceable = replacements.size === matches.length && !replacements.has('');
    return matches.length > 0 && isReplaceable ? replaceWords(name, matches) : name;
  };
}

interface ReasonContext<Options> {
  readonly options: Options;
  readonly matches: readonly Match[];
  readonly naming: Naming;
  /** Whether more than one word is quoted. */
  readonly isSeveral: boolean;
}

/** Reports the words that are found. `reason` gets them quoted, as in `"txn" and "amt"`. */
export function reporting<Options>(
  screen: Screen<Options>,
  find: FindWords<Options>,
  reason: (found: string, context: ReasonContext<Options>) => string,
): Check<Options> {
  const respell = replacing(find);
  const suspectNames: Screen<Options> = (api, options) =>
    screen(api, options).filter((name) => find.suspects?.(name, api, options) ?? true);
  return screened(suspectNames, (node, options) => {
    const name = judgedNameOf(node) ?? '';
    const matches = find(name, node, options);
    if (matches.length === 0) return undefined;
    return askToRename(
      node,
      (naming) => {
        const found = [...new Set(matches.map((match) => quote(textOfSpan(name, match))))];
        return reason(series(found), { options, matches, naming, isSeveral: found.length > 1 });
      },
      (other) => respell(other, node, options),
    );
  });
}
