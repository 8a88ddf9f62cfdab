// British spellings. Those that American writers use too, such as `cancelled`, are left out.

import { replacements, set } from './notation.js';

/** What comes before `ise`. Most words with that ending keep it: `enterprise`, `exercise`. */
export const IZE_STEMS = set(`
  amort anonym author canonical capital categor central character custom digit equal external final
  formal general global harmon hospital immobil immun individual initial international item legal
  local material maxim minim mobil modern monet national natural neutral normal notar optim organ
  parameter penal personal priorit privat pseudonym random real recogn regular sanit securit serial
  social special stabil standard subsid summar synchron synthes token util vector virtual visual
`);

/** What comes before `our`. */
export const OR_STEMS = set(
  'arm behavi col endeav fav flav harb hon hum lab neighb od parl rum sav tum val vap',
);

export const BRITISH_WORDS = replacements(`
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

export const ISE_WORD = /^((?:un|de|re|pre)?)(.+)is(e[drs]?|ers|ing|able|ation(?:s|al)?)$/;
export const OUR_WORD = /^(.+)our(|s|ed|ing|al|able|ites?|hoods?)$/;
