import { groups, list, replacements, set } from './notation.js';

/** Phrases in which a product's name, a technical word or a local term has an everyday sense. */
export const EVERYDAY_PHRASES = list(`
  callRoutingNumber magStripe magneticStripe stripeSize queryString searchString connectionString formatString geoJson
  jsonWebKey jsonWebToken jsonSchema jsonPatch jsonPath jsonPointer jsonApi jsonLd lineString coffeeBean solarArray freeFloat
  cashFloat stringValue intValue integerValue boolValue booleanValue floatValue arrayValue objectValue
  enumValue jsonValue blobValue colorHex colourHex problemJson jsonEditor jsonViewer
  jsonRpc jsonLines jsonLogic jsonMode jsonFormat jsonResponseFormat communityString userAgentString
  tileJson apisJson packageJson dialString filterString uaString txHex transactionHex scriptHex
  testString patternString templateString numberingString challengeString seedString
  randomString matchString base64Url base64Source b64Url targetBlob sourceBlob storageBlob blockBlob
`);

/** Words of a product, each with the word of the business. */
export const PRODUCT_TERMS = replacements(`
  processingArea=region cifNumber,cifKey,cifId=customerId bukrs=companyCode kunnr=customerId
  lifnr=supplierId matnr=productId werks=plant waers=currency mandt=tenant sObject=record
  sysId=id
`);

/** Words about how a value is stored or coded rather than what it means. */
export const TECHNICAL_TERMS = list(`
  dto dtos dao pojo poco orm viewModel varchar nvarchar clob fk foreignKey dbId dbKey
  surrogateKey storedProcedure sproc hashMap arrayList linkedList servlet ejb mainframe copybook
  json jsonb base64 b64 primaryKey pk rowId rowKey rowVersion dbName
  dbRecord dbRow stackTrace classPath bitmask bitField byteArray stringified serialized
  urlEncoded protobuf int32 int64 uint uint32 uint64 bigint tinyint utf8
  serialization serializer deserialized marshalled pickled jvm mutex threadPool connectionPool
  base32 base58 base64Encoded hexEncoded bson msgpack gzipped utf16 ebcdic int16 uint8 uint16 float32 float64
  hashSet hashTable treeMap javaClass javaType clrType hateoas webService sqlState
  sqlStatement dbField dbIndex dbType dbVersion databaseKey autoIncrement
  bigDecimal bigInteger byteBuffer stringBuilder keyValuePair iEnumerable
  fullyQualifiedClassName exceptionClass innerException traceback backtrace discriminatorColumn
  optimisticLock healthz readyz livez
  entityManager dbContext dbModel dbEntity dbObject dbStatus dbError dbSequence sqlError unix epoch
  nchar smallint varbinary sqlException dbConnection dbTransaction dbTimestamp
  linkedHashMap concurrentHashMap serialVersionUid hibernateLazyInitializer nullPointer
`);

/** Ways to encode one value. Beside another of its forms, the word tells the two apart. */
export const ENCODINGS = list(
  'json xml yaml html csv pdf base64 b64 base32 base58 hex cbor bytes binary raw encoded string int float boolean unix epoch',
);

/** The insides of a failure, for which the business has no word. */
export const DIAGNOSTICS = set('stacktrace traceback backtrace innerexception exceptionclass');

/** Ways to count time. Unless beside a word of time, they are a system, or a round of training. */
export const CLOCKS = set('unix epoch');

export const TIME_WORDS = set('time timestamp date datetime at created updated modified millis ms');

/** Terms of databases that other trades have too: a `pk` may be a public key, or pre-kindergarten. */
export const KEY_TERMS = set('pk primarykey');

/** As the whole name of a field, a type, a character set or a key is what the field is about. */
export const SUBJECTS = /^(?:utf\d+|u?int\d*|float\d+|primarykey)$/;

/** How a description shows that a key is a database's. */
export const ROW_KEY = /^$|\b(?:id|identifier|database|row|record)\b|^(?:the )?primary key\b/;

