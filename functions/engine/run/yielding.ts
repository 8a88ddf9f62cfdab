// Lets a rule of another ruleset leave a fault to ours, where the two report the very same one.

import type { IFunctionResult, RulesetFunction } from '@stoplight/spectral-core';
import { perObject, remember } from '../../model/memo.js';
import { pathOf, type Key, type Place } from '../../model/place.js';
import { chainFrom, placeOfResolvedPath, unescapeToken } from '../../model/reference.js';
import type { Outcome } from './evaluate.js';
import { outcomeOf } from './register.js';

/** A fault that both rulesets know. */
export interface SharedFault {
  /** Our rules that report it. */
  readonly rules: readonly string[];
  /** The other rule's messages for it. Without this, that rule knows no other fault. */
  readonly message?: RegExp;
  /** The keyword that the fault is about, where one rule marks it and the other its object. */
  readonly keyword?: string;
}

function addressOf(place: Place, keyword: string | undefined): string {
  const marked = place.key === keyword && place.parent ? place.parent : place;
  return `${marked.file.source}#${JSON.stringify(pathOf(marked).map(String))}`;
}

const addressesByFault = perObject<Outcome, Map<SharedFault, Set<string>>>(() => new Map());

function isReported(outcome: Outcome, fault: SharedFault, path: readonly Key[]): boolean {
  const { rules, keyword } = fault;
  const { sources, placesReportedBy } = outcome;
  const ours = remember(addressesByFault(outcome), fault, () => {
    const places = rules.flatMap(placesReportedBy);
    return new Set(places.map((place) => addressOf(place, keyword)));
  });
  const place = placeOfResolvedPath(
    sources,
    path[path.length - 1] === keyword ? path.slice(0, -1) : path,
  );
  return !!place && chainFrom(sources, place).some((link) => ours.has(addressOf(link, keyword)));
}

/** The function of another ruleset's rule, less these faults where our rules report them. */
export function yielding(
  original: RulesetFunction,
  faults: readonly SharedFault[],
): RulesetFunction {
  return async function unlessReported(input, options, context) {
    const { path: givenPath } = context;
    const results = (await original(input, options, { ...context })) ?? [];
    const outcome = results.length === 0 ? undefined : await outcomeOf(context);
    if (!outcome) return results;
    const isOurs = ({ message, path = givenPath }: IFunctionResult): boolean =>
      faults.some(
        (fault) =>
          (fault.message?.test(message) ?? true) &&
          isReported(outcome, fault, path.map(unescapeToken)),
      );
    return results.filter((result) => !isOurs(result));
  };
}
