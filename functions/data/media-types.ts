import { replacements, set } from './notation.js';

/** Unregistered subtypes, without their `x-`, each with the registered media type. */
export const REGISTERED_MEDIA_TYPES = replacements(`
  json,amz-json-1.0,amz-json-1.1=application/json xml=application/xml yaml,yml=application/yaml
  javascript=text/javascript csv=text/csv markdown=text/markdown vcard=text/vcard turtle=text/turtle
  pdf=application/pdf gzip=application/gzip zip,zip-compressed=application/zip sql=application/sql
  bmp,ms-bmp=image/bmp png=image/png jpeg=image/jpeg tiff=image/tiff flac=audio/flac
  font-woff=font/woff font-ttf=font/ttf binary,octet-stream=application/octet-stream
`);

/** What a client calls the representation that it asks for. */
export const REPRESENTATIONS = set(`
  json jsonp jsonl ndjson jsonld geojson xml yaml yml csv tsv txt html pdf rss atom rdf ttl kml gpx ics
  doc docx xls xlsx png jpg jpeg gif svg webp tiff mp3 mp4 wav ogg srt vtt
`);

/** Those that show an item as a document, as in `/invoices/{id}.pdf`. */
export const DOCUMENT_REPRESENTATIONS = set('pdf csv html xls xlsx txt');

/** The name of a parameter that chooses a representation, as lower-case words. */
export const NAMES_A_FORMAT =
  /^(?:(?:response|output|export|download|result|return|render) ?(?:format|type)|format|fmt|output|alt)$/;

/** Under these names, only a list of representations shows that one is being chosen. */
export const MAY_NAME_A_FORMAT =
  /^(?:type|f|ext|extension|(?:file|image|data|report) ?(?:format|type))$/;

// What the description of such a parameter says.
export const ABOUT_RESPONSE_FORMAT =
  /\b(?:response|output) format|format of the (?:response|output)/i;
export const ABOUT_ACCEPT_HEADER = /\bAccept(?:: ?\w+\/|\W{0,2} header)/;
export const ABOUT_THE_RESPONSE = /\b(?:response|output|return)/i;
export const ABOUT_OTHER_CONTENT =
  /\b(?:filter\w*|import\w*|upload\w*|input|source|search for|only (?:return|show|include)s?)\b/i;

/** An operation that says this sends the file another way than in its response. */
export const SENT_ELSEWHERE = /\b(?:sent|sends?|delivered)\b[^.]{0,40}\be-?mail\b|\be-?mailed\b/i;
