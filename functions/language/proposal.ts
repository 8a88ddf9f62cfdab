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

/** For each name, whose it is: that of the rival which has it, or else of the first to want it. */
const ownersAmong = perObject((naming: Naming) =>
  perObject((rivals: Rivals) => {
    const owners = new Map<string | undefined, string | undefined>();
    for (const rival of [...rivals].sort((a, b) => b.index - a.index))
      for (const { name } of candidatesOf(naming)(rival)) owners.set(name, nameOf(rival));
    for (const name of rivals.map(nameOf)) owners.set(name, name);
    return owners;
  }),
);

/** The name that the rules would give a node, be it taken or not. */
export function wantedNameOf(node: ApiNode, naming: Naming): string | undefined {
  return candidatesOf(naming)(node)[0]?.name;
}

/** None if the name is right as it is, or if the better one is taken. */
export function proposalFor(node: ApiNode, naming: Naming): Proposal | undefined {
  return candidatesOf(naming)(node).find(({ name }) =>
    rivalsOf(node).every((rivals) => ownersAmong(naming)(rivals).get(name) === nameOf(node)),
  );
}
