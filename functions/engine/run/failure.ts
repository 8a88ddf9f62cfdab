// One exception ends Spectral's whole run, so it has to say how to get past it.

import { pathOf, type Place } from '../../model/place.js';

class RuleFailure extends Error {}

function pointerTo(place: Place): string {
  const tokens = pathOf(place).map((key) => String(key).replace(/~/g, '~0').replace(/\//g, '~1'));
  return `${place.file.source}#/${tokens.join('/')}`;
}

/** Does a rule's work. If that throws, the error names the rule and where it had come to. */
export function onBehalfOf<T>(rule: string, placeOf: () => Place | undefined, work: () => T): T {
  try {
    return work();
  } catch (thrown) {
    // A rule runs the checks of those that it yields to, which have named themselves.
    if (thrown instanceof RuleFailure) throw thrown;
    const place = placeOf();
    const where = place ? ` on ${pointerTo(place)}` : '';
    const { message, stack = '' } = thrown instanceof Error ? thrown : new Error(String(thrown));
    // Not as a `cause`, which the CLI would print in place of this message.
    const error = new RuleFailure(
      `spectral-field-standards: rule ${rule} failed${where}: ${message}. This is a bug. Switch the rule off to lint with the others.`,
    );
    error.stack = stack.replace(message, () => error.message);
    throw error;
  }
}
