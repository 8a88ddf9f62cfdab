// The one new name that all rules advise for a node.

import type { Naming, Respelling } from '../engine/contract/naming.js';
import { perNode, perObject } from '../model/memo.js';
import type { ApiNode } from '../model/node.js';
import { isNamedSchema } from '../model/roles.js';
import { groupBy } from '../model/tree.js';
import { rivalsOf, type Rivals } from './rivals.js';
import { judgedNameOf } from './words.js';

export interface Proposal {
  readonly name: string;
  readonly isGuess: boolean;
}

/** A name that a node has, or would be given. */
export interface Claim {
  readonly rival: ApiNode;
  readonly name: string;
  readonly isHad: boolean;
}

/** Rules that have not agreed by then contradict each other. */
const MOST_ROUNDS = 4;

function agreedName(start: string, respellings: readonly Respelling[]): string {
  let name = start;
  for (let round = 0; round < MOST_ROUNDS; round += 1) {
    const before = name;
    let isAgreed = true;
    for (const { apply } of respellings) {
      name = apply(name);
      isAgreed &&= name === before;
    }
    if (isAgreed) return name;
  }
  return start;
}

/** The name that satisfies every rule, and then the one that satisfies the exact rules. */
const candidatesOf = perObject((naming: Naming) =>
  perNode((node): readonly Proposal[] => {
    const name = judgedNameOf(node);
    if (name === undefined) return [];
    // Presets list the rules on words last, and those must see a word before it is made plural.
    const respellings = [...naming.respellingsOf(node)].reverse();
    const exactOnes = respellings.filter(({ isGuess }) => !isGuess);
    const exact = agreedName(name, exactOnes);
    const best = exactOnes.length < respellings.length ? agreedName(name, respellings) : exact;
    const candidates = exact === name ? [] : [{ name: exact, isGuess: false }];
    return best === exact || best === name
      ? candidates
      : [{ name: best, isGuess: true }, ...candidates];
  }),
);

/** Schemas become types and files, whose names must differ in more than case. */
function claimKey(node: ApiNode, name = ''): string {
  return isNamedSchema(node) ? name.toLowerCase() : name;
}

/** For each name, the rivals that have it, and then those that want it. */
const claimsAmong = perObject((naming: Naming) =>
  perObject((rivals: Rivals) => {
    const had = rivals.map((rival): Claim => ({ rival, name: rival.name ?? '', isHad: true }));
    const wanted = [...rivals]
      .sort((a, b) => a.index - b.index)
      .flatMap((rival) =>
        candidatesOf(naming)(rival).map(({ name }): Claim => ({ rival, name, isHad: false })),
      );
    return groupBy([...had, ...wanted], ({ rival, name }) => claimKey(rival, name));
  }),
);

/** What keeps a node from taking a name. Of several that want one, the first gets it. */
export function claimOn(name: string, node: ApiNode, naming: Naming): Claim | undefined {
  const key = claimKey(node, name);
  // A change of case brings no two names closer than they are.
  const isOwn = key === claimKey(node, node.name);
  for (const rivals of rivalsOf(node)) {
    const claim = claimsAmong(naming)(rivals)
      .get(key)
      ?.find(
        (other) =>
          other.rival.name !== node.name &&
          (other.isHad || other.rival.index < node.index) &&
          (!isOwn || other.name === name),
      );
    if (claim) return claim;
  }
  return undefined;
}

/** The name that the rules would give a node, be it taken or not. */
export function wantedNameOf(node: ApiNode, naming: Naming): string | undefined {
  return candidatesOf(naming)(node)[0]?.name;
}

/** None if the name is right as it is, or if the better one is taken. */
export function proposalFor(node: ApiNode, naming: Naming): Proposal | undefined {
  return candidatesOf(naming)(node).find(({ name }) => !claimOn(name, node, naming));
}
