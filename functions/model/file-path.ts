// Paths and URLs with forward slashes, as Spectral spells them. Browser hosts have no `node:path`.

const ABSOLUTE = /^(?:\/|[a-z][a-z0-9+.-]*:)/i;

export function isAbsolute(path: string): boolean {
  return ABSOLUTE.test(path);
}

export function isWebAddress(address: string): boolean {
  return /^https?:/i.test(address);
}

/** Percent-decodes, and leaves alone text with a stray `%`. */
export function decode(text: string): string {
  if (!text.includes('%')) return text;
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** One spelling for each file: no `.` or `..` steps, no `file:` scheme, a lower-case drive. */
export function normalize(path: string): string {
  const steps: string[] = [];
  const plain = path
    .replace(/\\/g, '/')
    .replace(/^file:(?:\/\/)?/, '')
    .replace(/^\/?([a-z]):\//i, (_, drive: string) => `${drive.toLowerCase()}:/`);
  for (const step of plain.split('/')) {
    const last = steps[steps.length - 1];
    if (step === '..' && last !== undefined && last !== '..' && last !== '') steps.pop();
    else if (step !== '.') steps.push(step);
  }
  return steps.join('/');
}

/** The one name of a file. Only a URL has escapes: a folder may well be named `job%2Ffeature`. */
export function sourceOf(address: string): string {
  return normalize(/^(?:file|https?):/i.test(address) ? decode(address) : address);
}

/** The folder of a file, with its closing slash. */
export function folderOf(file: string): string {
  return file.slice(0, file.lastIndexOf('/') + 1);
}

export function fileNameOf(file: string): string {
  return file.slice(file.lastIndexOf('/') + 1);
}

/** Where `path` leads when it is written in `file`. */
export function resolveFrom(file: string, path: string): string {
  return normalize(isAbsolute(path) ? path : folderOf(file) + path);
}

/** How to write `target` in `file`. A target on another drive or host stays absolute. */
export function relativeFrom(file: string, target: string): string {
  const from = normalize(file).split('/').slice(0, -1);
  const to = normalize(target).split('/');
  let shared = 0;
  while (shared < from.length && from[shared] === to[shared]) shared += 1;
  if (shared === 0 && isAbsolute(target)) return target;
  return [...from.slice(shared).map(() => '..'), ...to.slice(shared)].join('/');
}
