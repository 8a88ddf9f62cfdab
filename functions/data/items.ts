// What the name of an array says about its items.

import { set } from './notation.js';

/** An array with such a name lists several of them, so its plural is sure. */
export const ITEM_NOUNS = set(`
  id uuid guid identifier key code number name username alias slug symbol ticker label tag keyword term
  title type subtype kind category subcategory class status state stage mode level tier priority severity
  format version language locale currency country region county city district zone area postcode zip
  location address site domain host hostname port ip cidr subnet network protocol url uri link endpoint
  email phone contact date day week month year period interval timestamp timezone color colour size unit
  item entry record row column line element member child parent node edge object entity instance
  value result detail error warning issue problem violation reason exception failure message note comment
  remark annotation attribute property field parameter argument option setting header variable flag
  filter rule policy constraint restriction requirement criterion permission role scope privilege
  claim token credential certificate secret signature algorithm method action operation step task job
  event alert alarm notification reminder topic subject channel source target destination recipient sender
  user customer client person owner author assignee participant attendee guest employee manager agent
  director shareholder holder signer signatory guarantor beneficiary payee payer debtor creditor borrower
  applicant dependent party counterparty partner vendor supplier merchant provider carrier issuer
  company organization organisation institution bank branch department team group tenant workspace project
  account subaccount wallet card iban bic isin balance transaction payment transfer deposit withdrawal refund
  payout charge fee tax discount coupon voucher promotion adjustment invoice bill receipt expense
  amount price rate cost limit loan mortgage mandate debit posting filing installment instalment
  asset liability holding instrument trade quote offer bid dividend contract agreement subscription
  benefit deduction allowance exemption dispute case ticket booking reservation appointment session
  product sku variant brand model feature service component module package parcel shipment container
  barcode store warehouse vehicle device sensor leg segment section chapter question answer review rating
  file folder document attachment image photo picture icon logo song album artist genre article
  template resource reference relation relationship characteristic qualification skill application app
  platform repository database cluster server volume interface metric dimension measurement score
  campaign webhook instruction change block hash gateway exchange outcome translation license licence
  architecture competitor investor family scheme entitlement purchase station airport dependency
  fallback deeplink suppression callback plugin addon dataset datasource namespace subdomain hashtag
  lookup checksum chargeback payslip paystub timesheet workflow changeset ruleset watchlist playlist
  waypoint geofence subtask subfolder sublocation subsidiary cardholder stakeholder approver
  reviewer assignor collaborator contributor subscriber colorist inker letterer penciller translator
  publisher editor courier upsell surcharge redirect override snapshot backup
`);

/** These fit items of any schema. */
export const GENERIC_ITEMS = set(
  'item entry record row element member child value result detail error warning',
);

/** `accountList` names what `accounts` does. */
export const CONTAINERS = set('list set collection array');

/** At the end of a schema's name, these leave it what it was. */
export const SCHEMA_SUFFIXES = set(`
  model dto vo schema type enum object entity resource record info data detail details summary
  ref reference request response input output v
`);

/** A name that starts with one of these is a statement, such as `canEdit`, and has no plural. */
export const SENTENCE_OPENERS = set('can may must should will is has');

/** Shortened nouns, which the lexicon lacks. */
export const CLIPPED_NOUNS = set('tx txn trx acct addr msg attr arg doc img pkg org qty amt ref');

/** After a plural, these say what is done with the many things: `tagsFilter`, `columnsOrder`. */
export const ARRANGEMENTS = set(`
  filter summary overview selection choice map mapping index detail group response
  result payload input output query lookup count order size view sample
`);

/** As a list of numbers, each of these is one value. */
export const NUMERIC_WHOLES = set(`
  point location center centre centroid coordinate extent bound domain interval color colour embedding
  rotation scale translation origin version size timeframe
  token hash digest checksum signature secret key salt nonce seed
`);

/** An array with such a name may contain the lines or parts of one text. */
export const TEXTS_IN_LINES = set(
  'address street name title description narrative message note remark',
);

/** "The algorithm and the hash of the file" are the items, and neither is a file. */
export const NAMES_TWO_PARTS = /^the [\w ]+ and the [\w ]+ of /;

export const MENTIONS_LINES = /\blines?\b(?![ -]item)|^street[_-]?address /i;

/** An object with such a word in its name may list messages under the name of each faulty field. */
export const FAULT_WORDS = set('error errors validation');

export const SAYS_FIELD_ERRORS =
  /\b(?:field|validation) errors\b|\bfield with an? \w* ?error\b|\berror messages (?:for|related|about)\b/i;

export const SAYS_FIXED_LENGTH =
  /\barray (?:with|of) (?:exactly )?(?:one|two|three|four) (?!or\b|to\b)/i;

/** An array of objects with such a name may be one of these, and list its members. */
export const COLLECTIVES = set('group team section row');

/** Their plurals are in the dictionary, but name no list of such values. */
export const MASS_NOUNS = set('money water');
