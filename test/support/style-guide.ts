import { strFromU8, unzipSync } from 'fflate';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { INSTALLED } from './project.js';

/** The text of each file in a preset's zip for Studio. */
export function styleGuideFiles(project, preset) {
  const zip = readFileSync(join(project, INSTALLED, `dist/studio/${preset}.zip`));
  return Object.fromEntries(
    Object.entries(unzipSync(zip)).map(([name, bytes]) => [name, strFromU8(bytes)]),
  );
}
