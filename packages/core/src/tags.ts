/** The markup that messages may hold. It imports nothing, so tools can use it without React. */

/** Captures a leading slash, the name, the attributes, and a trailing slash. */
export const TAG = /<(\/?)([a-z][\w-]*)(\s(?:"[^"]*"|[^<>"])*?)?(\/?)>/gi;

/** Captures the name, quote and value of an attribute that a translation may set; skips the rest. */
export const ATTRIBUTE = /\s(title|alt|aria-label|data-l10n-name)=(["'])(.*?)\2|"[^"]*"/gs;

/** These work without being named in `elems`. */
export const PLAIN_TAGS = /^(b|strong|em|i|u|s|code|kbd|small|sub|sup|mark|span|br|wbr)$/;

/** These have no content and no closing tag. */
export const VOID_TAGS = /^(br|wbr|hr|img|input)$/;
