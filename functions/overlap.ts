// Lets a check keep quiet where another, in the same preset, already speaks.

import type { Finding, Findings } from './check.js';
import { perApi, remember } from './model/memo.js';
import type { Api } from './model/node.js';
import type { Place } from './model/place.js';
import type { GuideRule } from './rule.js';

type Reporter = Pick<GuideRule, 'on' | 'check' | 'options'>;

export interface Overlap {
  /** What these report, be it a value or the whole list that holds it, is left to them. */
  readonly leaveTo?: readonly Reporter[];
}

const reportedPlaces = perApi(() => new Map<Reporter, ReadonlySet<Place | undefined>>());

function placesReportedBy(api: Api, reporter: Reporter): ReadonlySet<Place | undefined> {
  return remember(reportedPlaces(api), reporter, ({ on, check, options }) => {
    const findings = on(api).flatMap((node) => check(node, options) ?? []);
    return new Set(findings.map(({ place }) => place));
  });
}

export function withoutOverlap(api: Api, findings: Findings, { leaveTo = [] }: Overlap): Finding[] {
  const isTaken = (place: Place, taken: ReadonlySet<Place | undefined>): boolean =>
    taken.has(place) || (place.parent?.key === 'enum' && taken.has(place.parent));
  return [findings ?? []]
    .flat()
    .filter(({ place }) => !leaveTo.some((other) => isTaken(place, placesReportedBy(api, other))));
}
