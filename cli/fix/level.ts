// What the command can do about a finding, and at which level.

import type { Fix, FixLevel } from '../../functions/engine/contract/edit.js';
import type { TappedFinding } from '../../functions/engine/run/tap.js';
import { isString } from '../../functions/model/json.js';
import { perObject } from '../../functions/model/memo.js';
import type { SourceFile } from '../../functions/model/place.js';
import type { LintedApi } from '../lint.js';
import { obstacleAt } from './editable.js';

export const obstaclesIn = perObject((api: LintedApi) =>
  perObject((file: SourceFile) => obstacleAt(api.pathOf(file))),
);

/** The best level that a rule's fixes have. A guess is never safe. */
export function bestLevelOf({ declaration }: TappedFinding): FixLevel | undefined {
  return declaration.fix && declaration.guess ? 'unsafe' : declaration.fix;
}

/**
 * A finding's fix, at the level at which the command takes it. `isRootShared` says that another API
 * of the run refers to this one's root file.
 */
export function fixFor(
  api: LintedApi,
  finding: TappedFinding,
  isRootShared = false,
): Fix | undefined {
  const best = bestLevelOf(finding);
  const fix = best && finding.advice().fix;
  if (!fix) return undefined;
  const edits = 'edits' in fix ? fix.edits : [];
  // Other APIs may refer to the keys of a referenced file.
  const renamesSharedKey = edits.some(
    ({ kind, place }) => kind === 'rename' && (isRootShared || place.file !== api.files[0]),
  );
  const level = best === 'unsafe' || renamesSharedKey ? 'unsafe' : fix.level;
  const skipped = edits.map(({ place }) => obstaclesIn(api)(place.file)).find(isString);
  return skipped === undefined ? { ...fix, level } : { level, skipped };
}
