import type { Term } from '../engine/contract/settings.js';
import { list, set } from './notation.js';

/** Only what no team would dispute. The codes of countries and currencies have rules of their own. */
export const DICTIONARY: Readonly<Record<string, Term>> = {
  country: { synonyms: ['nation'], type: 'string', lenient: true },
  currency: { synonyms: ['monetaryUnit', 'moneyUnit'], type: 'string', lenient: true },
  email: {
    synonyms: ['electronicMail', 'electronicMailAddress'],
    type: 'string',
    format: 'email',
    lenient: true,
  },
  iban: {
    type: 'string',
    maxLength: 34,
    lenient: true,
  },
  bic: {
    synonyms: ['swiftCode'],
    type: 'string',
    maxLength: 11,
    lenient: true,
  },
  postalCode: { type: 'string', lenient: true },
  phoneNumber: { type: 'string', lenient: true },
};

/** Before a term, these make the name one of a quantity: `totalEmail`, `amountLocalCurrency`. */
export const QUANTITIES = set(
  'amount count total number num max min sum price value cost rate size quantity volume balance',
);

/** How a description says that a number counts things. */
export const COUNTED = /\b(?:how many|count of|total|credits|quota)\b|^(?:the )?number of/;

/** Beside one of these, an `email` is a way to send messages. */
export const OTHER_CHANNELS = list('sms push whatsapp voice');

/** APIs keep tables of these, and refer to their rows by number. */
export const OFTEN_RECORDS = set('country currency');
