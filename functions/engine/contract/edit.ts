// A fix, as edits to places. It says nothing of text: the `fix` command works that out.

import type { Place } from '../../model/place.js';

/**
 * Every place is one of the document as it was linted. No edit is needed for a `$ref` that leads to
 * or through what is renamed, moved or extracted: the command makes those follow.
 */
export type Edit =
  /** Writes a value, and the key and the objects around it if they are not there yet. */
  | { readonly kind: 'set'; readonly place: Place; readonly value: unknown }
  /** Takes out a key with its value, or a list item. */
  | { readonly kind: 'remove'; readonly place: Place }
  | { readonly kind: 'rename'; readonly place: Place; readonly key: string }
  /** In a list, the value goes before the item at `to`. In an object, `to` is a new key. */
  | { readonly kind: 'move'; readonly place: Place; readonly to: Place }
  /** Moves a value to a new key of the same file, and leaves a `$ref` to it. */
  | { readonly kind: 'extract'; readonly place: Place; readonly to: Place };

/** After a safe fix, exactly the same requests and responses are valid. */
export type FixLevel = 'safe' | 'unsafe';

export type Fix =
  /** The edits are made together or not at all. */
  | { readonly level: FixLevel; readonly edits: readonly Edit[] }
  /** The rule has a fix, but not here. The reason reads on from "skipped, as", and names no place. */
  | { readonly level: FixLevel; readonly skipped: string };
