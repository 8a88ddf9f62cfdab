import type { Api, ApiNode } from '../model/node.js';
import type { Place } from '../model/place.js';
import type { FixLevel } from './contract/edit.js';
import type { Check, Finding } from './contract/finding.js';
import type { Respell } from './contract/naming.js';
import type { Settings } from './contract/settings.js';

export type Severity = 'error' | 'warn' | 'info' | 'hint';

/** Picks the nodes that a rule is about. */
export interface Subjects {
  (api: Api): readonly ApiNode[];
  /** Tells of one node, without the list. */
  readonly has: (node: ApiNode) => boolean;
}

export interface RuleText {
  /** The name that Spectral reports, and that users switch the rule by. */
  readonly id: string;
  readonly severity: Severity;
  /** The rule infers meaning from a name or a text. */
  readonly guess?: boolean;
  /** What must be true, in one sentence. */
  readonly description: string;
  /** For the reference: the reason for the rule, and any departure from the guide. */
  readonly why: string;
  /** For the reference: what looks like a fault and is not reported, a phrase for each. */
  readonly allows?: readonly string[];
  readonly documentationUrl: string;
  /** JSONPath for the roots that the rule looks below. `on` picks the nodes there. */
  readonly given: readonly string[];
}

type SettingFor<Option> = {
  [Name in keyof Settings]-?: NonNullable<Settings[Name]> extends Option ? Name : never;
}[keyof Settings];

/** A statement of a guide, as a check run on chosen nodes. */
export interface GuideRule<Options = unknown> extends RuleText {
  readonly on: Subjects;
  readonly check: Check<Options>;
  /** The defaults. What a user gives in their place must have the same shape. */
  readonly options?: Options;
  /** For an option that takes only some strings, and that no setting feeds. */
  readonly choices?: { readonly [Name in keyof Options]?: readonly Options[Name][] };
  /** The level of its fixes; `safe` if any is. A finding may still have a lower one, or none. */
  readonly fix?: FixLevel;
  /** For a rule on names, so that the name which another rule proposes satisfies this one too. */
  readonly respell?: Respell<Options>;
  /** The nodes that `respell` may rename, where it renames others than those that it reports. */
  readonly renames?: Subjects;
  /** Rules that find some of the same faults. What they find, this one does not repeat. */
  readonly yieldsTo?: readonly string[];
  /** The setting that feeds each option. It adds to a list or a map, and replaces anything else. */
  readonly settings?: { readonly [Name in keyof Options]?: SettingFor<Options[Name]> };
}

/** What a run knows once the rules of the guides are done. */
export interface RunRecord {
  readonly api: Api;
  readonly locked: boolean;
  readonly settingsFaults: readonly Finding[];
  /** The entries of `x-lint-ignore` that name a rule which is on there, and that hid nothing. */
  readonly idleIgnores: readonly { readonly rule: string; readonly place: Place }[];
}

/** A rule about the run itself. No ignore or baseline hides its findings. */
export interface AuditRule extends RuleText {
  readonly audit: (record: RunRecord) => readonly Finding[];
  /** It also runs on documents that Spectral does not recognize as OpenAPI. */
  readonly anyDocument?: boolean;
}

export type Rule = GuideRule | AuditRule;
