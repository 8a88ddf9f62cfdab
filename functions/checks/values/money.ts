import { set } from '../../data/notation.js';
import { atSchema, type Findings } from '../../engine/contract/finding.js';
import { label } from '../../engine/contract/message.js';
import { descriptionOf } from '../../language/description.js';
import { headPhrase, lastOf, wordsOf } from '../../language/words.js';
import { typeOf } from '../../model/inheritance.js';
import type { ApiNode } from '../../model/node.js';
import { siblingsOf } from '../../model/properties.js';
import { defersToNamedSchema, valueSchemaOf } from '../../recognize/evidence.js';

const MONEY = set('amount amt price balance fee fees cost salary revenue subtotal tax income');

/** With one of these in its name, an amount or a balance is not money. */
const NOT_MONEY = set(`
  percent percentage pct rate ratio points miles reward loyalty hours days white color colour audio stereo blur rain snow
  sold stock volume weight precipitation memory cpu data time leave usage query path route is has include includes
`);

function isNamedAsMoney(node: ApiNode): boolean {
  const words = wordsOf(node);
  return (
    MONEY.has(lastOf(headPhrase(words))) &&
    words[1] !== 'of' &&
    !words.some((word) => NOT_MONEY.has(word))
  );
}

/** `mend` says what the guide wants in its place. */
export function moneyIsNotFloating(node: ApiNode, { mend }: { readonly mend: string }): Findings {
  const schema = isNamedAsMoney(node) ? valueSchemaOf(node) : undefined;
  if (!schema || typeOf(schema) !== 'number' || defersToNamedSchema(schema, isNamedAsMoney))
    return undefined;
  if (
    /\b(?:percent(?:age)?|quantity|tax rate|number of|in (?:cents|minor units)|tons|tonnes|(?:kilo)?grams|lit(?:re|er)s)\b/i.test(
      descriptionOf(node),
    )
  )
    return undefined;
  // An amount beside a unit, and no currency, is a quantity.
  const siblings = [...siblingsOf(node).keys()];
  const hasUnit = siblings.some((name) => /^units?(?:_?(?:short|long|name|of\w+))?$/i.test(name));
  if (
    hasUnit &&
    wordsOf(node).length === 1 &&
    ['amount', 'balance'].includes(lastOf(wordsOf(node))) &&
    !siblings.includes('currency')
  )
    return undefined;
  return atSchema(node, () => `Make ${label(node)} ${mend}: floating-point numbers round money.`);
}
