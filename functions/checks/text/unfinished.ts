import { LITERAL_VALUE, TASK_NOUN, TODO_MEANING_ALL } from '../../data/markers.js';
import { atKeyword, type Findings } from '../../engine/contract/finding.js';
import { describedLabel, quote } from '../../engine/contract/message.js';
import { ownExamplesOf } from '../../model/examples.js';
import { textOf } from '../../model/json.js';
import { perObject } from '../../model/memo.js';
import type { ApiNode } from '../../model/node.js';
import { scalarsWithin } from '../../model/place.js';

export interface MarkerOptions {
  /** Plain words. */
  readonly markers: readonly string[];
}

// `\b` would find `todo` in `método`.
const patternOf = perObject((markers: readonly string[]) => ({
  anywhere: new RegExp(markers.join('|'), 'i'),
  asWord: new RegExp(`(?<![\\p{L}\\d]_?)(?:${markers.join('|')})(?!_?[\\p{L}\\d])`, 'iu'),
}));

function markerIn(value: unknown, { markers }: MarkerOptions): string | undefined {
  const { anywhere, asWord } = patternOf(markers);
  const text = textOf(value);
  if (!anywhere.test(text)) return undefined;
  return asWord.exec(text.replace(TODO_MEANING_ALL, '').replace(LITERAL_VALUE, ' '))?.[0];
}

export function noUnfinishedDescription(node: ApiNode, options: MarkerOptions): Findings {
  const marker = markerIn(node.data.description, options);
  if (marker === undefined) return undefined;
  return atKeyword(node, 'description', () =>
    TASK_NOUN.written.test(marker)
      ? `Finish the description of ${describedLabel(node)}, or write "${TASK_NOUN.respelled}" if it means a task: ${quote(marker)} marks unfinished text.`
      : `Write the description of ${describedLabel(node)} without ${quote(marker)}: readers take the word for unfinished text.`,
  );
}

export function noUnfinishedExample(node: ApiNode, options: MarkerOptions): Findings {
  const isMarked = (value: unknown): boolean => markerIn(value, options) !== undefined;
  return ownExamplesOf(node)
    .flatMap((example) => scalarsWithin(example, isMarked))
    .map((place) => ({
      place,
      advise: () =>
        `Choose an example without ${quote(markerIn(place.value, options))}: readers take the word for a placeholder.`,
    }));
}
