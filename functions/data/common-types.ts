/** A type that a shared file defines for all APIs. */
export interface CommonType {
  readonly name: string;
  /** The shared file is `<domain>-v<major>.yaml`. */
  readonly domain: string;
  /** Where the name has other senses, a copy also has this type. */
  readonly type?: string;
  /** Properties that give away a copy under any name. `a|b` is either. */
  readonly shape?: readonly string[];
  /** A schema with further properties is another thing. */
  readonly closed?: boolean;
}

export const BELGIF_TYPES: readonly CommonType[] = [
  { name: 'Problem', domain: 'problem', shape: ['type', 'title', 'status', 'detail'] },
  { name: 'InputValidationProblem', domain: 'problem' },
  {
    name: 'MonetaryAmount',
    domain: 'money',
    shape: ['value|amount', 'currency|currencycode'],
    closed: true,
  },
  { name: 'MonetaryValue', domain: 'money' },
  { name: 'Currency', domain: 'money', type: 'string' },
  { name: 'EuroCentAmount', domain: 'money' },
  { name: 'EuroCentPositiveAmount', domain: 'money' },
];
