import { set } from './notation.js';

/** What ends the name of a file. After a dot, any other word is part of a name: `chat.delete`. */
export const FILE_EXTENSIONS = set(`
  json jsonp jsonl ndjson jsonld geojson topojson xml yaml yml toml csv tsv txt md rtf html htm xhtml
  rss atom rdf ttl ics vcf kml kmz gpx wsdl xsd js css pdf doc docx xls xlsx ppt pptx odt ods epub
  png jpg jpeg gif svg webp tif tiff bmp ico mp3 mp4 wav ogg webm m3u8 mpd srt vtt pbf mvt parquet
  zip gz tgz tar jar bin pem crt cer p12 gpg php asp aspx ashx asmx jsp cgi cfm
`);

/** The name of a path parameter that stands for an extension, as in `/users.{format}`. */
export const EXTENSION_PARAMETER = /format|ext(?:ension)?$|suffix|type$|output/i;
