import { FILE_EXTENSIONS } from '../data/file-extensions.js';
import { parameterInSegment, segmentsOf } from '../model/routes.js';

const NAMES_AN_EXTENSION = /format|ext(?:ension)?$|suffix|type$|output/i;

/**
 * The file extension that ends a path, as written and without its dot: `json` for `/users.json`,
 * and `{format}` for `/users.{format}`.
 */
export function fileExtensionOf(path: string): string | undefined {
  const [, ending] = /\.([^.]+)$/.exec(segmentsOf(path).pop() ?? '') ?? [];
  if (ending === undefined) return undefined;
  const isExtension =
    FILE_EXTENSIONS.has(ending.toLowerCase()) ||
    NAMES_AN_EXTENSION.test(parameterInSegment(ending) ?? '');
  return isExtension ? ending : undefined;
}
