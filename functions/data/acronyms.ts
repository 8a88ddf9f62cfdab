// Acronyms that one trade knows and its outsiders do not.

import { replacements, set } from './notation.js';

/** Those with one reading. */
export const TRADE_ACRONYMS = replacements(`
  aov=averageOrderValue arpu=averageRevenuePerUser aum=assetsUnderManagement
  cagr=compoundAnnualGrowthRate cogs=costOfGoodsSold dcf=discountedCashFlow dso=daysSalesOutstanding
  dti=debtToIncome fcf=freeCashFlow fmv=fairMarketValue gmv=grossMerchandiseValue
  mrr=monthlyRecurringRevenue noi=netOperatingIncome npv=netPresentValue
  roic=returnOnInvestedCapital twr=timeWeightedReturn wacc=weightedAverageCostOfCapital
  ytm=yieldToMaturity ytw=yieldToWorst pnl=profitAndLoss upnl=unrealizedProfitAndLoss
  rpnl=realizedProfitAndLoss tvl=totalValueLocked vwap=volumeWeightedAveragePrice
  twap=timeWeightedAveragePrice nbbo=nationalBestBidAndOffer bbo=bestBidAndOffer fok=fillOrKill
  oco=oneCancelsTheOther dvp=deliveryVersusPayment lgd=lossGivenDefault rwa=riskWeightedAssets
  npl=nonPerformingLoan dpd=daysPastDue heloc=homeEquityLineOfCredit ccj=countyCourtJudgment
  ubo=ultimateBeneficialOwner sca=strongCustomerAuthentication tpp=thirdPartyProvider
  aspsp=accountServicingProvider aisp=accountInformationProvider pisp=paymentInitiationProvider
  vrp=variableRecurringPayment vop=verificationOfPayee sdd=sepaDirectDebit sct=sepaCreditTransfer
  odfi=originatingBank rdfi=receivingBank nsf=nonSufficientFunds dda=demandDepositAccount
  dcc=dynamicCurrencyConversion mdr=merchantDiscountRate cnp=cardNotPresent
  rrn=retrievalReferenceNumber arqc=authorizationRequestCryptogram ksn=keySerialNumber
  tvr=terminalVerificationResults cvm=cardholderVerificationMethod dpan=deviceAccountNumber
  fpan=fundingAccountNumber cavv=cardholderAuthenticationValue eci=electronicCommerceIndicator
  uetr=uniqueTransactionReference tfa=twoFactorAuthentication fnol=firstNoticeOfLoss
  gwp=grossWrittenPremium ibnr=incurredButNotReported eob=explanationOfBenefits
  flsa=fairLaborStandardsAct fmla=familyAndMedicalLeave fte=fullTimeEquivalent pto=paidTimeOff
  wht=withholdingTax moq=minimumOrderQuantity uom=unitOfMeasure plu=priceLookUp
  rma=returnAuthorization rfq=requestForQuote awb=airWaybill pnr=passengerNameRecord
  scac=carrierCode sscc=serialShippingContainerCode gvwr=grossVehicleWeightRating
  eld=electronicLoggingDevice byok=bringYourOwnKey kek=keyEncryptionKey dek=dataEncryptionKey
  mttr=meanTimeToRepair ttfb=timeToFirstByte ugc=userGeneratedContent roas=returnOnAdSpend
  tnc=termsAndConditions eod=endOfDay eom=endOfMonth eoy=endOfYear mtd=monthToDate qtd=quarterToDate
  yoy=yearOverYear qoq=quarterOverQuarter rrule=recurrenceRule vasp=virtualAssetServiceProvider
  mcc=merchantCategoryCode mccs=merchantCategoryCodes avs=addressVerificationService
  acats=automatedCustomerAccountTransfer
`);

/** Those with several. */
export const UNCLEAR_ACRONYMS = set(`
  aav acv ais amm ap apca ar atc ath ato atr ats bol bom cac cbpii ccp cdd cdr cet cfd cip cit coa
  cof coi cpl csd cva dma dow dpo dte ead ecl edd ema emi fak fbo fy ga gl gtc gtd ic icc iin ioc
  ipn iv lcr lp ltm luid mmf mmr nii nim oas oi ois ote otm oto piis pis pmi psu rba rtp sar sl
  sod ssa ssi ssp stan stp tid tif tra tsi ttm ua ucaf vpa vrn wac wam xid
  dba ebt mpaa acat lta aoe wo
`);

/** Beside the second, the first is a standard's: the mobile country code of a network. */
export const PAIRED_ACRONYMS = replacements('mcc=mnc');
