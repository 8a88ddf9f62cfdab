// The one new name that all rules advise for a node.

import type { Naming, Respelling } from '../engine/contract/naming.js';
import { perNode, perObject } from '../model/memo.js';
import type { ApiNode } from '../model/node.js';
import { nameOf } from '../model/roles.js';
import { rivalsOf, type Rivals } from './rivals.js';
import { judgedNameOf } from './words.js';

export interface Proposal {
  readonly name: string;
  readonly isGuess: boolean;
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
    const respellings = naming.respellingsOf(node);
    const exact = agreedName(
      name,
      respellings.filter(({ isGuess }) => !isGuess),
    );
    const best = agreedName(name, respellings);
    return [
      ...(best === exact ? [] : [{ name: best, isGuess: true }]),
      { name: exact, isGuess: false },
    ].filter((candidate) => candidate.name !== name);
  }),
);

/** For each name, the rival that has it, or else the first to want it. */
const claimsAmong = perObject((naming: Naming) =>
  perObject((rivals: Rivals) => {
    const claims = new Map<string | undefined, ApiNode>();
    for (const rival of [...rivals].sort((a, b) => b.index - a.index))
      for (const { name } of candidatesOf(naming)(rival)) claims.set(name, rival);
    for (const rival of rivals) claims.set(nameOf(rival), rival);
    return claims;
  }),
);

function isFreeFor(node: ApiNode, name: string, naming: Naming): boolean {
  return rivalsOf(node).every((rivals) => {
    const rival = claimsAmong(naming)(rivals).get(name) ?? node;
    return nameOf(rival) === nameOf(node) || (nameOf(rival) !== name && rival.index > node.index);
  });
}

/** The name that the rules would give a node, be it taken or not. */
export function wantedNameOf(node: ApiNode, naming: Naming): string | undefined {
  return candidatesOf(naming)(node)[0]?.name;
}

/** None if the name is right as it is, or if the better one is taken. */
export function proposalFor(node: ApiNode, naming: Naming): Proposal | undefined {
  return candidatesOf(naming)(node).find(({ name }) => isFreeFor(node, name, naming));
}
