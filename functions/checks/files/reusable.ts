// Where reusable files lie, and which version they state.

import type { Finding, Findings } from '../../engine/contract/finding.js';
import { quote, quoteSuggestion } from '../../engine/contract/message.js';
import { splitWords } from '../../language/words.js';
import { fileNameOf } from '../../model/file-path.js';
import { isObject, isSet, ownValue, textOf } from '../../model/json.js';
import type { Api, ApiNode } from '../../model/node.js';
import { below, placesIn, topOf, type Place, type SourceFile } from '../../model/place.js';
import { follow } from '../../model/reference.js';
import { isInItsFolder, reusableFilesOf, versionedNameOf } from '../../recognize/reusable-file.js';
import { withoutExtension } from '../../syntax/path.js';

/** What a build replaces: `${project.version}`, `@version@`, `{{ version }}`, `__VERSION__`. */
const PLACEHOLDER = /^(?:[$%@#{<]|__)/;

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

function properPathOf(file: SourceFile): string {
  const stem = withoutExtension(fileNameOf(file.source));
  const [, name = stem, numbered] = /^(.+)[-_.]v(\d+)$/i.exec(stem) ?? [];
  const major = numbered ?? majorOf(ownValue(ownValue(file.data, 'info'), 'version')) ?? 1;
  const { domain, version } = versionedNameOf(file) ?? {
    domain: splitWords(name).join('-'),
    version: `v${major}`,
  };
  return `${domain}/${version}/${domain}-${version}.yaml`;
}

function misplacementOf(file: SourceFile): Finding | undefined {
  const name = quote(fileNameOf(file.source));
  const versionLine = versionLineOf(file);
  const place = versionLine ?? placesIn(topOf(file))[0] ?? topOf(file);
  const proper = isInItsFolder(file) ? undefined : quoteSuggestion(properPathOf(file));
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

export function requireReusableLayout({ api }: ApiNode): Findings {
  return reusableFilesOf(api).flatMap((file) => misplacementOf(file) ?? []);
}

function versionMismatchIn(api: Api, file: SourceFile): Finding | undefined {
  const name = fileNameOf(file.source);
  const major = versionedNameOf(file)?.major;
  const versionLine = versionLineOf(file);
  if (major === undefined || !versionLine) return undefined;

  const info = follow(api.sources, below(topOf(file), 'info'));
  const version = info && below(info, 'version');
  if (!version || majorOf(version.value) === major) return undefined;
  if (PLACEHOLDER.test(textOf(version.value))) return undefined;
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

export function requireVersionOfName({ api }: ApiNode): Findings {
  return reusableFilesOf(api).flatMap((file) => versionMismatchIn(api, file) ?? []);
}
