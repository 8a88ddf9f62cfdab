// Acronyms that are the name of nothing official, and that their spelling does not give away.

import { replacements, set } from './notation.js';

/** Those with one reading. */
export const TRADE_ACRONYMS = replacements(`
  aov=averageOrderValue tfa=twoFactorAuthentication fnol=firstNoticeOfLoss gwp=grossWrittenPremium
  moq=minimumOrderQuantity uom=unitOfMeasure byok=bringYourOwnKey kek=keyEncryptionKey
  ugc=userGeneratedContent tnc=termsAndConditions eod=endOfDay eom=endOfMonth eoy=endOfYear
`);

/** Those with several. */
export const UNCLEAR_ACRONYMS = set(`
  aav acv amm ap apca ar atc ato ats cac ccp cet cip coa coi cpl csd dma dow dpo dte ead ecl fak fy
  ga gl ic icc lcr lp ltm luid mmf nii nim oas oi ois otm oto rba sar sl sod ssa ssi ssp stp tif tra
  tsi ua wac wam lta aoe wo
`);
