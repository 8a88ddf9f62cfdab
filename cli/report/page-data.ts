// What the HTML page gives its script. It imports nothing, as the script has other types than Node.

/** A tuple, which halves the size of a large page. The first three are positions in `PageData`. */
export type PageFinding = readonly [
  api: number,
  rule: number,
  file: number,
  line: number,
  message: string,
  fix: 'safe' | 'unsafe' | 'none',
  isBaselined: boolean,
];

export interface PageData {
  readonly apis: readonly string[];
  readonly rules: readonly { readonly id: string; readonly severity: string }[];
  readonly files: readonly string[];
  /** By API, file and line. */
  readonly findings: readonly PageFinding[];
}
