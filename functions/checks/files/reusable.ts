// Files of definitions that APIs refer to.

import type { Finding, Findings } from '../../engine/contract/finding.js';
import { quote } from '../../engine/contract/message.js';
import { splitWords } from '../../language/words.js';
import { fileNameOf } from '../../model/file-path.js';
import { isObject, isSet, ownValue } from '../../model/json.js';
import { perApi } from '../../model/memo.js';
import type { Api, ApiNode } from '../../model/node.js';
import { below, placesIn, topOf, type Place, type SourceFile } from '../../model/place.js';
import { follow } from '../../model/reference.js';
import { isNamedSchema } from '../../model/roles.js';
import { nodesOfKind } from '../../model/tree.js';

const REUSABLE_NAME = /^(.+)-(v(\d+)(?:(?:alpha|beta)\d*)?)\.(?:yaml|json)$/;

/** Text from standard input or an unsaved editor has no name to judge. */
export function hasFileName(source: string): boolean {
  return /\.(?:ya?ml|json)$/i.test(source);
}

/** The linted file holds definitions only, and its name does not claim that it is an API. */
function isLibrary(api: Api): boolean {
  const { root } = api.sources;
  return (
    nodesOfKind(api, 'pathItem').every(({ slot }) => slot !== 'paths' && slot !== 'webhooks') &&
    nodesOfKind(api, 'schema').some(isNamedSchema) &&
    !/^(?:openapi|swagger)\./.test(fileNameOf(root.source))
  );
}

/** A file of example values is data, and a remote file is not the author's to change. */
const reusableFilesOf = perApi((api): readonly SourceFile[] => {
  const files = new Set(
    api.nodes.filter(({ kind }) => kind !== 'example').map(({ place }) => place.file),
  );
  if (!isLibrary(api)) files.delete(api.sources.root);
  return [...files].filter((file) => hasFileName(file.source) && !/^https?:/i.test(file.source));
});

/** The `openapi` or `swagger` line of a file, if it has one. */
function versionLineOf(file: SourceFile): Place | undefined {
  return ['openapi', 'swagger']
    .map((key) => below(topOf(file), key))
    .find(({ value }) => isSet(value) && !isObject(value));
}

function majorOf(version: unknown): string | undefined {
  const isScalar = typeof version === 'string' || typeof version === 'number';
  return isScalar ? /^v?(\d+)/.exec(String(version))?.[1] : undefined;
}

function isInItsFolder({ source }: SourceFile): boolean {
  const [name = '', folder, inner, outer] = source.split('/').reverse();
  const [, domain, version] = REUSABLE_NAME.exec(name) ?? [];
  return (
    domain !== undefined && folder === version && [inner, `${outer}-${inner}`].includes(domain)
  );
}

function properPathOf({ source, data }: SourceFile): string {
  const name = fileNameOf(source);
  const [, stem = name.replace(/\.\w+$/, ''), named] = REUSABLE_NAME.exec(name) ?? [];
  const version = named ?? `v${majorOf(ownValue(ownValue(data, 'info'), 'version')) ?? 1}`;
  const domain = named ? stem : splitWords(stem.replace(/[-_.]v\d+$/, '')).join('-');
  return `${domain}/${version}/${domain}-${version}.yaml`;
}

function layoutFault(file: SourceFile): Finding | undefined {
  const name = quote(fileNameOf(file.source));
  const versionLine = versionLineOf(file);
  const place = versionLine ?? placesIn(topOf(file))[0] ?? topOf(file);
  const proper = isInItsFolder(file) ? undefined : quote(properPathOf(file));
  if (!versionLine) {
    const where = proper ? `, at a path such as ${proper}` : '';
    return {
      place,
      advise: () =>
        `Make ${name} an OpenAPI document with "openapi", "info" and "paths"${where}: standard tools can then read it.`,
    };
  }
  if (!proper) return undefined;
  return {
    place,
    advise: () =>
      `Move ${name} to a path such as ${proper}: the folders and the name of a reusable file give its domain and major version.`,
  };
}

export function reusableFilesAreLaidOut({ api }: ApiNode): Findings {
  return reusableFilesOf(api).flatMap((file) => layoutFault(file) ?? []);
}

function versionFault(api: Api, file: SourceFile): Finding | undefined {
  const name = fileNameOf(file.source);
  const major = REUSABLE_NAME.exec(name)?.[3];
  const versionLine = versionLineOf(file);
  if (major === undefined || !versionLine) return undefined;

  const info = follow(api.sources, below(topOf(file), 'info'));
  const version = info && below(info, 'version');
  if (!version || majorOf(version.value) === major) return undefined;
  const reason = `the name ${quote(name)} says that the major version is ${major}`;
  if (isSet(version.value))
    return {
      place: version,
      advise: () =>
        `Change the version ${quote(version.value)} to one such as "${major}.0.0", or rename the file: ${reason}.`,
    };
  return {
    place: isSet(info.value) ? info : versionLine,
    advise: () => `Add a version such as "${major}.0.0" to info: ${reason}.`,
  };
}

export function reusableVersionsAgree({ api }: ApiNode): Findings {
  return reusableFilesOf(api).flatMap((file) => versionFault(api, file) ?? []);
}
