import { groups, replacements, set } from './notation.js';

/**
 * Products and vendors behind an API, those that do one job together. Left out are those that are
 * mostly plain words (`square`), and those that its users deal with themselves, as a social network
 * or a way to pay.
 */
export const COMPETITORS = groups(`
  mySql,mariaDb,postgres,postgreSql,sqlServer,msSql,sqlite,oracleDb,db2,sybase,informix,cockroachDb
  mongo,mongoDb,cassandra,scyllaDb,couchbase,couchDb,dynamoDb,cosmosDb,documentDb,firestore,neo4j,hbase,bigtable,ravenDb,arangoDb
  teradata,redshift,bigQuery,clickHouse,influxDb,timescaleDb,databricks,hadoop,hdfs
  redis,memcached,memcache,hazelcast,ehcache,etcd,zookeeper
  elasticsearch,solr,lucene,algolia,meilisearch,typesense
  kafka,rabbitMq,activeMq,ibmMq,zeroMq,sqs,kinesis,eventBridge
  tibco,mulesoft,apigee,boomi,bizTalk,informatica,talend,camunda,activiti,flowable
  hibernate,sqlAlchemy,sequelize,mongoose,entityFramework,myBatis,liquibase,flyway
  springBoot,django,laravel,symfony,celery,sidekiq,resque,hangfire
  tomcat,weblogic,websphere,jboss,wildfly,jetty,nginx,haproxy,gunicorn
  temenos,t24,flexcube,finacle,mambu,fiserv,finxact,jackHenry,avaloq,thoughtMachine,symitar,nCino
  murex,calypso,loanIq,kondor,simCorp,guidewire
  marqeta,synapseFi,railsbank,solarisBank,treezor,tsys,i2c,currencyCloud,clearBank,modulr
  yodlee,finicity,trueLayer,plaid,saltEdge,nordigen,yapily,tink
  stripe,braintree,adyen,worldpay,cybersource,authorizeNet,dwolla,mangopay,goCardless,mollie,razorpay,paystack,nuvei,spreedly,payone,ingenico,vantiv,worldline,blueSnap,mpgs
  chargebee,recurly,zuora,chargify,revenueCat,avalara,taxJar
  onfido,jumio,trulioo,lexisNexis,sumsub,veriff,socure,idology,complyAdvantage,chainalysis,threatMetrix,actimize,riskified,signifyd,kount
  salesforce,sfdc,hubspot,marketo,pardot,pipedrive,zoho,siebel,eloqua,klaviyo,sugarCrm
  zendesk,freshdesk,serviceNow,intercom,helpScout
  netSuite,sap,peopleSoft,intacct,navision
  twilio,nexmo,plivo,messageBird,sinch,tokbox,pubNub,oneSignal
  sendGrid,mailgun,mailchimp,mandrill,mailjet,sparkPost,sendinblue,customerIo,braze,urbanAirship
  auth0,okta,cognito,keycloak,forgeRock,stytch,firebase,supabase
  mixpanel,matomo,piwik,postHog,pendo,hotjar,appsFlyer,optimizely,launchDarkly,segmentIo,rudderStack,fullStory,logRocket,kissmetrics,gainsight,clearbit
  datadog,newRelic,splunk,grafana,kibana,logstash,prometheus,dynatrace,bugsnag,rollbar,zipkin
  cloudinary,imgix,filestack,uploadcare,transloadit,wistia,brightcove,filepicker,zencoder,s3,minio
  cloudflare,cloudFront,akamai,fastly
  heroku,netlify,vercel,ec2
  wordPress,drupal,contentful,sitecore,magento,strapi,umbraco,commerceCloud
  productboard,canny,userVoice
`);

export const PRODUCT_NAMES = COMPETITORS.flat();

/** Products that their maker's own APIs offer, each with the maker's domain. */
export const PRODUCT_MAKERS = replacements(`
  s3,ec2,sqs,kinesis,redshift,dynamodb,cognito,cloudfront,eventbridge=amazonaws
  bigquery,bigtable,firebase,firestore,apigee=googleapis cosmosdb,documentdb,sqlserver,mssql=azure
  elasticsearch,kibana,logstash=elastic mailjet=mailgun mandrill=mailchimp sendgrid,segmentio=twilio
  pardot,sfdc,heroku,mulesoft=salesforce mongo=mongodb postgres=postgresql
`);

/** A product in a name with one of these is something that the API's user picks or asks about: `kafkaConnector`. */
export const OFFER_NOUNS = set(`
  integration connect connector connection plugin provider database datasource sink
  exporter config configuration credential secret option setting version
`);

/** These say so only at the end of a name: `kafkaSource`, but not `sourceMongoId`. */
export const DIRECTIONS = set('source target destination import export');

/** Who sends a `stripeToken` or sets `mailgunEnabled` deals with that vendor. */
export const HANDOVER_WORDS = set(
  'token nonce api publishable secret password bucket path sid enabled enable',
);

/** A health check names what is behind the API, and offers none of it. */
export const MONITORING_WORDS = set(`
  health healthz healthcheck status ping metric diagnostic readiness liveness monitoring actuator
  component dependency probe
`);
