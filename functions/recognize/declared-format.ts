// A set of standard formats, and how a schema's `format` stands to it.

import { phraseKey } from '../language/words.js';
import { formatOf, hasKeyword, keywordOf, typesIn } from '../model/inheritance.js';
import { perObject } from '../model/memo.js';
import type { ApiNode } from '../model/node.js';
import { peersOf } from '../model/peers.js';
import type { Formats } from '../syntax/format.js';

export interface FormatOptions {
  readonly formats: Formats;
}

const namesByKey = perObject(
  (formats: Formats): ReadonlyMap<string, string> =>
    new Map(
      [...formats].flatMap(([name, { otherNames = [] }]) =>
        [name, ...otherNames].map((spelling) => [phraseKey(spelling), name] as const),
      ),
    ),
);

/** The standard name of a format, however it is spelled: `date-time` for `dateTime`. */
export function standardNameOf(written: string, formats: Formats): string | undefined {
  return formats.has(written) ? written : namesByKey(formats).get(phraseKey(written));
}

/** The schema that gives this one its type: itself, or the one that it narrows. */
export function typedSchemaOf(schema: ApiNode): ApiNode {
  return [schema, ...peersOf(schema)].find((candidate) => hasKeyword(candidate, 'type')) ?? schema;
}

/** The type that a schema's standard format is for, if the schema rules that type out. */
export function excludedTypeOf(schema: ApiNode, formats: Formats): string | undefined {
  const needed = formats.get(formatOf(schema))?.type;
  if (needed === undefined) return undefined;
  // The `file` of OpenAPI 2.0 is what later versions call a binary string.
  const types = typesIn(keywordOf(typedSchemaOf(schema), 'type'))
    .filter((type) => type !== 'null')
    .map((type) => (type === 'file' ? 'string' : type));
  return types.length === 0 || types.includes(needed) ? undefined : needed;
}

/** A misspelled format, or one on the wrong type. Until that is fixed, guesses keep quiet. */
export function hasFaultyFormat(schema: ApiNode, formats: Formats): boolean {
  const written = formatOf(schema);
  if (formats.has(written)) return excludedTypeOf(schema, formats) !== undefined;
  return written !== '' && standardNameOf(written, formats) !== undefined;
}

export function formatsOfType(formats: Formats, wanted: string): string[] {
  return [...formats].filter(([, { type }]) => type === wanted).map(([name]) => name);
}
