import { groups, list, replacements, set } from './notation.js';

/**
 * Products and vendors behind an API. Left out are those that are mostly plain words (`square`), and
 * those that its users deal with themselves, as a social network or a way to pay.
 */
export const PRODUCT_NAMES = list(`
  mongo mongoDb mySql mariaDb postgres postgreSql sqlServer msSql sqlite oracleDb db2 sybase teradata
  cassandra couchbase couchDb dynamoDb cosmosDb firestore neo4j redis memcached hazelcast elasticsearch
  solr lucene splunk kafka rabbitMq activeMq ibmMq zeroMq tibco mulesoft apigee camunda activiti
  hibernate springBoot tomcat weblogic websphere jboss nginx keycloak zookeeper hadoop
  siebel peopleSoft temenos t24 flexcube finacle murex calypso loanIq kondor
  mambu fiserv finxact jackHenry avaloq thoughtMachine marqeta synapseFi yodlee finicity trueLayer plaid
  stripe braintree adyen worldpay cybersource authorizeNet chargebee recurly zuora chargify dwolla mangopay
  goCardless avalara taxJar onfido jumio trulioo lexisNexis salesforce sfdc hubspot marketo pardot
  pipedrive zoho zendesk freshdesk serviceNow intercom netSuite sap twilio nexmo sendGrid mailgun
  mailchimp mandrill auth0 okta cognito firebase supabase algolia mixpanel datadog newRelic grafana kibana
  logstash prometheus cloudinary imgix cloudflare cloudFront akamai fastly heroku netlify vercel
  s3 ec2 sqs kinesis redshift bigQuery clickHouse influxDb databricks minio memcache etcd
  wordPress drupal contentful sitecore magento django laravel celery sidekiq jetty
`);

/** Products that their maker's own APIs offer, each with the maker's domain. */
export const PRODUCT_MAKERS = replacements(`
  s3,ec2,sqs,kinesis,redshift,dynamodb,cognito,cloudfront=amazonaws
  bigquery,firebase,firestore,apigee=googleapis cosmosdb,sqlserver,mssql=azure
`);

/** A product in a name with one of these is something that the API's user picks: `kafkaConnector`. */
export const OFFER_NOUNS = set(`
  integration connector connection plugin provider database datasource sink
  exporter config configuration credential secret
`);

/** These say so only at the end of a name: `kafkaSource`, but not `sourceMongoId`. */
export const DIRECTIONS = set('source target destination import export');

/** Phrases in which a product's name or a technical word has an everyday sense. */
export const EVERYDAY_PHRASES = list(`
  magStripe magneticStripe stripeSize queryString searchString connectionString formatString geoJson
  jsonWebKey jsonWebToken jsonSchema jsonPatch jsonPath jsonPointer jsonApi jsonLd lineString coffeeBean solarArray freeFloat
  cashFloat stringValue intValue integerValue boolValue booleanValue floatValue arrayValue objectValue
  enumValue jsonValue blobValue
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
  json jsonb base64 b64 primaryKey pk rowId rowKey partitionKey shardKey shardId rowVersion dbName dbTable
  dbColumn dbRecord dbRow sqlQuery stackTrace classPath bitmask bitField byteArray stringified serialized
  urlEncoded protobuf int32 int64 uint uint32 uint64 bigint tinyint utf8
  serialization serializer jvm mutex threadPool connectionPool
`);

/** Tags that say how a value is coded, at either end of its name (`strName`), each with its type. */
export const TYPE_TAGS = replacements(`
  str,string,xml,yaml,blob,enum,db=string bool,bln,boolean=boolean dbl,float=number
  int,integer=integer obj,vo,bean=object arr,lst,array=array
`);

/** These tags are words of their own at the start of a name, as in `xmlUrl` and `floatRate`. */
export const TRAILING_TAGS = set(
  'bean vo string xml yaml blob enum boolean float int integer array',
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

/** Coordinates and sizes, and the usual search term. */
export const CONVENTIONAL_LETTERS = list('x y z w h q');

/** The channels of a colour or a texture. The fourth may be missing. */
export const CHANNELS = groups('r,g,b,a h,s,l,a h,s,v,a l,a,b c,m,y,k u,v');

/** Beside one of these, a letter has its meaning from a standard: a JSON Web Key's, or DNS's. */
export const BESIDE_STANDARD_LETTERS = list('kty CNAME MX');

/** Placeholders only in company. */
export const PLACEHOLDER_PAIRS = replacements('bar=foo');

/** Vague words that are exact for a value of some types: a `flag` that is no switch is a country's. */
export const EXACT_TYPES: Readonly<Record<string, readonly string[]>> = {
  flag: ['number', 'array', 'object'],
};

/** Names that an envelope gives to its list, whatever is in it. */
export const GENERIC_LIST_NAMES = set(
  'data result results value values list content entries elements records objects rows resources',
);

/** The words of what an envelope has beside its list. */
export const ENVELOPE_WORDS = set(`
  total count size page pages paging pagination offset limit cursor next previous prev more token
  link links meta metadata error errors warning warnings message messages success status request
`);

/** In a summary, these say that an operation returns many things. */
export const LISTING_WORDS = set('list all every search find query');

export const HTTP_METHODS = set('get put post patch delete');

/** An object with this property is a token, and its other properties are registered claims. */
export const TOKEN_CLAIM = 'sub';

/** Whole names that HTTP, HTML, JSON Patch or a JSON Web Token or Key spell for every API. */
export const STANDARD_NAMES = set('authorization alt prev op exp dp dq qi');

/** A `familyName` beside one of these is a person's. */
export const GIVEN_NAMES = /given|first|forename/i;
