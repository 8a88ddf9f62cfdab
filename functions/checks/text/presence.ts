import { atNode, type Findings } from '../../engine/contract/finding.js';
import { describedLabel, label, quote } from '../../engine/contract/message.js';
import { titleFor } from '../../language/title.js';
import { hasKeyword, isFullyKnown, withoutNull } from '../../model/inheritance.js';
import { isSet, isString, textOf } from '../../model/json.js';
import type { ApiNode } from '../../model/node.js';
import { peersOf } from '../../model/peers.js';
import { below } from '../../model/place.js';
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

export function requireDescription(node: ApiNode): Findings {
  if (!lacksText(node, 'description')) return undefined;
  return atNode(node, () =>
    node.kind === 'parameter' && textOf(schemaOf(node)?.data.description).trim() !== ''
      ? `Move the description of ${label(node)} from its schema to the parameter itself.`
      : `Add a description to ${describedLabel(node)}: say what it is for.`,
  );
}

export function requireTitle(
  node: ApiNode,
  { titles }: { readonly titles: 'all' | 'named-schemas' },
): Findings {
  if ((titles === 'named-schemas' && !isNamedSchema(node)) || !lacksText(node, 'title'))
    return undefined;
  return atNode(node, () => {
    const value = titleFor(node);
    const start = `Add a title to ${describedLabel(node)}`;
    if (value === undefined) return `${start}: documentation shows it as the label.`;
    // A title too long to quote whole is of no use in the message.
    const example = quote(value).includes(value) ? quote(value) : 'its name in words';
    return {
      message: `${start}, such as ${example}.`,
      fix: { level: 'safe', edits: [{ kind: 'set', place: below(node.place, 'title'), value }] },
    };
  });
}

/** Takes the document, so that a missing `info` is reported too. */
export function requireInInfo(
  document: ApiNode,
  { keyword }: { readonly keyword: 'title' | 'description' },
): Findings {
  const entry = childIn(document, 'info');
  const info = entry && resolved(entry);
  if (info ? !lacksText(info, keyword) : document.data.info !== undefined) return undefined;
  const purpose = keyword === 'title' ? 'give the API a name' : 'say what the API is for';
  return atNode(info ?? document, () => `Add a ${keyword} to info: ${purpose}.`);
}
