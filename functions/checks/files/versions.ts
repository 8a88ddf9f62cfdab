import { atKeyword, type Findings } from '../../engine/contract/finding.js';
import { quote } from '../../engine/contract/message.js';
import type { ApiNode } from '../../model/node.js';

/** `version` is a major and a minor number, such as `3.0`. */
export function requireOpenApiVersion(
  document: ApiNode,
  { version }: { readonly version: string },
): Findings {
  const keyword = document.api.version === 2 ? 'swagger' : 'openapi';
  const written = document.data[keyword];
  // YAML reads an unquoted `3.0` as the number 3.
  const [major, minor = '0'] = String(written).split('.');
  if (`${major}.${minor}` === version) return undefined;
  return atKeyword(
    document,
    keyword,
    () =>
      `Convert the document from version ${quote(written)} to OpenAPI ${version}: that is the version that most tools support.`,
  );
}
