export type Digit = '0' | '1' | '2' | '3' | '4' | '5' | '6' | '7' | '8' | '9';

// The sets that every call needs are written out, since computing them would be charged to each user's compile.
// prettier-ignore
export type LowerLetter =
  | 'a' | 'b' | 'c' | 'd' | 'e' | 'f' | 'g' | 'h' | 'i' | 'j' | 'k' | 'l' | 'm'
  | 'n' | 'o' | 'p' | 'q' | 'r' | 's' | 't' | 'u' | 'v' | 'w' | 'x' | 'y' | 'z';

/** The characters that both grammars allow in a dot name. */
export type WordCharacter = LowerLetter | Uppercase<LowerLetter> | Digit | '_';

/** RFC 9535 2.1.1: the blanks of a query. */
export type Blank = ' ' | '\t' | '\n' | '\r';

export type LineTerminator = '\n' | '\r' | '\u2028' | '\u2029';

/** What `\s` matches: the whitespace of the subset. */
// prettier-ignore
export type Whitespace =
  | Blank | LineTerminator | '\v' | '\f' | '\u00a0' | '\u1680' | '\u2000' | '\u2001' | '\u2002' | '\u2003' | '\u2004'
  | '\u2005' | '\u2006' | '\u2007' | '\u2008' | '\u2009' | '\u200a' | '\u202f' | '\u205f' | '\u3000' | '\ufeff';

/** U+0000 to U+001F, which a query's strings must escape. */
// prettier-ignore
export type Control =
  | '\x00' | '\x01' | '\x02' | '\x03' | '\x04' | '\x05' | '\x06' | '\x07' | '\b' | '\t' | '\n' | '\v' | '\f' | '\r'
  | '\x0e' | '\x0f' | '\x10' | '\x11' | '\x12' | '\x13' | '\x14' | '\x15' | '\x16' | '\x17' | '\x18' | '\x19' | '\x1a'
  | '\x1b' | '\x1c' | '\x1d' | '\x1e' | '\x1f';

/** The space, and the signs of ASCII but `_`. */
// prettier-ignore
export type Punctuation =
  | ' ' | '!' | '"' | '#' | '$' | '%' | '&' | "'" | '(' | ')' | '*' | '+' | ',' | '-' | '.' | '/'
  | ':' | ';' | '<' | '=' | '>' | '?' | '@' | '[' | '\\' | ']' | '^' | '`' | '{' | '|' | '}' | '~';

/** RFC 9535 2.5.1.1: all that ends a dot name in a query. Everything outside ASCII belongs to the name. */
export type Delimiter = Control | Punctuation | '\x7f';

export type Quote = "'" | '"';
