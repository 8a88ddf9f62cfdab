export interface Format {
  readonly type: 'integer' | 'number' | 'string';
  /** Completes "it is not ...". */
  readonly noun: string;
  readonly example: string | number;
  /** Tests a value as it is written. Without a test, every value of the type is valid. */
  readonly isValid?: (text: string) => boolean;
  /** What a wrong value may stand for. It is suggested only if it is valid. */
  readonly mend?: (text: string) => string | undefined;
  /** Another format that a wrong value may call for. It is suggested only if the value has it. */
  readonly alternative?: (text: string) => string | undefined;
  /** Retired names, and those of other tools. Case and punctuation never count. */
  readonly otherNames?: readonly string[];
}

export type Formats = ReadonlyMap<string, Format>;
