// All that a run would write, and what it has to say of each finding.

import { shown } from '../files.js';
import type { Project } from '../project.js';
import { counted } from '../wording.js';
import { baselineUpdates, followedEntries, type FollowedEntries } from './baseline.js';
import { lintInGroups } from './groups.js';
import { fixInMemory, type FixOutcome } from './passes.js';
import type { Selection } from './candidates.js';
import { dispositionsOf, type Disposition } from './summary.js';
import type { Update } from './updates.js';

export interface Plan {
  readonly descriptions: readonly Update[];
  readonly baselines: readonly Update[];
  readonly dispositions: readonly Disposition[];
}

function updatesOf({ first, last }: FixOutcome): Update[] {
  const texts = new Map(
    first.apis.flatMap(({ linted }) =>
      linted.files.map((file) => [linted.pathOf(file), file.text] as const),
    ),
  );
  return [...last.overlay]
    .map(([path, after]) => ({ path, before: texts.get(path) ?? '', after }))
    .filter(({ before, after }) => before !== after);
}

export async function planFixes(
  project: Project,
  files: readonly string[],
  selection: Selection,
  progress: (line: string) => void = () => undefined,
): Promise<Plan> {
  const descriptions: Update[] = [];
  const entries: FollowedEntries[] = [];
  const dispositions: Disposition[][] = [];
  progress(`Linting ${counted(files.length, 'file')}`);
  for await (const apis of lintInGroups(project, files, progress)) {
    const name = apis.length === 1 ? shown(apis[0]?.file ?? '') : counted(apis.length, 'API');
    const onPass = (pass: number, fixes: number): void => {
      progress(`Pass ${pass}: ${counted(fixes, 'fix', 'fixes')} in ${name}`);
    };
    const outcome = await fixInMemory({ project, selection, onPass }, apis);
    descriptions.push(...updatesOf(outcome));
    entries.push(
      ...outcome.last.apis.flatMap(
        ({ linted, tracked, idleEntries }) => followedEntries(linted, tracked, idleEntries) ?? [],
      ),
    );
    dispositions.push(dispositionsOf(outcome, selection));
  }
  return { descriptions, baselines: baselineUpdates(entries), dispositions: dispositions.flat() };
}
