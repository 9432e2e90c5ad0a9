import { elementAt } from '../../data/children';
import { unescapeToken } from '../../data/path-text';
import { fail, type Scanner } from '../../syntax/scanner';
import { isHolder, readKey } from '../../data/read';
import { isIndex } from '../../data/keys';

/** One reference token of a pointer. `index` is -1 where it cannot select from an array. */
export interface Token {
  readonly name: string;
  readonly index: number;
  /** Set if `Object.prototype` lacked the name when the pointer was parsed. */
  readonly plain: boolean;
}

function decode(scanner: Scanner, text: string, offset: number): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return fail(scanner, "invalid percent-encoding; write %25 for '%'", offset + text.indexOf('%'));
  }
}

/**
 * The tokens of the pointer `text`, which starts at `offset`. It accepts more than `fromPointer`, as json-path does:
 * a lone `~` is itself, and `%2F` is part of a name.
 */
export function parsePointer(scanner: Scanner, text: string, offset: number): Token[] {
  const [prefix, ...parts] = text.split('/');
  const isFragment = prefix[0] === '#';
  if (prefix && prefix !== '#') fail(scanner, "a pointer starts with '/' or '#/'", offset + Number(isFragment));
  offset += prefix.length;
  return parts.map((part) => {
    const name = unescapeToken(isFragment && part.includes('%') ? decode(scanner, part, offset + 1) : part);
    offset += part.length + 1;
    return { name, index: isIndex(name) ? Number(name) : -1, plain: !(name in Object.prototype) };
  });
}

/** The value that `tokens` refer to, or `undefined`. `clean` vouches that `Object.prototype` is not polluted. */
export function followPointer(value: unknown, tokens: readonly Token[], clean: boolean): unknown {
  for (let depth = 0; depth < tokens.length; depth++) {
    if (!isHolder(value)) return undefined;
    const token = tokens[depth];
    if (Array.isArray(value))
      value = token.index >= 0 && token.index < value.length ? elementAt(value, token.index) : undefined;
    // This load is `readKey`'s own, but here V8 sees only the objects of pointers.
    else if (clean && token.plain) value = value[token.name];
    else value = readKey(value, token.name);
  }
  return value;
}
