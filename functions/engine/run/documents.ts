// The files of a run: those that Spectral has read, and those that it passed over.

import type { RulesetFunctionContext } from '@stoplight/spectral-core';
import { isWebAddress, sourceOf } from '../../model/file-path.js';
import { isString, ownValue } from '../../model/json.js';
import { perObject, remember } from '../../model/memo.js';
import type { SourceFile } from '../../model/place.js';
import { addressOf, type Lookup, type Sources } from '../../model/reference.js';
import { indexJson } from './json-syntax.js';
import { listedAddressOf, readerOf, type SpectralDocument } from './resolver.js';
import { textFaultOf, type TextFault } from './text-faults.js';
import type { TextIndex } from './text-index.js';
import { dataWithOwnKeysKept } from './yaml-merges.js';
import { indexYaml } from './yaml-syntax.js';
import { yamlTreeOf } from './yaml-tree.js';

export interface Files extends Sources {
  /** The root, and each file that has been found so far. */
  readonly opened: () => SourceFile[];
  readonly documentOf: (file: SourceFile) => SpectralDocument | undefined;
  readonly indexOf: (file: SourceFile) => TextIndex | undefined;
  readonly textFaultOf: (file: SourceFile) => TextFault | undefined;
  /** Reads the files that `find` missed and Spectral never tried. Tells whether it got any. */
  readonly readMissing: () => Promise<boolean>;
  /** Whether Spectral passed over a file, so that it reports none of its faults. */
  readonly isUnknownToSpectral: (file: SourceFile) => boolean;
  /** Whether Spectral reports that a reference dangles. */
  readonly isReportedBySpectral: (from: SourceFile, reference: string) => boolean;
}

interface Origin {
  readonly document: SpectralDocument;
  /** The address as it was asked for, which its references are relative to. */
  readonly base: string | undefined;
  readonly fault: TextFault | undefined;
}

interface LintedFile {
  readonly document: SpectralDocument;
  /** The referenced document of the same file when it was linted. Any other is newer. */
  readonly replaced: SpectralDocument | undefined;
}

/**
 * A resolver that has linted a file answers later `$ref`s to it from its cache, and does not list it
 * among the referenced documents. This keeps those files for exactly as long as that cache does.
 */
const lintedBefore = perObject<object, Map<string, LintedFile>>(() => new Map());

/** The address of a reference that the host's resolver does not follow. */
const DECLINED = '\0declined';

/** A description or an example may be in a file that is not meant as YAML. */
const PROSE = /\.(?:md|markdown|txt|html?|xml|csv)$/i;

/** A document's data, parsed again where Spectral's is not what the text says. */
function dataOf(document: SpectralDocument, text: string | undefined): unknown {
  const { parser } = document as { readonly parser?: { parse(text: string): { data: unknown } } };
  if (!parser || text === undefined) return document.data;
  const parse = (input: string): unknown => parser.parse(input).data;
  const tree = yamlTreeOf(document);
  // Spectral's resolver overwrites the `$ref`s of an object that has a key named `__proto__`.
  return (
    (tree && dataWithOwnKeysKept(tree, text, parse)) ??
    (text.includes('__proto__') ? parse(text) : document.data)
  );
}

export function filesOf(context: RulesetFunctionContext): Files {
  const reader = readerOf(context);
  const referenced = new Map(
    Object.entries(reader.documents).map(([source, document]) => [sourceOf(source), document]),
  );
  const rootSource = sourceOf(context.document.source ?? '');
  const linted = lintedBefore(reader.documents);
  linted.set(rootSource, { document: context.document, replaced: referenced.get(rootSource) });

  const files = new Map<SpectralDocument, SourceFile>();
  const origins = new Map<SourceFile, Origin>();
  const indexes = new Map<SourceFile, TextIndex | undefined>();
  const readByUs = new Map<string, SpectralDocument | undefined>();
  const missing = new Set<string>();

  const documentOf = (file: SourceFile): SpectralDocument | undefined =>
    origins.get(file)?.document;
  const newIndex = (file: SourceFile): TextIndex | undefined =>
    file.text === undefined
      ? undefined
      : (indexYaml(documentOf(file), file.text) ?? indexJson(documentOf(file), file.text));
  const indexOf = (file: SourceFile): TextIndex | undefined => remember(indexes, file, newIndex);

  function open(document: SpectralDocument, base: string | undefined): SourceFile {
    return remember(files, document, () => {
      const text = [ownValue(document, 'input')].find(isString);
      const source = sourceOf(document.source ?? '');
      const isData = text !== undefined && (source === rootSource || !PROSE.test(source));
      const fault = isData ? textFaultOf(document, text) : undefined;
      const file: SourceFile = {
        source,
        data: dataOf(document, text),
        text,
        isGarbled: fault !== undefined,
        isAliased: (place) => indexOf(file)?.isAliased(place) ?? false,
      };
      origins.set(file, { document, base, fault });
      return file;
    });
  }

  function documentAt(address: string): SpectralDocument | undefined {
    const source = sourceOf(listedAddressOf(address));
    if (source === rootSource) return context.document;
    // Spectral's list may be stale for a file that it has not asked for.
    if (!reader.hasTried(address)) return readByUs.get(address);
    const [earlier, latest] = [linted.get(source), referenced.get(source)];
    return earlier && earlier.replaced === latest ? earlier.document : latest;
  }

  function find(address: string, { localOnly = false }: Lookup = {}): SourceFile | undefined {
    const document = documentAt(address);
    if (document) return open(document, address);
    const isTried = address === DECLINED || reader.hasTried(address) || readByUs.has(address);
    if (!isTried && !(localOnly && isWebAddress(address))) missing.add(address);
    return undefined;
  }

  const sources: Sources = {
    root: open(context.document, context.document.source ?? undefined),
    find,
    resolve: (from, reference) => reader.resolve(origins.get(from)?.base, reference) ?? DECLINED,
  };

  return {
    ...sources,
    opened: () => [...files.values()],
    documentOf,
    indexOf,
    textFaultOf: (file) => origins.get(file)?.fault,
    async readMissing() {
      const addresses = [...missing];
      missing.clear();
      const documents = await Promise.all(addresses.map(reader.readDocument));
      addresses.forEach((address, index) => readByUs.set(address, documents[index]));
      return documents.some(Boolean);
    },
    isUnknownToSpectral: (file) => readByUs.has(origins.get(file)?.base ?? ''),
    isReportedBySpectral(from, reference) {
      const { address, fragment } = addressOf(sources, from, reference);
      if (address === '' || documentAt(address)) return reader.missingFragments.has(fragment);
      return reader.hasErrors && reader.hasTried(address);
    },
  };
}
