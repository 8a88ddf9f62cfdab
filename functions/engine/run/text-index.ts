// What is needed to mark a place in the text of a file, whichever parser has read it.

import type { ISpectralDiagnostic } from '@stoplight/spectral-core';
import type { Place } from '../../model/place.js';

export type Range = ISpectralDiagnostic['range'];

/** Offsets in a text without its byte-order mark. */
export interface TextSpan {
  readonly start: number;
  readonly end: number;
}

export interface TextIndex {
  /** Whether the same text may stand at several places. */
  readonly hasAnchors: boolean;
  /** The text to mark: a scalar itself, or the key of an object or list, or of any entry at fault. */
  readonly spanOf: (place: Place, onEntry: boolean) => TextSpan | undefined;
  readonly isAliased: (place: Place) => boolean;
}

export interface Lines {
  readonly positionOf: (offset: number) => Range['start'];
  readonly rangeOf: (span: TextSpan) => Range;
}

/** Spectral's own line maps miscount after a byte-order mark, and know no lone carriage return. */
export function linesOf(text: string): Lines {
  const mark = text.startsWith('\uFEFF') ? 1 : 0;
  const starts = [0];
  // The offsets stay the same, and a search for one character is many times faster.
  const plain = text.replace(/\r(?!\n)/g, '\n');
  for (let end = plain.indexOf('\n'); end >= 0; end = plain.indexOf('\n', end + 1))
    starts.push(end + 1 - mark);

  const positionOf = (offset: number): Range['start'] => {
    let line = 0;
    for (let last = starts.length - 1; line < last;) {
      const middle = (line + last + 1) >> 1;
      if ((starts[middle] ?? 0) <= offset) line = middle;
      else last = middle - 1;
    }
    return { line, character: offset - (starts[line] ?? 0) };
  };
  return {
    positionOf,
    rangeOf: ({ start, end }) => ({ start: positionOf(start), end: positionOf(end) }),
  };
}
