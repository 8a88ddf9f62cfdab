// Each part of an API is either linted or named here, with the reason.

import { MAX_SCHEMA_DEPTH, tooDeepSchemas } from '../../model/depth.js';
import { isWebAddress } from '../../model/file-path.js';
import { isObject, isString, ownValue } from '../../model/json.js';
import type { Api, Gap } from '../../model/node.js';
import { below, placesIn, topOf, type Place, type SourceFile } from '../../model/place.js';
import { addressOf, chainFrom, referenceIn } from '../../model/reference.js';
import { nodesOfKind } from '../../model/tree.js';
import { documentPlaceOf } from '../../model/walk.js';
import { atNode, type Finding } from '../contract/finding.js';
import { label, quote } from '../contract/message.js';
import type { RunRecord } from '../rule.js';
import type { Files } from '../run/documents.js';
import type { TextFault } from '../run/text-faults.js';
import { failedExport, namesVersion, versionFault } from './unrecognized.js';

const NOT_LINTED = 'so no rule was run on it.';
const MISREAD = 'so the rules did not see what is written.';

const ADVICE: Readonly<Record<TextFault['cause'], string>> = {
  'UTF-16': `Save this file as UTF-8: it is UTF-16, which Spectral cannot read, ${NOT_LINTED}`,
  'UTF-32': `Save this file as UTF-8: it is UTF-32, which Spectral cannot read, ${NOT_LINTED}`,
  'code page': `Save this file as UTF-8, and type any lost character (U+FFFD) again: it is or was in a legacy code page, ${MISREAD}`,
  tab: `Indent with spaces, from this line on: YAML allows no tabs there, ${MISREAD}`,
  'no-break space': `Replace the no-break spaces (U+00A0) with spaces, from this line on: YAML takes them for text, ${MISREAD}`,
  include: `Replace !include with a $ref: Spectral does not read the included file, ${NOT_LINTED}`,
  fence: `Remove the Markdown fence (\`\`\`) around the description: it is not YAML, ${MISREAD}`,
  comment: `Remove the comment at the top: neither JSON nor YAML allows it, ${MISREAD}`,
  syntax: `Fix the syntax error on this line: the file cannot be parsed, ${MISREAD}`,
};

function textFindingOf(files: Files, file: SourceFile): Finding | undefined {
  const fault = files.textFaultOf(file);
  // Spectral reports the syntax errors of the files that it reads.
  if (!fault || (fault.cause === 'syntax' && !files.isUnknownToSpectral(file))) return undefined;
  return { place: { ...topOf(file), line: fault.line }, advise: () => ADVICE[fault.cause] };
}

/** Whether a reference leads into a file whose text is at fault, which is the one thing to fix. */
function leadsIntoGarbledFile(files: Files, place: Place, reference: string): boolean {
  const { address } = addressOf(files, place.file, reference);
  return (
    (address === '' ? place.file : files.find(address, { localOnly: true }))?.isGarbled ?? false
  );
}

function danglingAdvice(files: Files, place: Place, reference: string): string | undefined {
  if (files.isReportedBySpectral(place.file, reference)) return undefined;
  if (leadsIntoGarbledFile(files, place, reference)) return undefined;
  const isMapping = isString(place.value);
  return isMapping && isWebAddress(addressOf(files, place.file, reference).address)
    ? `Add a schema with a $ref to ${quote(reference)}: Spectral fetches no address in a mapping, ${NOT_LINTED}`
    : `Fix the reference ${quote(reference)}: what it names cannot be found or read, ${NOT_LINTED}`;
}

function gapAdvice(files: Files, gap: Gap): string | undefined {
  const { place } = gap;
  if (gap.kind === 'dangling') return danglingAdvice(files, place, gap.reference);
  if (gap.kind === 'no-address')
    return `Give this $ref an address, in quotes if it starts with "#": it has none, ${NOT_LINTED}`;

  if (chainFrom(files, place).some(({ file }) => file.isGarbled)) return undefined;
  const expected = gap.expected === 'list' ? 'a list' : 'an object';
  const reference = referenceIn(place.value);
  return reference === undefined
    ? `Write ${expected} here: OpenAPI does not allow ${quote(gap.found)}, ${NOT_LINTED}`
    : `Make ${quote(reference)} lead to ${expected}: it leads to ${quote(gap.found)}, ${NOT_LINTED}`;
}

function gapFindingOf(files: Files, gap: Gap): Finding | undefined {
  const message = gapAdvice(files, gap);
  if (message === undefined) return undefined;
  const keyword = ['$ref', '$dynamicRef'].find(
    (key) => ownValue(gap.place.value, key) !== undefined,
  );
  return { place: keyword ? below(gap.place, keyword) : gap.place, advise: () => message };
}

/** Spectral drops the sections beside a `$ref` for the document or its components. */
function sectionsBesideReferences(api: Api): Finding[] {
  const containers = [
    topOf(api.sources.root),
    ...nodesOfKind(api, 'components').map(({ place }) => place),
  ];
  return containers
    .filter(({ value }) => referenceIn(value) !== undefined)
    .flatMap(placesIn)
    .filter(({ key, value }) => isObject(value) && !String(key).startsWith('x-'))
    .map((place) => ({
      place,
      onEntry: true,
      advise: () =>
        `Move ${quote(place.key)} to where the $ref beside it leads: Spectral drops what is beside a $ref here, ${MISREAD}`,
    }));
}

function unrecognizedDescription(files: Files): Finding | undefined {
  const meant = files.opened().filter((file) => file.isGarbled && namesVersion(file));
  return (
    meant.flatMap((file) => textFindingOf(files, file) ?? [])[0] ??
    versionFault(documentPlaceOf(files)) ??
    (meant.length === 0 ? failedExport(files.root) : undefined)
  );
}

/** Why an API description, or a part of it, was not linted. Silent on other YAML and JSON. */
export function unreadableParts({ api }: RunRecord): Finding[] {
  // The engine walks nothing but its own files.
  const files = api.sources as Files;
  if (api.version === undefined) return [unrecognizedDescription(files) ?? []].flat();
  return [
    ...files.opened().flatMap((file) => textFindingOf(files, file) ?? []),
    ...api.gaps.flatMap((gap) => gapFindingOf(files, gap) ?? []),
    ...sectionsBesideReferences(api),
    ...[...tooDeepSchemas(api)].map((schema) =>
      atNode(
        schema,
        () =>
          `Split ${label(schema)} into named schemas joined by $ref: it nests more than ${MAX_SCHEMA_DEPTH} levels deep, ${NOT_LINTED}`,
      ),
    ),
  ];
}
