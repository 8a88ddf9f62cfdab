import { replacements } from './notation.js';

/** Retired names, and those of other tools, each with the standard name of its format. */
export const FORMAT_ALIASES = replacements(`
  integer32=int32 integer64=int64 biginteger=bigint float32=float float64=double bigdecimal=decimal
  iso8601-duration=duration time-interval,iso8601-interval=period email-address=email
  ipv4-address=ipv4 ipv6-address=ipv6 url=uri uri-ref,url-reference=uri-reference
  url-template=uri-template guid,uuid4,uuid-v4=uuid regexp,regular-expression=regex
  iso-639,language-code=iso-639-1 rfc5646,language-tag=bcp47
  iso-3166,iso-3166-1,iso-3166-1-alpha-2,country-code,iso-country-code=iso-3166-alpha-2
  currency-code,iso-currency-code=iso-4217 gtin,ean,ean-13=gtin-13
  full-date,date-only,iso-date,iso8601-date=date
  rfc3339,iso8601-date-time,date-time-offset,time-date=date-time full-time=time
`);
