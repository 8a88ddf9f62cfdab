// The fixes that a run may try on a state.

import type { Edit, FixLevel } from '../../functions/engine/contract/edit.js';
import { remember } from '../../functions/model/memo.js';
import { groupBy } from '../../functions/model/tree.js';
import { bestLevelOf } from './level.js';
import { FIXES_HIDDEN, NOT_FOR_ALL } from './reasons.js';
import { locationOf, locationText } from './relocation.js';
import type { Change } from './scheduling.js';
import { isIntolerable, type ApiState, type State } from './state.js';
import { nameOfSighting, type History, type Tracked } from './tracking.js';

export interface Selection {
  /** `unsafe` takes the safe fixes too. */
  readonly level: FixLevel;
  /** If there are none, every rule. */
  readonly rules: readonly string[];
}

/** The fix of one finding. In a shared file, each API that has the finding adds its mentions. */
export interface Candidate extends Change {
  readonly rule: string;
  readonly history: History;
  /** That one, and those of the same finding in the other APIs. */
  readonly histories: readonly History[];
  /** Why it must not be tried, if it must not. */
  readonly obstacle: string | undefined;
}

/** What a fix brings and may not leave is fixed too, whatever its rule. */
export function isSelected({ rules }: Selection, api: ApiState, tracked: Tracked): boolean {
  return rules.length === 0 || rules.includes(tracked.rule) || isIntolerable(api, tracked);
}

export function selectedEdits(
  selection: Selection,
  api: ApiState,
  tracked: Tracked,
): readonly Edit[] | undefined {
  const isWithin = (level: FixLevel | undefined): boolean =>
    level === 'safe' || level === selection.level;
  const { finding } = tracked;
  // The rule's level is asked first, as the edits of a rename take long to find.
  const fix =
    finding && isSelected(selection, api, tracked) && isWithin(bestLevelOf(finding))
      ? api.fixOf(tracked)
      : undefined;
  return fix && 'edits' in fix && isWithin(fix.level) ? fix.edits : undefined;
}

export function candidatesIn({ apis }: State, selection: Selection): Candidate[] {
  const offers = apis.flatMap((api) =>
    api.tracked.map((tracked) => ({ api, tracked, edits: selectedEdits(selection, api, tracked) })),
  );
  const groups =
    apis.length === 1
      ? offers.map((offer) => [offer])
      : [...groupBy(offers, ({ tracked }) => nameOfSighting(tracked)).values()];
  const hidden = new Map<unknown, Set<string>>();
  for (const { tracked } of offers.filter((offer) => offer.tracked.isHidden))
    remember(hidden, tracked.check, () => new Set<string>()).add(locationText(tracked.location));

  return groups.flatMap((group) => {
    const offered = group.filter(({ edits }) => edits !== undefined);
    const [first] = offered;
    if (!first) return [];
    // Each API may think of another name for an extracted schema, and none has more to add.
    const isExtraction = first.edits?.some(({ kind }) => kind === 'extract');
    const edits = (isExtraction ? [first] : offered).flatMap((offer) => offer.edits ?? []);
    // A rename takes its mentions along, and one of those may be a name that is meant to stay.
    const isHidden = ({ place }: Edit): boolean =>
      hidden.get(first.tracked.check)?.has(locationText(locationOf(place))) === true;
    return {
      rule: first.tracked.rule,
      history: first.tracked.history,
      histories: offered.map(({ tracked }) => tracked.history),
      edits,
      obstacle: edits.some(isHidden)
        ? FIXES_HIDDEN
        : offered.length < group.length
          ? NOT_FOR_ALL
          : undefined,
    };
  });
}
