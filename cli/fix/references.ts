// Makes references follow what is renamed, moved or extracted.

import { decode } from '../../functions/model/file-path.js';
import { isList, isObject, isString } from '../../functions/model/json.js';
import {
  placesIn,
  scalarsWithin,
  topOf,
  type Key,
  type Place,
  type SourceFile,
} from '../../functions/model/place.js';
import { targetOf, unescapeToken, type Sources } from '../../functions/model/reference.js';
import { entryPathAfter, pathOfDraft, valuePathAfter, type Draft } from './draft.js';
import type { Drafts } from './drafting.js';
import { pointerOf, tokenOf } from '../../functions/model/pointer.js';
import { locationOf, placeAt } from './relocation.js';

const REFERENCE_KEYS: readonly Key[] = ['$ref', '$dynamicRef', 'operationRef', 'defaultMapping'];

function isInExtension({ key, parent }: Place): boolean {
  return parent !== undefined && (String(key).startsWith('x-') || isInExtension(parent));
}

/** Extensions have keys of their own for references, such as `x-ms-odata`. */
function isReferenceAt(place: Place): boolean {
  const { key, parent } = place;
  const isMapped = parent?.key === 'mapping' && parent.parent?.key === 'discriminator';
  return REFERENCE_KEYS.includes(key) || isMapped || isInExtension(place);
}

function hasPointer(value: unknown): boolean {
  return isString(value) && value.includes('#/');
}

function keyOf(token: string): string {
  return unescapeToken(decode(token));
}

/** The reference as it must be after the pass; `undefined` if its target will be gone. */
function followed(
  drafts: Drafts,
  reference: string,
  target: Place,
  locate: (reference: string) => Place | undefined,
): string | undefined {
  const path = valuePathAfter(drafts.peek(target));
  if (!path) return undefined;
  const address = reference.slice(0, reference.indexOf('#') + 1);
  const tokens = reference.trimEnd().slice(address.length).split('/').slice(1);
  const written = new Map(tokens.map((token) => [keyOf(token), token]));
  // Braces in a path are written raw by some and encoded by others.
  const encode = (token: string): string =>
    /%7B/i.test(reference) ? token.replace(/[{}]/g, encodeURIComponent) : token;
  const spell = (key: Key): string => `/${written.get(String(key)) ?? encode(tokenOf(key))}`;

  const before = pointerOf(locationOf(target).path);
  if (
    pointerOf(tokens.map(keyOf)) === before &&
    locate(`${address}/`)?.file.source === target.file.source
  )
    return pointerOf(path) === before ? reference : address + path.map(spell).join('');

  // The pointer passes through a `$ref` or starts at an `$id`, so each of its steps keeps leading where it did.
  const keys = tokens.map((token, index) => {
    const step = locate(`${address}/${tokens.slice(0, index + 1).join('/')}`);
    return (step && entryPathAfter(drafts.peek(step))?.at(-1)) ?? keyOf(token);
  });
  return address + keys.map(spell).join('');
}

function withReferences(place: Place, follow: (reference: Place) => unknown): unknown {
  const { value } = place;
  if (isList(value)) return placesIn(place).map((item) => withReferences(item, follow));
  if (isObject(value))
    return Object.fromEntries(
      placesIn(place).map((member) => [member.key, withReferences(member, follow)]),
    );
  return hasPointer(value) && isReferenceAt(place) ? follow(place) : value;
}

function* draftsWithin(draft: Draft): Generator<Draft> {
  yield draft;
  for (const child of draft.children.values()) yield* draftsWithin(child);
  yield* (draft.arrivals ?? []).filter(({ fate }) => fate?.kind === 'set');
}

/** Adds an edit for each reference of a file that must change, and gives the targets of those that cannot. */
export function followReferences(
  sources: Sources,
  drafts: Drafts,
  file: SourceFile,
  isEditable: boolean,
): Place[] {
  const stranded: Place[] = [];
  const follow = (place: Place): string => {
    const reference = String(place.value);
    const locate = (text: string): Place | undefined =>
      targetOf(sources, place, text, { localOnly: true });
    const target = locate(reference);
    if (!target) return reference;
    const text = followed(drafts, reference, target, locate);
    if (text !== undefined && (isEditable || text === reference)) return text;
    stranded.push(target);
    return reference;
  };

  for (const draft of draftsWithin(drafts.peek(topOf(file)))) {
    if (draft.fate?.kind !== 'set') continue;
    const place = { ...placeAt(file, pathOfDraft(draft)), value: draft.fate.value };
    draft.fate = { kind: 'set', value: withReferences(place, follow) };
  }
  for (const place of scalarsWithin(topOf(file), hasPointer).filter(isReferenceAt)) {
    const draft = drafts.peek(place);
    if (draft.fate?.kind === 'set' || !entryPathAfter(draft)) continue;
    const value = follow(place);
    if (value !== place.value) drafts.at(place).fate = { kind: 'set', value };
  }
  return stranded;
}
