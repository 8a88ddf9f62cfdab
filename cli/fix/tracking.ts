// Follows each finding from pass to pass, to tell the ones that a fix brings from those it moves.

import type { TappedFinding } from '../../functions/engine/run/tap.js';
import { remember } from '../../functions/model/memo.js';
import type { LintedApi } from '../lint.js';
import { locationOf, locationText, type Location, type Relocation } from './relocation.js';

/** One object for a finding through all passes. */
export interface History {
  /** How it was first found. */
  readonly name: string;
  /** It was not there before the run. */
  readonly isBrought: boolean;
  readonly isBaselined: boolean;
}

interface Sighting {
  readonly rule: string;
  readonly severity: number;
  readonly location: Location;
  readonly detail?: string | undefined;
  /** What two rules share that find the same fault in different places. */
  readonly check?: unknown;
  /** `undefined` if it is hidden, or of another ruleset. */
  readonly finding?: TappedFinding;
  /** An ignore or an override hides it. */
  readonly isHidden?: boolean;
}

export interface Tracked extends Sighting {
  readonly history: History;
  /** It was hidden before the last pass. */
  readonly isUncovered?: boolean;
}

/** Less severe than any that Spectral has. */
export const NO_SEVERITY = 4;

export function nameOfSighting({ rule, location, detail = '' }: Sighting): string {
  return `${rule} ${locationText(location)} ${detail}`;
}

function sightingsIn(api: LintedApi): Sighting[] {
  const sourceOf = new Map(api.files.map((file) => [api.pathOf(file), file.source]));
  return [
    ...api.findings.map((finding) => {
      const { rule, severity, place, detail, declaration } = finding;
      return {
        rule,
        severity,
        location: locationOf(place),
        detail,
        check: declaration.check,
        finding,
      };
    }),
    ...api.hidden.map(({ rule, place, detail, declaration }) => ({
      rule,
      severity: NO_SEVERITY,
      location: locationOf(place),
      detail,
      check: declaration.check,
      isHidden: true,
    })),
    ...api.otherResults.map(({ code, severity, source = api.file, path }) => ({
      rule: String(code),
      severity,
      location: { source: sourceOf.get(source) ?? source, path },
    })),
  ];
}

function withNewHistory(sighting: Sighting, isBrought: boolean): Tracked {
  const isBaselined = !isBrought && sighting.finding?.isBaselined === true;
  return { ...sighting, history: { name: nameOfSighting(sighting), isBrought, isBaselined } };
}

export function startTracking(api: LintedApi): Tracked[] {
  return sightingsIn(api).map((sighting) => withNewHistory(sighting, false));
}

type Likeness = (earlier: Sighting, later: Sighting) => boolean;

/** From the surest to the least sure. The findings compared are at one place. */
const LIKENESSES: readonly Likeness[] = [
  (a, b) => a.rule === b.rule && a.detail === b.detail,
  // A detail may contain a name that has changed.
  (a, b) => a.rule === b.rule,
  // An extraction takes a property from the rule on nested ones to the rule on those of a schema.
  (a, b) => a.check !== undefined && a.check === b.check && a.detail === b.detail,
];

/** The findings of the API after a pass, each with the history of the one that it was before. */
export function track(before: readonly Tracked[], relocate: Relocation, api: LintedApi): Tracked[] {
  const expected = new Map<string, Tracked[]>();
  for (const earlier of before) {
    for (const location of relocate(earlier.location))
      remember(expected, locationText(location), (): Tracked[] => []).push(earlier);
  }
  const sightings = sightingsIn(api);
  const unmatched = new Set(before);
  const matches = new Map<Sighting, Tracked>();
  const match = (candidatesOf: (later: Sighting) => readonly Tracked[], isLike: Likeness): void => {
    for (const later of sightings.filter((sighting) => !matches.has(sighting))) {
      const earlier = candidatesOf(later).find(
        (candidate) =>
          unmatched.has(candidate) &&
          isLike(candidate, later) &&
          (candidate.severity <= later.severity ||
            candidate.history.isBaselined ||
            candidate.isHidden),
      );
      if (!earlier) continue;
      unmatched.delete(earlier);
      matches.set(later, earlier);
    }
  };
  for (const isLike of LIKENESSES)
    match(({ location }) => expected.get(locationText(location)) ?? [], isLike);
  // Other rulesets place a finding by the resolved document, so theirs are only counted.
  const foreign = [...unmatched].filter(({ check }) => check === undefined);
  match(
    ({ check }) => (check === undefined ? foreign : []),
    (a, b) => a.rule === b.rule,
  );

  return sightings.map((sighting) => {
    const earlier = matches.get(sighting);
    if (!earlier) return withNewHistory(sighting, true);
    return {
      ...sighting,
      history: earlier.history,
      isUncovered: earlier.isHidden === true && !sighting.isHidden,
    };
  });
}
