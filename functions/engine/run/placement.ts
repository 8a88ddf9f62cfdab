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
import { indexYaml, type Range, type YamlIndex } from './yaml-syntax.js';

interface Inventory {
  findAssociatedItemForPath?: (path: Key[], resolved: boolean) => unknown;
}

type Spot = Pick<Finding, 'place' | 'onEntry'>;

export interface Placement {
  /** The same for two spots exactly when they mark the same text. */
  readonly identify: (spot: Spot) => unknown;
  readonly hasAnchors: (file: SourceFile) => boolean;
  readonly toResult: (finding: Finding, message: string) => IFunctionResult;
}

/** Starts the path of one of our results. The next step is the finding's number. */
const OURS = '\0spectral-field-standards';

/** Spectral fills in `{{...}}` once. An empty placeholder between two closing braces defeats it. */
function asLiteral(message: string): string {
  return message.replace(/\}(?=\})/g, '}{{_}}');
}

export function placementOf(
  { documentInventory }: RulesetFunctionContext,
  files: Files,
): Placement {
  const indexes = new Map<SourceFile, YamlIndex | undefined>();
  const newIndex = (file: SourceFile): YamlIndex | undefined =>
    indexYaml(files.documentOf(file), file.text);
  const indexOf = (file: SourceFile): YamlIndex | undefined => remember(indexes, file, newIndex);

  const itemOf = ({ place, onEntry = false }: Spot): object => {
    const document = files.documentOf(place.file);
    const path = pathOf(place).map(String);
    const index = indexOf(place.file);
    const span = index?.spanOf(place, onEntry);
    const getRangeForJsonPath = (): Range | undefined =>
      span ? index?.rangeOf(span) : document?.getRangeForJsonPath(path, true);
    return { path, document: { source: document?.source ?? null, getRangeForJsonPath } };
  };

  const reported: Finding[] = [];
  const inventory = documentInventory as Inventory;
  const original = inventory.findAssociatedItemForPath?.bind(inventory);
  if (original) {
    inventory.findAssociatedItemForPath = (path, resolved) => {
      const finding = path[0] === OURS ? reported[Number(path[1])] : undefined;
      return finding ? itemOf(finding) : original(path, resolved);
    };
  }

  const numbers = new Map<unknown, number>();
  const identify = ({ place, onEntry = false }: Spot): unknown => {
    const index = indexOf(place.file);
    const span = index?.hasAnchors ? index.spanOf(place, onEntry) : undefined;
    if (span) return `${place.file.source}#${span.startPosition}`;
    // Without anchors, each parsed object is written once. A scalar goes by what holds it.
    if (typeof place.value === 'object' && place.value !== null) return place.value;
    return `${remember(numbers, place.parent?.value ?? place.file, () => numbers.size)} ${place.key}`;
  };

  return {
    identify,
    hasAnchors: (file) => indexOf(file)?.hasAnchors ?? false,
    toResult: (finding, message) => ({
      message: asLiteral(message),
      path: original ? [OURS, reported.push(finding) - 1] : pathOf(finding.place),
    }),
  };
}
