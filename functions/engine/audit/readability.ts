import { MAX_SCHEMA_DEPTH, tooDeepSchemas } from '../../model/depth.js';
import { isString } from '../../model/json.js';
import type { Api } from '../../model/node.js';
import { placesIn, topOf, type SourceFile } from '../../model/place.js';
import { fileNamedBy } from '../../model/reference.js';
import { atNode, type Finding } from '../contract/finding.js';
import { label, quote } from '../contract/message.js';
import type { RunRecord } from '../rule.js';

const NAMES_A_VERSION = /(?:^|[{,\uFFFD])\s*["']?(?:openapi|swagger)["']?\s*:\s*["']?\d/im;
const SKIPPED = 'Spectral skips this file, so no rule was run on it.';

/** What pasting leaves in a file, and Spectral's parser only calls a syntax error. */
const PASTING_FAULTS = [
  [/^\s*```/, 'Remove the Markdown fence (```) around the description'],
  [/^\s*\/[/*]/, 'Remove the comment at the top, which neither JSON nor YAML allows'],
  [/^(?:openapi|swagger):\u00A0/m, 'Replace the no-break spaces (U+00A0) after colons with spaces'],
] as const;

/** Read as UTF-8, the ASCII text of a UTF-16 or UTF-32 file has NULs between its characters. */
function encodingFault(file: SourceFile): Finding | undefined {
  const start = file.text?.slice(0, 64) ?? '';
  if (start.split('\0').length <= start.length / 4 + 1) return undefined;
  const encoding = start.includes('\0\0\0') ? 'UTF-32' : 'UTF-16';
  return {
    place: topOf(file),
    advise: () =>
      `Save this file as UTF-8: it is ${encoding}, which Spectral cannot read, so no rule was run on it.`,
  };
}

function textFault(root: SourceFile): Finding | undefined {
  const text = root.text?.replace(/\0/g, '') ?? '';
  if (!NAMES_A_VERSION.test(text)) return undefined;
  const [, mend] = PASTING_FAULTS.find(([sign]) => sign.test(text)) ?? [];
  return (
    encodingFault(root) ?? (mend && { place: topOf(root), advise: () => `${mend}: ${SKIPPED}` })
  );
}

function versionFault(root: SourceFile): Finding | undefined {
  const top = topOf(root);
  const members = placesIn(top);
  if (!['info', 'paths'].every((name) => members.some(({ key }) => key === name))) return undefined;

  const version = members.find(({ key }) =>
    /^(?:open[-_ ]?api|swagger)$/i.test(String(key).trim()),
  );
  if (!version)
    return {
      place: top,
      advise: () => `Add "openapi" with the version, such as "3.0.3": ${SKIPPED}`,
    };
  const key = /swagger/i.test(String(version.key)) ? 'swagger' : 'openapi';
  const mend =
    version.key === key
      ? `Write swagger: "2.0" or openapi: "3.x.y" in place of ${key}: ${quote(version.value)}`
      : `Rename ${quote(version.key)} to "${key}"`;
  return { place: version, onEntry: true, advise: () => `${mend}: ${SKIPPED}` };
}

/** The files of the `$ref`s that lead to nothing, or to nothing of substance. */
function emptyHandedFilesOf({ nodes, sources }: Api): SourceFile[] {
  return nodes
    .filter(({ inherits, target }) => inherits && !target?.children.length)
    .flatMap(
      ({ data, place }) =>
        (isString(data.$ref) && fileNamedBy(sources, place.file, data.$ref)) || [],
    );
}

/** Why an API description, or a part of it, was not linted. Silent on other YAML and JSON. */
export function unreadableParts({ api }: RunRecord): Finding[] {
  const { root } = api.sources;
  if (api.version === undefined) return [textFault(root) ?? versionFault(root) ?? []].flat();
  return [
    ...[...new Set(emptyHandedFilesOf(api))].flatMap((file) => encodingFault(file) ?? []),
    ...[...tooDeepSchemas(api)].map((schema) =>
      atNode(
        schema,
        () =>
          `Split ${label(schema)} into named schemas joined by $ref: it nests more than ${MAX_SCHEMA_DEPTH} levels deep, so no rule was run on it.`,
      ),
    ),
  ];
}
