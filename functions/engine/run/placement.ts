// Puts findings on the line to edit.
//
// Spectral places a finding by its path in the resolved or the root document, and neither can name
// a `$ref` property or a line of another file. So this answers the inventory's internal
// `findAssociatedItemForPath` for our own findings, and passes every other call through.

import type { IFunctionResult, RulesetFunctionContext } from '@stoplight/spectral-core';
import { remember } from '../../model/memo.js';
import { pathOf, type Key, type SourceFile } from '../../model/place.js';
import type { Finding } from '../contract/finding.js';
import type { Files } from './documents.js';
import { linesOf, type Lines, type Range } from './text-index.js';

interface Inventory {
  findAssociatedItemForPath?: (path: Key[], resolved: boolean) => unknown;
}

type Spot = Pick<Finding, 'place' | 'onEntry'>;

export interface Placement {
  /** The same for two spots exactly when they mark the same text. */
  readonly identify: (spot: Spot) => unknown;
  readonly hasAnchors: (file: SourceFile) => boolean;
  readonly toResult: (finding: Finding, message: string, showsValue?: boolean) => IFunctionResult;
}

/** Starts the path of one of our results. The finding's number follows, and a mark if its value is shown. */
const OURS = '\0spectral-field-standards';

/** Spectral fills in `{{...}}` once. An empty placeholder between two closing braces defeats it. */
function asLiteral(message: string): string {
  return message.includes('}}') ? message.replace(/\}(?=\})/g, '}{{_}}') : message;
}

/** The name or scalar at fault. An object would print as `[object Object]`, so its key stands in. */
function shownValueOf({ place: { key, value }, name }: Finding): unknown {
  return name ?? (value === undefined || (typeof value === 'object' && value) ? key : value);
}

export function placementOf(
  { documentInventory }: RulesetFunctionContext,
  files: Files,
): Placement {
  const lines = new Map<SourceFile, Lines>();

  const rangeOf = ({ place, onEntry = false }: Spot, path: Key[]): Range | undefined => {
    const { file, line } = place;
    if (line !== undefined) return { start: { line, character: 0 }, end: { line, character: 1 } };
    const span = files.indexOf(file)?.spanOf(place, onEntry);
    if (!span) return files.documentOf(file)?.getRangeForJsonPath(path, true);
    return remember(lines, file, ({ text = '' }) => linesOf(text)).rangeOf(span);
  };

  const itemOf = (finding: Finding, showsValue: boolean): object => {
    const path = pathOf(finding.place).map(String);
    const document = {
      source: files.documentOf(finding.place.file)?.source ?? null,
      // Spectral looks up `{{value}}` here.
      data: showsValue
        ? path.reduceRight<unknown>((inner, key) => ({ [key]: inner }), shownValueOf(finding))
        : undefined,
      getRangeForJsonPath: () => rangeOf(finding, path),
    };
    return { path, document };
  };

  const reported: Finding[] = [];
  const inventory = documentInventory as Inventory;
  const original = inventory.findAssociatedItemForPath?.bind(inventory);
  if (original) {
    inventory.findAssociatedItemForPath = (path, resolved) => {
      const finding = path[0] === OURS ? reported[Number(path[1])] : undefined;
      return finding ? itemOf(finding, path.length > 2) : original(path, resolved);
    };
  }

  const numbers = new Map<unknown, number>();
  const identify = ({ place, onEntry = false }: Spot): unknown => {
    const index = files.indexOf(place.file);
    const span = index?.hasAnchors ? index.spanOf(place, onEntry) : undefined;
    if (span) return `${place.file.source}#${span.start}`;
    // Without anchors, each parsed object is written once. A scalar goes by what contains it.
    if (typeof place.value === 'object' && place.value !== null) return place.value;
    return `${remember(numbers, place.parent?.value ?? place.file, () => numbers.size)} ${place.key}`;
  };

  return {
    identify,
    hasAnchors: (file) => files.indexOf(file)?.hasAnchors ?? false,
    toResult: (finding, message, showsValue = false) => ({
      message: asLiteral(message),
      path: original
        ? [OURS, reported.push(finding) - 1, ...(showsValue ? ['value'] : [])]
        : pathOf(finding.place),
    }),
  };
}
