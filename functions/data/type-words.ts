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
