import { remember } from '../../model/memo.js';
import type { Api, ApiNode } from '../../model/node.js';
import { entryNaming, isImplicitSchema } from '../../model/roles.js';
import type { Finding } from '../contract/finding.js';
import type { Placement } from './placement.js';

/** Takes a finding, and the node whose check gave it. */
type RepeatTest = (finding: Finding, checked?: ApiNode) => boolean;

/**
 * A test, for one rule, of whether a fault has come up before. Several routes or YAML aliases can
 * lead to the same text.
 */
export function repeatTest(api: Api, placement: Placement): RepeatTest {
  const faultyNodes = new Uint8Array(api.nodes.length);
  const spotsByDetail = new Map<string | undefined, Set<unknown>>();

  return (finding, checked) => {
    const { place, detail } = finding;
    // Nearly all findings are on a node, and a flag for each of those is far cheaper than a set.
    if (detail === undefined && !placement.hasAnchors(place.file)) {
      const isOwn = place === checked?.place && !isImplicitSchema(checked);
      const node = isOwn ? checked : api.nodeOf.get(place.value);
      if (node) {
        const { index } = entryNaming(node);
        const isRepeat = faultyNodes[index] === 1;
        faultyNodes[index] = 1;
        return isRepeat;
      }
    }
    const spots = remember(spotsByDetail, detail, () => new Set());
    return spots.size === spots.add(placement.identify(finding)).size;
  };
}
