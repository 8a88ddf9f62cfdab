// What a path says of the resource that it leads to.

import { singular } from '../../language/plural.js';
import { lastOf, splitWords } from '../../language/words.js';
import { parameterInSegment, segmentsOf } from '../../syntax/path.js';

/** A fixed segment, with the parameters that follow it: `boats/{boat_id}`. */
export interface Step {
  readonly words: readonly string[];
  readonly parameters: readonly string[];
  /** The path up to the end of this step, without the names of its parameters. */
  readonly address: string;
  /** The same up to the fixed segment. */
  readonly collection: string;
}

/** None for a path that ends in an action, or that mixes text and parameters in a segment. */
export function stepsOf(path: string): Step[] {
  const steps: Step[] = [];
  let address = '';
  for (const written of segmentsOf(path.replace(/\.(?:json|\{\w*format\})$/i, ''))) {
    const parameter = parameterInSegment(written);
    address += `/${parameter === undefined ? written : '{}'}`;
    if (parameter === undefined) {
      steps.push({ words: splitWords(written), parameters: [], address, collection: address });
    } else {
      const step = steps.pop();
      if (step) steps.push({ ...step, parameters: [...step.parameters, parameter], address });
    }
  }
  return /[{:$(]/.test(lastOf((steps[steps.length - 1]?.collection ?? '').split('/'))) ? [] : steps;
}

/** How names are matched with paths: `api_keys`, `apikeys` and `ApiKey` are one. */
export function stemOf(words: readonly string[]): string {
  return words.map(singular).join('');
}

export function stemOfName(name: string): string {
  return stemOf(splitWords(name));
}

/** The words that name one of the things at the end of these steps: `boat oar`. */
export function nounsOf(steps: readonly Step[]): string[] {
  return steps.reduce<string[]>((nouns, { words }) => {
    const own = [...words.slice(0, -1), singular(lastOf(words))];
    // `/boats/{id}/boat_oars` says `boat` once.
    const start = nouns.findIndex((_, from) =>
      nouns.slice(from).every((noun, at) => noun === own[at]),
    );
    return [...(start < 0 ? nouns : nouns.slice(0, start)), ...own];
  }, []);
}

/** Whether a name is made of a path's segments alone, and has the needed ones in their order. */
export function spellsOut(name: string, steps: readonly Step[], needed: readonly Step[]): boolean {
  const stem = stemOfName(name);
  if (stem === stemOf(nounsOf(needed))) return true;
  const positions = needed.map(({ words }) => stem.lastIndexOf(stemOf(words)));
  const rest = steps
    .map(({ words }) => stemOf(words))
    .sort((a, b) => b.length - a.length)
    .reduce((left, segment) => left.replace(segment, ''), stem);
  return rest === '' && positions.every((at, index) => at >= (positions[index - 1] ?? 0));
}
