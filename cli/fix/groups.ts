// APIs that share a file are fixed together, so that an edit there reaches the mentions in each.

import { closure, groupBy } from '../../functions/model/tree.js';
import { lintApi, lintEach, type LintedApi } from '../lint.js';
import type { Project } from '../project.js';
import { obstaclesIn } from './level.js';
import { requireUtf8 } from './updates.js';

interface Member {
  readonly file: string;
  readonly editableSources: readonly string[];
  /** Kept only for a single file, as many APIs at once would fill the memory. */
  readonly linted: LintedApi | undefined;
}

/** Lints every API first, so that one which cannot be read stops the run before any work. */
export async function* lintInGroups(
  project: Project,
  files: readonly string[],
  progress: (line: string) => void,
): AsyncGenerator<LintedApi[]> {
  const waiting = new Set<Member>();
  for await (const api of lintEach(project, files, progress)) {
    const editable = api.files.filter((file) => obstaclesIn(api)(file) === undefined);
    if (editable[0] === api.sources.root) requireUtf8(api.file);
    waiting.add({
      file: api.file,
      editableSources: editable.map(({ source }) => source),
      linted: files.length === 1 ? api : undefined,
    });
  }
  const uses = [...waiting].flatMap((member) =>
    member.editableSources.map((source) => ({ member, source })),
  );
  const usesOf = groupBy(uses, ({ source }) => source);
  for (const first of waiting) {
    const group = closure([first], ({ editableSources }) =>
      editableSources
        .flatMap((source) => usesOf.get(source)?.splice(0) ?? [])
        .map(({ member }) => member),
    );
    const apis: LintedApi[] = [];
    for (const member of group) {
      waiting.delete(member);
      apis.push(member.linted ?? (await lintApi(project, member.file)));
    }
    yield apis;
  }
}
