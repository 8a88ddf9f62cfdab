import { set } from './notation.js';

/** In a title these are written in capitals, however the name spells them. */
export const CAPITALIZED = set(`
  id uuid guid url uri api http https html json xml csv pdf ip dns iban bic iso vat sms sku pin ssn
  ach sepa atm psu mcc cvc cvv eu uk usd eur gbp utc
`);

/** A property with such a name says nothing of what its object is. */
export const VAGUE_HOLDERS = set(
  'data item items result results value values body content payload',
);
