// Tells an API description that Spectral does not recognize from other YAML and JSON.

import { fileNameOf } from '../../model/file-path.js';
import { isObject, isSet, keysOf, textOf } from '../../model/json.js';
import { placesIn, topOf, type Place, type SourceFile } from '../../model/place.js';
import type { Finding } from '../contract/finding.js';
import { quote } from '../contract/message.js';

const NAMES_A_VERSION = /(?:^|[{,\uFFFD])[ \t]{0,64}["']?(?:openapi|swagger)["']?\s*:\s*["']?\d/im;
const VERSION_KEY = /^(?:open[-_ ]?api|swagger)$/i;
const SECTION = /^(?:paths|webhooks|components|definitions)$/;
const OTHER_STANDARD = /^(?:asyncapi|arazzo|openrpc|overlay)$/;
/** The keys of what a server answers when it refuses an export. */
const ERROR_KEY = /^(?:errors?|message|detail)$/i;
const ANY_EXPORT_NAME = /^(?:openapi|swagger)\./i;
/** Not `openapi.config.yaml`. */
const EXPORT_NAME = /^(?:openapi|swagger)\.\w+$/i;
/** What is left of an empty UTF-16 file too. */
const BLANK = /^[\s\0\uFFFD]*$/;
const SKIPPED = 'Spectral skips this file, so no rule was run on it.';

/** Whether a text that could not be parsed was meant as an API description. */
export function namesVersion({ text = '' }: SourceFile): boolean {
  return NAMES_A_VERSION.test(text.replace(/\0/g, ''));
}

export function versionFault(document: Place): Finding | undefined {
  const members = placesIn(document);
  const has = (pattern: RegExp): boolean => members.some(({ key }) => pattern.test(String(key)));
  const version = members.find(({ key }) => VERSION_KEY.test(String(key).trim()));
  const isNumbered = typeof version?.value === 'number' || /^v?\d/i.test(textOf(version?.value));
  const signs = [has(/^info$/), has(SECTION), isNumbered].filter(Boolean);
  if (signs.length < 2 || has(OTHER_STANDARD)) return undefined;

  if (!version)
    return {
      place: document,
      advise: () => `Add "openapi" with the version, such as "3.0.3": ${SKIPPED}`,
    };
  const key = /swagger/i.test(String(version.key)) ? 'swagger' : 'openapi';
  const remedy =
    version.key === key
      ? `Write swagger: "2.0" or openapi: "3.x.y" in place of ${key}: ${quote(version.value)}`
      : `Rename ${quote(version.key)} to "${key}"`;
  return { place: version, onEntry: true, advise: () => `${remedy}: ${SKIPPED}` };
}

/** A failed export leaves nothing under the description's name, or the server's refusal. */
export function failedExport(root: SourceFile): Finding | undefined {
  const { data, source, text, isGarbled } = root;
  const name = fileNameOf(source);
  const keys = isObject(data) ? keysOf(data) : undefined;
  const isEmpty = !isSet(data) || keys?.length === 0 || BLANK.test(text ?? '-');
  const isRefusal = !isGarbled && (keys?.some((key) => ERROR_KEY.test(key)) ?? true);
  const isFailed = isEmpty ? ANY_EXPORT_NAME.test(name) : isRefusal && EXPORT_NAME.test(name);
  if (!isFailed) return undefined;
  const state = isEmpty ? 'is empty' : 'contains something else';
  return {
    place: topOf(root),
    advise: () =>
      `Export the API description to ${quote(name)} again: the file ${state}, so no rule was run on it.`,
  };
}
