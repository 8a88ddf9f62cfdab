// What `fix` would take, judged from one lint. The command itself tries each fix and lints again.

import type { Edit, Fix, FixLevel } from '../../functions/engine/contract/edit.js';
import type { TappedFinding } from '../../functions/engine/run/tap.js';
import { isObject, ownValue } from '../../functions/model/json.js';
import type { Place } from '../../functions/model/place.js';
import { referenceIn } from '../../functions/model/reference.js';
import { groupBy } from '../../functions/model/tree.js';
import { fixFor } from '../fix/level.js';
import type { LintedApi } from '../lint.js';

/** They give an error for a named schema with no description. */
const DESCRIPTION_RULES = ['DEF-007', 'ibm-handbook-description'];

/** A property is asked for a description already, so its extraction only moves that finding. */
function namesUndescribedSchema({ kind, place }: Edit): boolean {
  return (
    kind === 'extract' &&
    place.parent?.key !== 'properties' &&
    ownValue(place.value, 'description') === undefined
  );
}

function fixesOf(api: LintedApi): Map<TappedFinding, Fix> {
  const needsDescriptions = DESCRIPTION_RULES.some((rule) => api.rules.includes(rule));
  return new Map(
    api.findings.flatMap((finding) => {
      const fix = fixFor(api, finding);
      if (!fix || !('edits' in fix)) return [];
      return needsDescriptions && fix.edits.some(namesUndescribedSchema) ? [] : [[finding, fix]];
    }),
  );
}

/** The objects that go, with the findings in them: unused ones, and copies that become a `$ref`. */
function droppedAt(level: FixLevel, fixes: Iterable<Fix>): Set<unknown> {
  const edits = [...fixes].flatMap((fix) =>
    fix.level === level && 'edits' in fix ? fix.edits : [],
  );
  const copies = groupBy(
    edits.filter((edit) => edit.kind === 'extract'),
    ({ to }) => `${to.file.source}#${to.key}`,
  );
  const dropping = [
    ...edits.filter(
      (edit) =>
        edit.kind === 'remove' || (edit.kind === 'set' && referenceIn(edit.value) !== undefined),
    ),
    ...[...copies.values()].flatMap((equals) => equals.slice(1)),
  ];
  return new Set(dropping.map(({ place }) => place.value).filter(isObject));
}

function isWithin(objects: ReadonlySet<unknown>, { value, parent }: Place): boolean {
  return objects.has(value) || (parent !== undefined && isWithin(objects, parent));
}

/** Gives the lowest level at which `fix` would remove a finding of this API. */
export function forecastFor(api: LintedApi): (finding: TappedFinding) => FixLevel | undefined {
  const fixes = fixesOf(api);
  const levels = (['safe', 'unsafe'] as const).map((level) => ({
    level,
    dropped: droppedAt(level, fixes.values()),
  }));
  return (finding) =>
    levels.find(
      ({ level, dropped }) =>
        fixes.get(finding)?.level === level || isWithin(dropped, finding.place),
    )?.level;
}
