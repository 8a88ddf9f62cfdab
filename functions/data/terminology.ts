import { groups, list, replacements } from './notation.js';

/** Products and vendors that implement an API. Those that are also plain words are left out. */
export const PRODUCT_NAMES = list(`
  mongo mongoDb mySql mariaDb postgres postgreSql sqlServer msSql sqlite oracleDb db2 sybase teradata
  cassandra couchbase couchDb dynamoDb cosmosDb firestore neo4j redis memcached hazelcast elasticsearch
  solr lucene splunk kafka rabbitMq activeMq ibmMq zeroMq tibco mulesoft apigee camunda activiti
  hibernate springBoot tomcat weblogic websphere jboss nginx keycloak zookeeper hadoop
  siebel peopleSoft temenos t24 flexcube finacle murex calypso loanIq kondor
`);

/** Words of a product, each with the word of the business. */
export const PRODUCT_TERMS = replacements(`
  processingArea=region cifNumber,cifKey,cifId=customerId bukrs=companyCode kunnr=customerId
  lifnr=supplierId matnr=productId werks=plant waers=currency mandt=tenant sObject=record
  sysId=id
`);

/** Words about how a value is stored or coded rather than what it means. */
export const TECHNICAL_TERMS = list(`
  dto dtos dao pojo poco orm viewModel impl varchar nvarchar clob fk foreignKey dbId dbKey
  surrogateKey storedProcedure sproc hashMap arrayList linkedList servlet ejb mainframe copybook
`);

/** Tags that repeat a value's type at either end of its name (`strName`), each with that type. */
export const TYPE_TAGS = replacements(
  'str=string bool,bln=boolean dbl=number obj=object arr,lst=array',
);

/** Terms of one country or region, each with a term that holds anywhere. */
export const GEOGRAPHIC_TERMS = replacements(`
  micr=alternateAccountId zipCode,zipCd,eircode,plz=postalCode
  sortCode,abaNumber,abaRoutingNumber,routingNumber,routingTransitNumber,bsb,bsbCode,bsbNumber,ifsc,ifscCode,blz,bankleitzahl=bankCode
  clabe=accountId
  ssn,socialSecurityNumber,socialInsuranceNumber,nationalInsuranceNumber,nino,aadhaar,aadhaarNumber,bsn,nric,pesel,personnummer=nationalId
  ein,fein,itin,employerIdentificationNumber,cpf,cnpj,tfn,gstin,codiceFiscale=taxId
  abn,siren,siret,kvk,kvkNumber,companiesHouseNumber=registrationNumber
`);

/**
 * Words for one concept. Where an API uses two of them equally often, the earlier one stays. No
 * geographic term is here, since it must not become the word that stays.
 */
export const SYNONYMS = groups(`
  lastName,surname,familyName firstName,givenName,forename birthDate,dateOfBirth
  birthPlace,placeOfBirth postalCode,postcode phone,telephone mobilePhone,cellPhone
  expirationDate,expiryDate createdAt,createdOn updatedAt,updatedOn
`);

/** Two spellings of one word, the American first. */
export const SPELLINGS = groups(`
  organization,organisation canceled,cancelled color,colour license,licence catalog,catalogue
  favorite,favourite authorization,authorisation authorized,authorised installment,instalment
  fulfillment,fulfilment enrollment,enrolment center,centre behavior,behaviour
`);

/** Words that say nothing when they are the whole name. */
export const VAGUE_WORDS = list(
  'info information misc miscellaneous flag temp tmp stuff thing things obj val var',
);

/** Names that stand in for a real one. */
export const PLACEHOLDERS = list(
  'foo fooBar baz qux quux asdf qwerty xxx blah untitled myField newField someField',
);

/** Words that are placeholders when a number is all that follows (`field1`). */
export const NUMBERED_PLACEHOLDERS = list(`
  field param parameter arg argument prop property attr attribute var variable additionalProp
  column col data string text test flag misc temp
`);
