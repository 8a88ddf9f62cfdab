import type { Findings } from '../functions/engine/contract/finding.js';
import type { GuideRule, RuleText } from '../functions/engine/rule.js';
import type { ApiNode } from '../functions/model/node.js';

type Text = Omit<RuleText, 'documentationUrl'> & Pick<GuideRule, 'on' | 'renames' | 'fix'>;

/** A check is given exactly the options that it takes. */
interface Declare {
  (
    declaration: Text &
      Pick<GuideRule<undefined>, 'respell'> & { readonly check: (node: ApiNode) => Findings },
  ): GuideRule;
  <Options>(
    declaration: Text &
      Pick<GuideRule<Options>, 'check'> &
      NoInfer<
        Pick<GuideRule<Options>, 'choices' | 'settings' | 'respell'> & { readonly options: Options }
      >,
  ): GuideRule;
}

/** Makes the `rule` function of one guide, which links each rule to that guide's page. */
export function rulesOfGuide(linkOf: (id: string) => string): Declare {
  // `Declare` has matched the options to the check, so a list of rules can forget their type.
  return (declaration: Text) =>
    ({ ...declaration, documentationUrl: linkOf(declaration.id) }) as GuideRule;
}

/** The same check under another number, on fewer nodes, or with other options. */
export function variantOf(rule: GuideRule, changes: Partial<Omit<GuideRule, 'check'>>): GuideRule {
  return { ...rule, ...changes };
}
