// What descriptions say about the value that they describe, in lower case.

/** What a sentence may start with before it makes its claim about the value. */
export const SELF_REFERENCE =
  /^[\s([]*(?:(?:note|warning): )?(?:(?:this|the) (?:(?:query )?parameter|param|field|property|attribute|header|option|value|flag) |this )?(?:is |has been )?/;

export const IS_RETIRED =
  /^(?:(?:now )?(?:deprecated|obsolete)(?=$|[:,;)\]]| (?:-|and|in favou?r|since|as of|use|please)\b| -)|(?:no longer (?:used|in use|needed|supported|has any effect)|not used any ?more)(?=$|[:,;)\]]| (?:and|-) ))/;

export const IS_SET_BY_SERVER =
  /^(?:a )?(?:read[- ]?only|output[- ]only)(?: (?:field|property|attribute|value))?(?:$|[:;)\]]| - | and )/;

/** Anywhere in a description, this takes back "read-only". */
export const CLIENT_MAY_SET =
  /\b(?:can|may|must) be (?:provided|set|specified|supplied)\b|\b(?:on|after) creat/i;

/** The name of a flag that grants read-only access, rather than being read-only. */
export const READ_ACCESS = /read|ro$/i;

/** A text with one of these says how a value travels, and there JSON is the contract. */
export const ON_THE_WIRE =
  /\b(?:encod|seriali[sz]|stringif|newline|delimited|chunk|per line|(?:output(?:ting)?|generat(?:e|ing)) (?:an? |valid )?json|file (?:must|should|contain|is)\b)/i;

export const ABOUT_WEBHOOKS = /webhook|callback/i;

/** An operation that starts so is called by clients, to set their webhooks up. */
export const MANAGES_WEBHOOKS =
  /^(?:add|create|register|subscribe|unsubscribe|set|upload|update|edit|delete|remove|enable|disable|test|ping|re-?send|retry)/i;

/** Terms of an implementation, each with the plain word for it. */
export const IMPLEMENTATION_TERMS: Readonly<Record<string, string>> = {
  'json object': 'object',
  'json structure': 'object',
  'json blob': 'object',
  'json dictionary': 'object',
  'json hash': 'object',
  'json map': 'map',
  'json array': 'array',
  'json list': 'list',
  'data transfer object': 'object',
  pojo: 'object',
  hashmap: 'map',
};
