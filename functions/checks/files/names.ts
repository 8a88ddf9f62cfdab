import { atEntry, atKeyword, type Findings } from '../../engine/contract/finding.js';
import { quote } from '../../engine/contract/message.js';
import { fileNameOf } from '../../model/file-path.js';
import type { ApiNode } from '../../model/node.js';
import { pathRoutesOf } from '../../model/paths.js';
import {
  isInDocResource,
  servesSpecification,
  type DocOptions,
} from '../../recognize/documentation.js';
import { hasFileName, mayBeReusable } from '../../recognize/reusable-file.js';
import { lastSegmentOf } from '../../syntax/path.js';

export interface FileNameOptions extends DocOptions {
  /** The name without its extension. */
  readonly stem: string;
}

function renaming(name: string, stem: string): string | undefined {
  const proper = `${stem}.${/\.json$/i.test(name) ? 'json' : 'yaml'}`;
  return name === proper
    ? undefined
    : `Rename ${quote(name)} to "${proper}": tools and readers look for the specification under that name.`;
}

/** Takes the document, for the name of its file, and paths, for the name that it is served under. */
export function requireFileName(node: ApiNode, options: FileNameOptions): Findings {
  if (node.kind === 'pathItem') {
    const isServed = servesSpecification(node) && isInDocResource(node, options);
    const name = lastSegmentOf(String(node.key));
    const message = isServed && hasFileName(name) && renaming(name, options.stem);
    return message ? atEntry(node, () => message) : undefined;
  }
  const { source } = node.api.sources.root;
  const isApi = pathRoutesOf(node.api).length > 0 && !mayBeReusable(node.api);
  const message = isApi && hasFileName(source) && renaming(fileNameOf(source), options.stem);
  return message
    ? atKeyword(node, node.api.version === 2 ? 'swagger' : 'openapi', () => message)
    : [];
}
