// Files of definitions that several APIs can refer to.

import { fileNameOf, folderOf, relativeFrom } from '../model/file-path.js';
import { listOf } from '../model/json.js';
import { perApi } from '../model/memo.js';
import type { Api } from '../model/node.js';
import { pathRoutesOf } from '../model/paths.js';
import type { SourceFile } from '../model/place.js';
import { documentOf } from '../model/routes.js';
import { withoutExtension } from '../syntax/path.js';

const VERSIONED_NAME = /^(.+)-(v(\d+)(?:(?:alpha|beta)\d*)?)\.(?:yaml|json)$/;
/** A version as a folder, or at the end of a name. */
const VERSION_IN_PATH = /(?:^|[-_./])v\d+[a-z\d.]*(?:\/|$)/i;

export interface VersionedName {
  readonly domain: string;
  /** Such as `v2` or `v1beta`. */
  readonly version: string;
  readonly major: string;
}

/** Text from standard input or an unsaved editor has no name to judge. */
export function hasFileName(source: string): boolean {
  return /\.(?:ya?ml|json)$/i.test(source);
}

/** The parts of a name such as `person-identifier-v1.yaml`. */
export function versionedNameOf({ source }: SourceFile): VersionedName | undefined {
  const [, domain, version = '', major = ''] = VERSIONED_NAME.exec(fileNameOf(source)) ?? [];
  return domain === undefined ? undefined : { domain, version, major };
}

export function isInItsFolder(file: SourceFile): boolean {
  const name = versionedNameOf(file);
  const [, version, inner, outer] = file.source.split('/').reverse();
  return (
    name !== undefined &&
    name.version === version &&
    [inner, `${outer}-${inner}`].includes(name.domain)
  );
}

/** It may have path items for APIs to refer to, but no server that answers them. */
export function mayBeReusable(api: Api): boolean {
  const { servers, host } = documentOf(api)?.data ?? {};
  const hasServer = host !== undefined || listOf(servers).length > 0;
  return versionedNameOf(api.sources.root) !== undefined && !hasServer;
}

function isLibrary(api: Api): boolean {
  const { root } = api.sources;
  if (!mayBeReusable(api)) return false;
  return isInItsFolder(root) || pathRoutesOf(api).length === 0;
}

/** A part of one API lies in that API's folder, and has no version of its own. */
function isPrivatePart({ source }: SourceFile, root: SourceFile): boolean {
  const path = relativeFrom(root.source, source);
  return source.startsWith(folderOf(root.source)) && !VERSION_IN_PATH.test(withoutExtension(path));
}

/** A file of example values is data, and a remote file is not the author's to change. */
export const reusableFilesOf = perApi((api): readonly SourceFile[] => {
  // The linted file may be only a `$ref` to the document.
  const root = documentOf(api)?.place.file ?? api.sources.root;
  const files = new Set(
    api.nodes.filter(({ kind }) => kind !== 'example').map(({ place }) => place.file),
  );
  return [...files]
    .filter(({ source }) => hasFileName(source) && !/^https?:/i.test(source))
    .filter((file) => (file === root ? isLibrary(api) : !isPrivatePart(file, root)));
});
