import type { Api, ApiNode } from '../../model/node.js';
import { below, type Place } from '../../model/place.js';
import { schemaOf } from '../../model/roles.js';
import type { Fix } from './edit.js';
import type { Naming } from './naming.js';

export interface Advice {
  /** What to do, then why. Text from the document goes through `quote`. */
  readonly message: string;
  readonly fix?: Fix | undefined;
}

/** Called only for a finding that is shown or fixed. A string is advice that has no fix. */
export type Advise = (naming: Naming) => Advice | string;

export interface Finding {
  /** The line to edit. */
  readonly place: Place;
  readonly advise: Advise;
  /** Tells apart faults of one rule at one place. Baselines store it, so it must stay the same. */
  readonly detail?: string;
  /** The fault is in the entry's key or position, so a YAML alias does not pass it to its anchor. */
  readonly onEntry?: boolean;
  /** The name at fault, which the setting `allowedNames` may excuse. */
  readonly name?: string | undefined;
}

export type Findings = Finding | readonly Finding[] | undefined;

/** A pure function of one node. It knows no guide and no rule. */
export interface Check<Options> {
  (node: ApiNode, options: Options): Findings;
  readonly screen?: Screen<Options> | undefined;
}

/** For a check that faults few names: all those that it may fault. It is run on no other node. */
export type Screen<Options> = (api: Api, options: Options) => readonly string[];

export function screened<Options>(screen: Screen<Options>, check: Check<Options>): Check<Options> {
  return Object.assign((node: ApiNode, options: Options) => check(node, options), { screen });
}

export function adviceOf({ advise }: Finding, naming: Naming): Advice {
  const advice = advise(naming);
  return typeof advice === 'string' ? { message: advice } : advice;
}

/** A fault of a node as a whole, such as a keyword that it lacks. */
export function atNode(node: ApiNode, advise: Advise): Finding {
  return { place: node.place, advise };
}

/** A fault in what a field's or parameter's schema says. A parameter's is on a line of its own. */
export function atSchema(node: ApiNode, advise: Advise): Finding {
  return atNode(schemaOf(node) ?? node, advise);
}

/** A fault in the value of one of a node's keywords. */
export function atKeyword(node: ApiNode, keyword: string, advise: Advise): Finding {
  return { place: below(node.place, keyword), advise };
}

/** A fault in where a node stands, or under which key. */
export function atEntry(node: ApiNode, advise: Advise): Finding {
  return { place: node.place, advise, onEntry: true };
}

/** A fault in the name of a field or parameter. */
export function atName(node: ApiNode, advise: Advise): Finding {
  const { name } = node;
  if (node.kind === 'parameter') return { place: below(node.place, 'name'), advise, name };
  return { place: node.place, advise, onEntry: true, name };
}
