import type { RulesetFunctionContext } from '@stoplight/spectral-core';
import type { Api } from '../../model/node.js';
import { walk } from '../../model/walk.js';
import { settingsInDocument } from '../settings/sources.js';
import { filesOf, type Files } from './documents.js';

/** Spectral follows references no deeper either. */
const MAX_FILE_DEPTH = 100;

/**
 * Walks an API with all of its files. Spectral reads none that is named only beside a `$ref` or in a
 * discriminator's mapping, so where the walk meets one, it is read and the walk starts again.
 */
export async function readApi(
  context: RulesetFunctionContext,
): Promise<{ files: Files; api: Api }> {
  const known = filesOf(context);
  for (let depth = 1; ; depth += 1) {
    // A new object, since what a reference leads to is remembered for each.
    const files = { ...known };
    const api = walk(files);
    if (api.version !== undefined) settingsInDocument(files);
    if (depth < MAX_FILE_DEPTH && (await files.readMissing())) continue;

    // A file that a check opens later, as to see what an extension refers to, is no part of the API.
    const opened = known.opened();
    files.opened = () => opened;
    return { files, api };
  }
}
