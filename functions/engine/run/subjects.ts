// The nodes that a rule's check is run on.

import { perObject } from '../../model/memo.js';
import type { Api, ApiNode } from '../../model/node.js';
import { nodeSetOf } from '../../model/reach.js';
import type { GuideRule, Subjects } from '../rule.js';

const setOf = perObject(nodeSetOf);

export function subjectTest(api: Api, subjects: Subjects): (node: ApiNode) => boolean {
  return setOf(subjects(api)).has;
}

/** Its subjects, less those whose names its check has screened out. */
export function nodesToCheck(
  api: Api,
  { on, check: { screen } }: GuideRule,
  options: unknown,
): readonly ApiNode[] {
  if (!screen) return on(api);
  return [...new Set(screen(api, options))]
    .flatMap((name) => api.byName.get(name) ?? [])
    .filter(subjectTest(api, on))
    .sort((a, b) => a.index - b.index);
}
