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
  /** The keys that lead to the fault, where the two rules mark different steps of the way. */
  readonly keys?: readonly Key[];
}

function withoutLast(path: readonly Key[], keys: readonly Key[]): Key[] {
  const kept = [...path];
  while (keys.includes(kept[kept.length - 1] ?? '')) kept.pop();
  return kept;
}

function addressOfFault(place: Place, { keys = [] }: SharedFault): string {
  return `${place.file.source}#${JSON.stringify(withoutLast(pathOf(place), keys).map(String))}`;
}

const addressesByFault = perObject<Outcome, Map<SharedFault, Set<string>>>(() => new Map());

function isReported(outcome: Outcome, fault: SharedFault, path: readonly Key[]): boolean {
  const { sources, placesReportedBy } = outcome;
  const ours = remember(addressesByFault(outcome), fault, () => {
    const places = fault.rules.flatMap(placesReportedBy);
    return new Set(places.map((place) => addressOfFault(place, fault)));
  });
  // The path of a result about a missing key ends in nothing.
  const ways = fault.keys ? [path, path.slice(0, -1), withoutLast(path, fault.keys)] : [path];
  const place = ways.map((way) => placeOfResolvedPath(sources, way)).find(Boolean);
  return !!place && chainFrom(sources, place).some((link) => ours.has(addressOfFault(link, fault)));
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
