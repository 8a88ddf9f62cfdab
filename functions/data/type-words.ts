// Words in the names of types.

import { list, set } from './notation.js';

export const GENERIC_WORDS = list('info infos information informations data');

export const GENERIC_WORD_COMPOUNDS = list(`
  metaData dataBase dataBases dataSet dataSets dataCenter dataCenters dataCentre dataCentres dataStore
  dataStores dataSource dataSources dataPoint dataPoints dataType dataTypes dataFlow dataLake dataServer
  dataWarehouse dataKey dataModel dataPlane dataPlan dataFeed dataStream dataProtection dataRetention
  dataSubject dataController dataProcessor dataHolder dataRecipient dataProvider dataSharing dataQuality
  testData marketData masterData referenceData openData remittanceInformation remittanceData
  informationSecurity informationSystem pageInfo
`);

/** Constructs of schemas and programs, and what generators call a schema that has no name. */
export const CONSTRUCTS = list(`
  enum enumeration dto dtos pojo struct impl viewModel allOf anyOf oneOf
  inlineObject inlineResponse inlineModel
`);

/** These cannot end a name, so `AdditionalInfo` needs a new noun. */
export const LEADING_ADJECTIVES = set(
  'additional extra other general basic detailed extended custom more supplementary supplemental personal financial technical',
);

/** Things that a type can be named for alone, so that `Info` or `Data` after them can just go. */
export const THINGS = set(`
  account address agent agreement album alert applicant application appointment article asset attachment
  author balance bank batch beneficiary bill board booking bookmark borrower branch brand broker bucket budget
  buyer campaign card cardholder carrier cart category certificate channel charge city claim client cluster
  comment company consent consumer contact container contract counterparty country coupon course creditor
  currency customer debtor department deposit device discount dispute document domain driver employee employer
  endpoint entity event fee file flight folder fund group guest holder holding hotel image instrument invitation
  invoice issuer item job language lender license loan location mandate member merchant message movie node
  notification offer order organization organisation owner package parcel participant partner party passenger
  passport patient payee payer payment payout permit person plan player policy portfolio position product
  profile project provider quote receipt recipient refund region report repository reservation role room
  schedule seller sender server session set shipment shop signature signer site statement store student
  subscriber subscription supplier task team template tenant terminal ticket token trade transaction transfer
  trip user vehicle vendor venue video voucher wallet warehouse webhook withdrawal workspace
`);
