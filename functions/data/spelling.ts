// British spellings. Those that American writers use too, such as `cancelled`, are left out.

import { ownValue, textOf } from '../model/json.js';
import { replacements, set } from './notation.js';

/** What comes before `ise`. Most words with that ending keep it: `enterprise`, `exercise`. */
const IZE_STEMS = set(`
  amort anonym author canonical capital categor central character custom digit equal external final
  formal general global harmon hospital immobil immun individual initial international item legal
  local material maxim minim mobil modern monet national natural neutral normal notar optim organ
  parameter penal personal priorit privat pseudonym random real recogn regular sanit securit serial
  social special stabil standard subsid summar synchron synthes token util vector virtual visual
`);

/** What comes before `our`. */
const OR_STEMS = set(
  'arm behavi col endeav fav flav harb hon hum lab neighb od parl rum sav tum val vap',
);

const OTHER_WORDS = replacements(`
  centre=center datacentre=datacenter fibre=fiber litre=liter metre=meter kilometre=kilometer
  centimetre=centimeter millimetre=millimeter theatre=theater calibre=caliber licence=license
  defence=defense offence=offense catalogue=catalog programme=program cheque=check grey=gray tyre=tire
  enrol=enroll enrolment=enrollment fulfil=fulfill fulfilment=fulfillment instalment=installment
  artefact=artifact ageing=aging aluminium=aluminum aeroplane=airplane jewellery=jewelry
  traveller=traveler travelling=traveling travelled=traveled labelled=labeled labelling=labeling
  modelled=modeled modelling=modeling signalling=signaling counsellor=counselor counselling=counseling
  dialling=dialing analyser=analyzer analysed=analyzed analysing=analyzing manoeuvre=maneuver
  paediatric=pediatric orthopaedic=orthopedic anaesthesia=anesthesia encyclopaedia=encyclopedia
`);

const ISE = /^((?:un|de|re|pre)?)(.+)is(e[drs]?|ers|ing|able|ation(?:s|al)?)$/;
const OUR = /^(.+)our(|s|ed|ing|al|able|ites?|hoods?)$/;

/** The American form of a lower-case word, if the word is British. */
export function americanFormOf(word: string): string | undefined {
  const [, prefix = '', stem = '', ending = ''] = ISE.exec(word) ?? [];
  if (IZE_STEMS.has(stem) || IZE_STEMS.has(prefix + stem)) return `${prefix}${stem}iz${ending}`;
  const [, root = '', suffix = ''] = OUR.exec(word) ?? [];
  if (OR_STEMS.has(root)) return `${root}or${suffix}`;

  const singular = word.replace(/s$/, '');
  const american = textOf(ownValue(OTHER_WORDS, singular));
  return american === '' ? undefined : american + word.slice(singular.length);
}
