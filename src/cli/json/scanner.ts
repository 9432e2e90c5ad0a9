/** Text that gives no JSON value, with the offset of the fault. */
export class JsonFault extends Error {
  constructor(
    message: string,
    readonly offset: number,
    /** Whether the text ends before its value does, holds more than one value, or has another fault. */
    readonly kind: 'unfinished' | 'several' | 'other' = 'other',
  ) {
    super(message);
  }
}

const SPACE = /[ \t\r\n]*/y;
const UNESCAPED = /[^"\\\0-\x1f]*/y; // eslint-disable-line no-control-regex -- RFC 8259 7 excludes them.
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;
const NUMBER = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][-+]?\d+)?(?![\w.+-])/y;

/** What people write that JSON does not have, by how it starts. */
const SLIPS: readonly (readonly [start: RegExp, describe: (found: string) => string])[] = [
  [/^(\/[/*]|#)/, () => 'JSON does not allow comments'],
  [/^```/, () => 'a Markdown code fence is not JSON; remove it'],
  [/^['`‘’“”]/, (quote) => `JSON strings take straight double quotes ("), not ${quote}`],
  [/^(NaN|-?Infinity|undefined)\b/, (word) => `JSON has no ${word}; write null`],
  [/^(True|False|TRUE|FALSE|NULL|Null)\b/, (word) => `JSON spells ${word} as ${word.toLowerCase()}`],
  [/^None\b/, () => 'JSON spells None as null'],
  [/^\ufeff/, () => 'a byte-order mark (U+FEFF) stands in the middle of the text'],
];

function nameCharacter(character: string): string {
  if (/[\p{L}\p{N}\p{P}\p{S}]/u.test(character)) return `'${character}'`;
  return `the character U+${character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0')}`;
}

/** Reads the tokens of JSON text (RFC 8259). */
export class JsonScanner {
  offset = 0;

  constructor(readonly text: string) {}

  /** Moves past what `pattern` matches here, and says whether it did match. */
  skip(pattern: RegExp): boolean {
    pattern.lastIndex = this.offset;
    if (!pattern.test(this.text)) return false;
    this.offset = pattern.lastIndex;
    return true;
  }

  /** The character after any white space; `undefined` at the end. */
  peek(): string | undefined {
    if (this.text.charCodeAt(this.offset) <= 32) this.skip(SPACE);
    return this.text[this.offset];
  }

  /** Moves past `character` if it comes next. */
  eat(character: string): boolean {
    if (this.peek() !== character) return false;
    this.offset++;
    return true;
  }

  /** Throws the fault of finding something other than `wanted` here. */
  expected(wanted: string): never {
    const { text, offset } = this;
    const rest = text.slice(offset, offset + 40);
    if (!rest) throw new JsonFault(`the JSON ends early: expected ${wanted}`, text.trimEnd().length, 'unfinished');
    for (const [start, describe] of SLIPS) {
      const found = start.exec(rest);
      if (found) throw new JsonFault(describe(found[0]), offset);
    }
    const word = /^[\w$]+/.exec(rest);
    throw new JsonFault(`expected ${wanted}, found ${word ? `'${word[0]}'` : nameCharacter([...rest][0])}`, offset);
  }

  /** The string whose opening quote is here. */
  string(): string {
    const { text, offset: start } = this;
    let escaped = false;
    this.offset++;
    while (this.skip(UNESCAPED) && this.skip(ESCAPE)) escaped = true;
    const last = text[this.offset++];
    if (last === '"')
      return escaped ? JSON.parse(text.slice(start, this.offset)) : text.slice(start + 1, this.offset - 1);
    if (last === undefined) throw new JsonFault('the JSON ends early: this string is not closed', start, 'unfinished');
    if (last === '\\') throw new JsonFault('invalid escape; a backslash is written \\\\', this.offset - 1);
    if (last === '\n' || last === '\r') {
      throw new JsonFault('this string is not closed on its line; a line break in a string is written \\n', start);
    }
    const message = `a string holds ${nameCharacter(last)}, a control character; write ${JSON.stringify(last).slice(1, -1)}`;
    throw new JsonFault(message, this.offset - 1);
  }

  /** The text of the number that must be here. */
  number(): string {
    const { text, offset: start } = this;
    if (this.skip(NUMBER)) return text.slice(start, this.offset);
    const written = /^[-+]?\.?\d[\w.+-]*/.exec(text.slice(start, start + 40)) ?? this.expected('a value');
    const reason = /^-?0\d/.test(written[0]) ? ': it has a leading zero' : '';
    throw new JsonFault(`'${written[0]}' is not a JSON number${reason}`, start);
  }
}
