import type { ApiNode } from '../../model/node.js';

/** The name as one rule would have it written: the same name, if that rule allows it or knows no other. */
export type Respell<Options> = (name: string, node: ApiNode, options: Options) => string;

/** A rule's `respell`, for one node and with the options of the run. */
export interface Respelling {
  readonly rule: string;
  readonly apply: (name: string) => string;
  readonly isGuess: boolean;
}

/** What advice may ask of the other rules that are on. */
export interface Naming {
  /** One for each rule that has a say in this node's name. */
  readonly respellingsOf: (node: ApiNode) => readonly Respelling[];
  /** Under a locked ruleset, an API's author cannot change the settings. */
  readonly isLocked?: boolean;
}
