// The host's own resolver, so that an address means to us what it means to Spectral, and a file is
// read as its `$ref`s are: from disk, from the network, or through a `--resolver`.

import type { RulesetFunctionContext } from '@stoplight/spectral-core';
import { decode } from '../../model/file-path.js';
import { isString } from '../../model/json.js';

export type SpectralDocument = RulesetFunctionContext['document'];

/** An object of the `urijs` package. */
interface Uri {
  toString(): string;
}

type UriClass = new (address: string | { path: string }) => Uri;

interface Transformation {
  readonly ref: Uri;
  /** The address of the file that the reference is in. */
  readonly uri: Uri;
}

interface ReadFile {
  readonly targetAuthority: Uri;
  readonly result: unknown;
}

export interface HostResolver {
  readonly resolvers?: object;
  readonly uriCache?: { has?(address: string): boolean };
  transformRef?(transformation: Transformation, ctx: unknown): unknown;
  resolve(value: unknown, options: object): Promise<unknown>;
}

interface Inventory {
  readonly errors?: readonly { readonly message: string }[] | null;
  readonly referencedDocuments?: Record<string, SpectralDocument>;
  readonly parseResolveResult?: (file: ReadFile) => unknown;
  readonly resolver?: HostResolver;
}

export interface Reader {
  /** Those of earlier runs are among them. */
  readonly documents: Readonly<Record<string, SpectralDocument>>;
  /** The absolute form of a reference in the file at `base`; `undefined` if the host declines it. */
  readonly resolve: (base: string | undefined, reference: string) => string | undefined;
  /** Whether Spectral has tried to read an address since its cache was last emptied. */
  readonly hasTried: (address: string) => boolean;
  readonly readDocument: (address: string) => Promise<SpectralDocument | undefined>;
  /** Whether Spectral reports a fault of a reference in this run. */
  readonly hasErrors: boolean;
  /** The fragments that it reports as leading to nothing. */
  readonly missingFragments: ReadonlySet<string>;
}

const HAS_SCHEME = /^[a-z][a-z0-9+.-]+:/i;
const MISSING_FRAGMENT = /^'#?(.*)' (?:does not exist|JSON pointer)/;

/** Spectral lists a document under its address without a closing slash. */
export function listedAddressOf(address: string): string {
  return address.replace(/\/$/, '');
}

function inventoryOf({ documentInventory }: RulesetFunctionContext): Inventory {
  return documentInventory;
}

export function resolverOf(context: RulesetFunctionContext): HostResolver | undefined {
  return inventoryOf(context).resolver;
}

/** The resolver works out a reference before its first `await`, and is stopped there. */
function resolveAtOnce(
  resolver: HostResolver,
  baseUri: string | undefined,
  $ref: string,
): string | undefined {
  let resolved: unknown;
  const transformRef = (given: Transformation, ctx: unknown): void => {
    resolved = resolver.transformRef ? resolver.transformRef(given, ctx) : given.ref;
  };
  resolver.resolve({ $ref }, { baseUri, transformRef, uriCache: undefined }).catch(() => undefined);
  return (resolved as Uri | undefined)?.toString();
}

async function readFile(
  resolver: HostResolver | undefined,
  address: string,
): Promise<ReadFile | undefined> {
  let file: ReadFile | undefined;
  const options = {
    uriCache: undefined,
    // A path is taken as it is, though it may contain `#` or `?`.
    transformRef: ({ uri }: Transformation): Uri =>
      new (uri.constructor as UriClass)(HAS_SCHEME.test(address) ? address : { path: address }),
    parseResolveResult(read: ReadFile): object {
      file = read;
      return { result: null };
    },
  };
  await resolver?.resolve({ $ref: 'file' }, options).catch(() => undefined);
  return file;
}

/** Reads a file afresh with the host's own resolver, so that it works wherever `$ref`s do. */
export async function readText(
  resolver: HostResolver | undefined,
  address: string,
): Promise<string | undefined> {
  return [(await readFile(resolver, address))?.result].find(isString);
}

export function readerOf(context: RulesetFunctionContext): Reader {
  const inventory = inventoryOf(context);
  const { resolver, referencedDocuments: documents = {} } = inventory;
  const errors = (inventory.errors ?? []).map(({ message }) => message);

  async function readDocument(address: string): Promise<SpectralDocument | undefined> {
    const file = await readFile(resolver, address);
    if (!file) return undefined;
    // The list outlives the run, and Spectral would never refresh a document that only we read.
    const listed = listedAddressOf(file.targetAuthority.toString());
    const earlier = documents[listed];
    inventory.parseResolveResult?.({ ...file });
    const document = documents[listed];
    if (earlier) documents[listed] = earlier;
    else Reflect.deleteProperty(documents, listed);
    return document;
  }

  return {
    documents,
    resolve: (base, reference) =>
      !resolver || (reference.startsWith('#') && !resolver.transformRef)
        ? reference
        : resolveAtOnce(resolver, base, reference),
    hasTried: (address) =>
      resolver?.uriCache?.has?.(address) ??
      (listedAddressOf(address) in documents || errors.some((error) => error.includes(address))),
    readDocument,
    hasErrors: errors.length > 0,
    missingFragments: new Set(
      errors.flatMap((error) => MISSING_FRAGMENT.exec(error)?.slice(1).map(decode) ?? []),
    ),
  };
}
