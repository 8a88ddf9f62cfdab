// What the rules on dates of all guides allow.

export const LIKE_DATES = [
  'durations, enums and flags',
  'a month, such as the expiry of a card, and a date of another calendar',
  'a range of dates, or a date that may be relative or a word such as `never`',
  'a date that is written for people, such as `formattedDate`',
  'a version or a filter whose example is a date',
];