/** Before one of these, an encoding says how a value is carried (`jsonBody`), and not what it is about. */
export const CARRIERS = set(
  'body data payload content string str text blob value object dto encoded request response',
);

/** In a name with one of these, an encoding is the unit of a size, or the format of what is linked. */
export const SIZES_AND_LINKS = set(`
  size length total max min limit used free available sent received read written memory storage
  quota processed transferred url uri link
`);

/** Tags that say how a value is coded, at either end of its name (`strName`), each with its type. */
export const TYPE_TAGS = replacements(`
  str,string,xml,yaml,blob,enum,db,hex,bytes=string bool,bln,boolean=boolean dbl,float=number
  int,integer=integer obj,vo,bean,struct,impl=object arr,lst,array=array
`);

/** These tags fit a value of any type. */
export const UNTYPED_TAGS = set('blob');

/** These tags are words of their own at the end of a name, as the decibels of `gainDb`. */
export const LEADING_TAGS = set('db');

/** These tags are words of their own at the start of a name, as in `xmlUrl` and `floatRate`. */
export const TRAILING_TAGS = set(
  'impl bean vo string xml yaml blob enum boolean float int integer array hex bytes',
);

/** Terms of one country or region, each with a term that holds anywhere. */
export const GEOGRAPHIC_TERMS = replacements(`
  micr,micrCode,micrNumber=alternateAccountId zipCode,zipCd,eircode,plz=postalCode
  sortCode,abaNumber,abaRoutingNumber,routingNumber,routingTransitNumber,achRoutingNumber,bsb,bsbCode,bsbNumber,ifsc,ifscCode,blz,bankleitzahl=bankCode
  clabe,clabeNumber=accountId
  ssn,ssnNumber,bsnNumber,nricNumber,peselNumber,socialSecurityNumber,socialInsuranceNumber,nationalInsuranceNumber,nino,aadhaar,aadhaarNumber,bsn,nric,pesel,personnummer=nationalId
  ein,einNumber,cpfNumber,cnpjNumber,tfnNumber,fein,itin,employerIdentificationNumber,cpf,cnpj,tfn,gstin,codiceFiscale=taxId
  abn,abnNumber=businessNumber
  sirenNumber,siretNumber,kvkNummer,siren,siret,kvk,kvkNumber,companiesHouseNumber=registrationNumber
`);

/**
 * Words for one concept. Where an API uses two of them equally often, the earlier one stays.
 */
export const SYNONYMS = groups(`
  lastName,surname,familyName firstName,givenName,forename birthDate,dateOfBirth
  birthPlace,placeOfBirth postalCode,postcode phone,telephone mobilePhone,cellPhone
  expirationDate,expiryDate createdAt,createdOn updatedAt,updatedOn
`);

/** Written as one word, this is British. It stays only in an API that has no other word for it. */
export const LOCAL_SPELLINGS = set('postcode');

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

/** Beside one of these, `info` is a level of severity. */
export const SEVERITIES = list('warn warning critical debug');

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

/** The channels of a colour or a texture, the parts of a signature, BM25's parameters, and sizes. A fourth may be missing. */
export const CHANNELS = groups('r,g,b,a h,s,l,a h,s,v,a l,a,b c,m,y,k u,v r,s r,s,v k1,b s,m,l');

/** Placeholders only in company. */
export const PLACEHOLDER_PAIRS = replacements('bar=foo');

/** Vague words that are exact for a value of some types: a `flag` that is no switch is a country's. */
export const EXACT_TYPES: Readonly<Record<string, readonly string[]>> = {
  flag: ['number', 'integer', 'array', 'object'],
  temp: ['number'],
  thing: ['object'],
  things: ['array'],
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

/** Before another noun than these, a telephone is a service, as in `telephoneMinutes`. */
export const PARTS_OF_A_NUMBER = set('number numbers no ext extension');

/** A `familyName` beside one of these is a person's. */
export const GIVEN_NAMES = /given|first|forename/i;
