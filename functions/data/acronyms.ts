// Acronyms that one trade knows and its outsiders do not.

import { replacements, set } from './notation.js';

/** Those with one reading. */
export const TRADE_ACRONYMS = replacements(`
  aov=averageOrderValue arpu=averageRevenuePerUser aum=assetsUnderManagement
  cagr=compoundAnnualGrowthRate cogs=costOfGoodsSold dcf=discountedCashFlow dso=daysSalesOutstanding
  fcf=freeCashFlow fmv=fairMarketValue gmv=grossMerchandiseValue
  mrr=monthlyRecurringRevenue noi=netOperatingIncome
  roic=returnOnInvestedCapital twr=timeWeightedReturn wacc=weightedAverageCostOfCapital
  ytm=yieldToMaturity ytw=yieldToWorst pnl=profitAndLoss upnl=unrealizedProfitAndLoss
  rpnl=realizedProfitAndLoss tvl=totalValueLocked vwap=volumeWeightedAveragePrice
  twap=timeWeightedAveragePrice nbbo=nationalBestBidAndOffer bbo=bestBidAndOffer fok=fillOrKill
  oco=oneCancelsTheOther dvp=deliveryVersusPayment lgd=lossGivenDefault rwa=riskWeightedAssets
  npl=nonPerformingLoan dpd=daysPastDue heloc=homeEquityLineOfCredit ccj=countyCourtJudgment
  ubo=ultimateBeneficialOwner

  vrp=variableRecurringPayment vop=verificationOfPayee
  odfi=originatingBank rdfi=receivingBank nsf=nonSufficientFunds dda=demandDepositAccount
  mdr=merchantDiscountRate cnp=cardNotPresent
  rrn=retrievalReferenceNumber arqc=authorizationRequestCryptogram ksn=keySerialNumber
  tvr=terminalVerificationResults cvm=cardholderVerificationMethod dpan=deviceAccountNumber
  fpan=fundingAccountNumber cavv=cardholderAuthenticationValue eci=electronicCommerceIndicator
  uetr=uniqueTransactionReference tfa=twoFactorAuthentication fnol=firstNoticeOfLoss
  gwp=grossWrittenPremium ibnr=incurredButNotReported eob=explanationOfBenefits
  flsa=fairLaborStandardsAct fmla=familyAndMedicalLeave fte=fullTimeEquivalent pto=paidTimeOff
  wht=withholdingTax moq=minimumOrderQuantity uom=unitOfMeasure plu=priceLookUp
  rfq=requestForQuote awb=airWaybill pnr=passengerNameRecord
  scac=carrierCode sscc=serialShippingContainerCode gvwr=grossVehicleWeightRating
  eld=electronicLoggingDevice byok=bringYourOwnKey kek=keyEncryptionKey dek=dataEncryptionKey
  mttr=meanTimeToRepair ttfb=timeToFirstByte ugc=userGeneratedContent
  tnc=termsAndConditions eod=endOfDay eom=endOfMonth eoy=endOfYear
  yoy=yearOverYear qoq=quarterOverQuarter rrule=recurrenceRule vasp=virtualAssetServiceProvider

  acats=automatedCustomerAccountTransfer
`);

/** Those with several. */
export const UNCLEAR_ACRONYMS = set(`
  aav acv amm ap apca ar atc ath ato atr ats bol bom cac ccp cdd cdr cet cfd cip cit coa
  cof coi cpl csd cva dma dow dpo dte ead ecl edd ema emi fak fbo fy ga gl gtc gtd ic icc ioc
  ipn iv lcr lp ltm luid mmf mmr nii nim oas oi ois ote otm oto pmi rba sar sl
  sod ssa ssi ssp stan stp tid tif tra tsi ua ucaf vpa vrn wac wam xid
  ebt mpaa acat lta aoe wo
`);
