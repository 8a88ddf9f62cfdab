// The fix that turns an inline schema into a named one.

import { basesOf, hasKeyword } from '../../model/inheritance.js';
import { isObject, keysOf } from '../../model/json.js';
import { perApi, perNode, perObject, remember } from '../../model/memo.js';
import type { ApiNode } from '../../model/node.js';
import { below, placesIn, topOf, type Place, type SourceFile } from '../../model/place.js';
import { referenceTo } from '../../model/pointer.js';
import { follow } from '../../model/reference.js';
import { isMember, isNamedSchema, rootSchemaOf } from '../../model/roles.js';
import { closest, closure, groupBy, nodesOfKind } from '../../model/tree.js';
import type { Fix } from './edit.js';

/** Names for a schema, best first. `isShared` tells that equal schemas are written elsewhere. */
export type NamesFor = (schema: ApiNode, isShared: boolean) => readonly string[];

/** Below this, numbers that differ in a digit that matters are parsed as different ones. */
const LEAST_ROUNDED = 1e12;

/** How a file spells each of its long numbers. Parsing rounds 2^63 - 1 and 2^63 - 2 to one. */
const longNumbersIn = perObject(({ text = '' }: SourceFile) =>
  groupBy([...new Set(text.match(/[\d.]{16,}/g))], Number),
);

function isAmbiguous(value: unknown, file: SourceFile): boolean {
  const size = typeof value === 'number' ? Math.abs(value) : 0;
  return size >= LEAST_ROUNDED && (longNumbersIn(file).get(size)?.length ?? 0) > 1;
}

/** Numbers a file's values so that equal ones get the same number, whatever the order of their keys. */
const numberingOf = perObject((file: SourceFile) => {
  const byText = new Map<string, number>();
  const byObject = new Map<object, number>();
  const ofText = (text: string): number => remember(byText, text, () => byText.size);
  const ofMembers = (value: object, keys: readonly string[]): number =>
    ofText(
      `${String(Array.isArray(value))}${[...keys]
        .sort()
        .map((key) => `${JSON.stringify(key)}:${numberOf(Reflect.get(value, key))}`)
        .join()}`,
    );
  const numberOf = (value: unknown): number =>
    typeof value === 'object' && value !== null
      ? remember(byObject, value, () =>
          ofMembers(value, isObject(value) ? keysOf(value) : Object.keys(value)),
        )
      : ofText(
          isAmbiguous(value, file) ? `unique ${byText.size}` : `${typeof value} ${String(value)}`,
        );
  return { numberOf, ofMembers };
});

/** The same for schemas of one file that differ in nothing but their own title. */
const contentOf = perNode(({ data, keywords, place }) => {
  const keys = keywords.filter((key) => key !== 'title');
  return `${numberingOf(place.file).ofMembers(data, keys)} ${place.file.source}`;
});

const schemasByContent = perApi((api) => groupBy(nodesOfKind(api, 'schema'), contentOf));

/** The map of named schemas in the file that the schema is written in. */
function homeOf(schema: ApiNode): Place | undefined {
  const { api, place } = schema;
  const root = rootSchemaOf(schema);
  if (isNamedSchema(root)) return typeof root.key === 'string' ? root.place.parent : undefined;
  const top = topOf(place.file);
  const section =
    api.version === 2 ? below(top, 'definitions') : below(below(top, 'components'), 'schemas');
  if (section.value === undefined && place.file !== api.sources.root) return undefined;
  const isWrittenHere = (at: Place | undefined): boolean =>
    at === undefined || (follow(api.sources, at) === at && isWrittenHere(at.parent));
  return isWrittenHere(section) ? section : undefined;
}

function obstacleTo(schema: ApiNode): string | undefined {
  const isBranch = isMember(schema) && schema.slot !== 'allOf';
  if (
    (isBranch && schema.parent?.data.discriminator !== undefined) ||
    basesOf(schema).some((base) => hasKeyword(base, 'discriminator'))
  )
    return 'a discriminator would select the schema by its new name';
  return closest(schema, ({ data }) => data.$id !== undefined)
    ? 'an $id gives its references another base'
    : undefined;
}

/** The names that this run has given out: by content, and in lower case for each file. */
const givenNames = perApi(() => ({
  byContent: new Map<string, string>(),
  byFile: new Map<unknown, Set<string>>(),
}));

function freeName(schema: ApiNode, home: Place, candidates: readonly string[]): string {
  // Generators write a file for each schema, and some file systems ignore letter case.
  const taken = remember(
    givenNames(schema.api).byFile,
    home.value ?? home.file,
    () => new Set(placesIn(home).map(({ key }) => String(key).toLowerCase())),
  );
  const isFree = (name: string): boolean => !taken.has(name.toLowerCase());
  let name = candidates.find(isFree);
  for (let number = 2; name === undefined; number += 1)
    name = [`${candidates[0] ?? ''}${number}`].find(isFree);
  taken.add(name.toLowerCase());
  return name;
}

function isReferredInto(schema: ApiNode): boolean {
  return [...closure(schema.children, ({ children }) => children)].some(
    ({ referrers }) => referrers.length > 0,
  );
}

export function extractFix(schema: ApiNode, namesFor: NamesFor): Fix {
  const { api, place, data } = schema;
  const level = 'safe';
  const home = homeOf(schema);
  const skipped = obstacleTo(schema);
  if (skipped !== undefined) return { level, skipped };
  if (!home) return { level, skipped: 'its file has no place for named schemas' };

  const equals = (schemasByContent(api).get(contentOf(schema)) ?? []).filter(
    (other) => data.title === undefined || other.data.title === data.title,
  );
  const named = equals.find(isNamedSchema);
  if (named && !isReferredInto(schema))
    return { level, edits: [{ kind: 'set', place, value: { $ref: referenceTo(named.place) } }] };

  const candidates = namesFor(schema, equals.length > 1);
  if (candidates.length === 0) return { level, skipped: 'nothing around it suggests a name' };
  const name = remember(
    givenNames(api).byContent,
    `${contentOf(schema)} ${String(data.title)}`,
    () => freeName(schema, home, candidates),
  );
  return { level, edits: [{ kind: 'extract', place, to: below(home, name) }] };
}
