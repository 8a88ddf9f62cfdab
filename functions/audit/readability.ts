import { atNode, type Finding } from '../check.js';
import { label, quote } from '../message.js';
import { MAX_SCHEMA_DEPTH, tooDeepSchemas } from '../model/depth.js';
import { isString } from '../model/json.js';
import type { Api } from '../model/node.js';
import { placesIn, topOf, type SourceFile } from '../model/place.js';
import { fileNamedBy } from '../model/reference.js';
import type { RunRecord } from '../rule.js';

const NAMES_A_VERSION = /(?:^|[{,\uFFFD])\s*["']?(?:openapi|swagger)["']?\s*:\s*["']?\d/im;

/** Read as UTF-8, the ASCII text of a UTF-16 or UTF-32 file has NULs between its characters. */
function wideEncodingOf({ text = '' }: SourceFile): string | undefined {
  const start = text.slice(0, 64);
  if (start.split('\0').length <= start.length / 4 + 1) return undefined;
  return start.includes('\0\0\0') ? 'UTF-32' : 'UTF-16';
}

function encodingFault(file: SourceFile): Finding[] {
  const encoding = wideEncodingOf(file);
  const message = `Save this file as UTF-8: it is ${encoding ?? ''}, which Spectral cannot read, so no rule was run on it.`;
  return encoding ? [{ place: topOf(file), message }] : [];
}

/** The files of the `$ref`s that lead to nothing, or to nothing of substance. */
function emptyHandedFilesOf({ nodes, sources }: Api): SourceFile[] {
  return nodes.flatMap(({ data, place, target }) =>
    isString(data.$ref) && !target?.children.length
      ? (fileNamedBy(sources, place.file, data.$ref) ?? [])
      : [],
  );
}

function versionFault(root: SourceFile): Finding[] {
  const top = topOf(root);
  const members = placesIn(top);
  const has = (name: string): boolean => members.some(({ key }) => key === name);
  if (!has('info') || !has('paths')) return [];

  const outcome = 'Spectral does not take this file for OpenAPI, so no rule was run on it.';
  const version = members.find(({ key }) =>
    /^(?:open[-_ ]?api|swagger)$/i.test(String(key).trim()),
  );
  if (!version)
    return [
      {
        place: top,
        message: `Add "openapi" with the version, such as "3.0.3": without it ${outcome}`,
      },
    ];
  const key = /swagger/i.test(String(version.key)) ? 'swagger' : 'openapi';
  if (version.key !== key)
    return [
      {
        place: version,
        onEntry: true,
        message: `Rename ${quote(version.key)} to "${key}": as it is, ${outcome}`,
      },
    ];
  return [
    {
      place: version,
      message: `Write swagger: "2.0", or openapi with a 3.x version: with ${key}: ${quote(version.value)}, ${outcome}`,
    },
  ];
}

/** Why an API description, or a part of it, was not linted. Silent on other YAML and JSON. */
export function unreadableParts({ api }: RunRecord): Finding[] {
  const { root } = api.sources;
  if (api.version === undefined) {
    if (!wideEncodingOf(root)) return versionFault(root);
    return NAMES_A_VERSION.test((root.text ?? '').replace(/\0/g, '')) ? encodingFault(root) : [];
  }
  return [
    ...[...new Set(emptyHandedFilesOf(api))].flatMap(encodingFault),
    ...[...tooDeepSchemas(api)].map((schema) =>
      atNode(
        schema,
        `Split ${label(schema)} into named schemas joined by $ref: it nests more than ${MAX_SCHEMA_DEPTH} levels deep, so no rule was run on it.`,
      ),
    ),
  ];
}
