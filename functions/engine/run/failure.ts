// One exception ends Spectral's whole run, so it has to say how to get past it.

import type { Place } from '../../model/place.js';
import { referenceTo } from '../../model/pointer.js';

class RuleFailure extends Error {}

/** Does a rule's work. If that throws, the error names the rule and where it had come to. */
export function onBehalfOf<T>(rule: string, placeOf: () => Place | undefined, work: () => T): T {
  try {
    return work();
  } catch (thrown) {
    // A rule runs the checks of those that it yields to, which have named themselves.
    if (thrown instanceof RuleFailure) throw thrown;
    const place = placeOf();
    const where = place ? ` on ${place.file.source}${referenceTo(place)}` : '';
    const { message, stack = '' } = thrown instanceof Error ? thrown : new Error(String(thrown));
    // Not as a `cause`, which the CLI would print in place of this message.
    const error = new RuleFailure(
      `spectral-field-standards: rule ${rule} failed${where}: ${message}. This is a bug. Switch the rule off to lint with the others.`,
    );
    error.stack = stack.replace(message, () => error.message);
    throw error;
  }
}
