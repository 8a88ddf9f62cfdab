import { atKeyword, atNode, type Findings } from '../../engine/contract/finding.js';
import { describedLabel, label } from '../../engine/contract/message.js';
import { hasKeyword, isFullyKnown, withoutNull } from '../../model/inheritance.js';
import { isSet, isString, textOf } from '../../model/json.js';
import type { ApiNode } from '../../model/node.js';
import { peersOf } from '../../model/peers.js';
import { isNamedSchema, schemaOf } from '../../model/roles.js';
import { childIn, isReference, resolved } from '../../model/tree.js';

function lacksText(node: ApiNode, keyword: string): boolean {
  const text = node.data[keyword];
  if (isReference(node) || (isString(text) ? /\S/.test(text) : isSet(text))) return false;
  if (node.kind !== 'schema') return true;
  // A `$ref` needs no text, also when it is made nullable.
  if (isReference(withoutNull(node)) || !isFullyKnown(node) || hasKeyword(node, keyword))
    return false;
  return !peersOf(node).some((peer) => hasKeyword(peer, keyword) || !isFullyKnown(peer));
}

export function hasDescription(node: ApiNode): Findings {
  if (!lacksText(node, 'description')) return undefined;
  const isMisplaced =
    node.kind === 'parameter' && textOf(schemaOf(node)?.data.description).trim() !== '';
  if (isMisplaced)
    return atNode(
      node,
      () => `Move the description of ${label(node)} from its schema to the parameter itself.`,
    );
  return atNode(node, () => `Add a description to ${label(node)}: say what it holds.`);
}

export function hasTitle(
  node: ApiNode,
  { titles }: { readonly titles: 'all' | 'named-schemas' },
): Findings {
  if ((titles === 'named-schemas' && !isNamedSchema(node)) || !lacksText(node, 'title'))
    return undefined;
  return atNode(
    node,
    () => `Add a title to ${describedLabel(node)}: a few words that name it for readers.`,
  );
}

/** Takes the document, so that a missing `info` is reported too. */
export function infoHas(
  document: ApiNode,
  { keyword }: { readonly keyword: 'title' | 'description' },
): Findings {
  const entry = childIn(document, 'info');
  const info = entry && resolved(entry);
  if (info ? !lacksText(info, keyword) : document.data.info !== undefined) return undefined;
  const purpose = keyword === 'title' ? 'give the API a name' : 'say what the API is for';
  return atNode(info ?? document, () => `Add a ${keyword} to info: ${purpose}.`);
}

export function titleFits(node: ApiNode, { maxLength }: { readonly maxLength: number }): Findings {
  const { length } = Array.from(textOf(node.data.title));
  if (length <= maxLength) return undefined;
  return atKeyword(
    node,
    'title',
    () =>
      `Shorten the title of ${label(node)} to ${maxLength} characters or fewer: it has ${length}.`,
  );
}
