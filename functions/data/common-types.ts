// The types of Belgif's `openapi-*` repositories. Deprecated ones are only the former names of others.

/** A type that a shared file defines for all APIs. */
export interface CommonType {
  readonly name: string;
  /** The shared file is `<domain>-v<major>.yaml`. */
  readonly domain: string;
  /** The name of the deprecated type that it replaces. */
  readonly formerName?: string;
  /** Where the name has other senses, a copy also has this type. Otherwise any scalar is one. */
  readonly type?: string;
  /** Where the name has other senses, the values that a copy lists or shows match this pattern. */
  readonly values?: string;
  /** A schema that allows longer values is another thing, as a language tag is no language code. */
  readonly maxLength?: number;
  /** The properties of an object. `a|b` is either. */
  readonly shape?: readonly string[];
  /** Its properties are too ordinary to give away a copy under another name. */
  readonly byNameOnly?: boolean;
  /** A schema with further properties is another thing. */
  readonly closed?: boolean;
}

const DATES = ['startdate|start|from|begindate', 'enddate|end|to|until'];
const QUARTERS = ['startyearquarter', 'endyearquarter'];
const ALPHA_2 = '^[A-Za-z]{2}$';

export const BELGIF_TYPES: readonly CommonType[] = [
  { domain: 'cloudevents', name: 'AsynchronousMessage', type: 'object' },
  { domain: 'cloudevents', name: 'AsynchronousMessageBase', type: 'object' },
  { domain: 'cloudevents', name: 'AsynchronousMessagesBatch', type: 'object' },
  { domain: 'cloudevents', name: 'AsynchronousProblemReplyMessage', type: 'object' },
  { domain: 'cloudevents', name: 'AsynchronousReplyMessageBase', type: 'object' },

  { domain: 'common', name: 'BelgianLanguage' },
  { domain: 'common', name: 'HealthStatus', shape: ['status'], byNameOnly: true },
  { domain: 'common', name: 'HttpLink', shape: ['href'], byNameOnly: true },
  { domain: 'common', name: 'Language', type: 'string', values: ALPHA_2, maxLength: 2 },
  { domain: 'common', name: 'LocalizedString', shape: ['nl', 'fr', 'de'], closed: true },
  { domain: 'common', name: 'LongRunningTaskStatus', type: 'object' },
  { domain: 'common', name: 'PhoneNumber' },
  { domain: 'common', name: 'SelfLink', shape: ['self'], byNameOnly: true },
  { domain: 'common', name: 'Uuid', values: '^[\\w-]{36}$' },

  { domain: 'employment-identifier', name: 'EmployerId', type: 'integer' },
  { domain: 'healthcare', name: 'NihdiNumber' },

  { domain: 'location', name: 'BelgianPostCode' },
  { domain: 'location', name: 'BelgianRegionCode' },
  { domain: 'location', name: 'CountryIsoCode', values: ALPHA_2 },
  { domain: 'location', name: 'CountryNisCode' },
  { domain: 'location', name: 'CountryWithHistoricIsoCode' },
  { domain: 'location', name: 'MunicipalityCode' },
  { domain: 'location', name: 'StreetRrnCode' },

  { domain: 'money', name: 'BelgianRemittanceInformation', type: 'object' },
  { domain: 'money', name: 'BelgianRemittanceInformationStructured' },
  { domain: 'money', name: 'BelgianRemittanceInformationUnstructured' },
  { domain: 'money', name: 'Bic' },
  {
    domain: 'money',
    name: 'CurrencyCode',
    formerName: 'Currency',
    type: 'string',
    values: '^[A-Za-z]{3}$',
  },
  { domain: 'money', name: 'EuroCentAmount' },
  { domain: 'money', name: 'EuroCentPositiveAmount' },
  { domain: 'money', name: 'Iban' },
  {
    domain: 'money',
    name: 'MonetaryAmount',
    shape: ['value|amount', 'currency|currencycode'],
    closed: true,
  },
  { domain: 'money', name: 'MonetaryValue' },

  { domain: 'organization', name: 'NaceBel2008Code' },
  { domain: 'organization', name: 'NaceBel2008Length5Code' },
  { domain: 'organization', name: 'NaceCode' },
  { domain: 'organization-identifier', name: 'EnterpriseNumber' },
  { domain: 'organization-identifier', name: 'EstablishmentUnitNumber' },
  { domain: 'organization-identifier', name: 'VatNumber' },

  { domain: 'person', name: 'CivilStatusTypeCode' },
  { domain: 'person', name: 'GenderCode' },
  { domain: 'person', name: 'HouseholdRelationTypeCode' },
  { domain: 'person-identifier', name: 'Ssin' },

  { domain: 'problem', name: 'InputValidationIssue', formerName: 'InvalidParam', type: 'object' },
  {
    domain: 'problem',
    name: 'InputValidationProblem',
    formerName: 'InvalidParamProblem',
    type: 'object',
  },
  { domain: 'problem', name: 'Problem', shape: ['type', 'title', 'status', 'detail'] },

  { domain: 'time', name: 'IncompleteDate' },
  { domain: 'time', name: 'Period', shape: DATES, byNameOnly: true },
  { domain: 'time', name: 'PeriodOptionalEnd', shape: DATES, byNameOnly: true },
  { domain: 'time', name: 'Quarter', type: 'integer' },
  { domain: 'time', name: 'Year', values: '^\\d{4}$' },
  { domain: 'time', name: 'YearMonth' },
  { domain: 'time', name: 'YearQuarter' },
  { domain: 'time', name: 'YearQuarterPeriod', shape: QUARTERS, byNameOnly: true },
  { domain: 'time', name: 'YearQuarterPeriodOptionalEnd', shape: QUARTERS, byNameOnly: true },
];
