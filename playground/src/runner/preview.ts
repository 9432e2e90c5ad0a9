import type { Token } from '../model';

/** An array or object that fits in this many characters is printed on one line. */
const LINE_WIDTH = 64;

const MOST_DEPTH = 40;

function scalarToken(value: unknown, room: number): Token {
  if (typeof value === 'string') {
    return ['string', value.length > room ? `${JSON.stringify(value.slice(0, room))}…` : JSON.stringify(value)];
  }
  if (typeof value === 'function') return ['keyword', 'function'];
  return [typeof value === 'number' ? 'number' : 'keyword', String(value)];
}

class Printer {
  readonly tokens: Token[] = [];

  constructor(
    public room: number,
    private readonly oneLine: boolean,
  ) {}

  print(value: unknown, depth: number): void {
    if (typeof value !== 'object' || value === null) return this.#add(scalarToken(value, Math.max(this.room, 0)));
    const isArray = Array.isArray(value);
    const keys: Iterable<string | number> = isArray ? value.keys() : Object.keys(value);
    const flat = this.oneLine || fitsOnLine(value);
    const gap = (level: number): string => (flat ? (isArray ? '' : ' ') : `\n${'  '.repeat(level)}`);
    let printed = 0;
    this.#add(['plain', isArray ? '[' : '{']);
    for (const key of keys) {
      this.#add(['plain', printed++ ? `,${gap(depth + 1) || ' '}` : gap(depth + 1)]);
      if (this.room <= 0 || depth >= MOST_DEPTH) {
        this.#add(['plain', '…']);
        break;
      }
      if (!isArray) this.#add(['name', scalarToken(key, this.room)[1]], ['plain', ': ']);
      this.print(Reflect.get(value, key), depth + 1);
    }
    this.#add(['plain', (printed ? gap(depth) : '') + (isArray ? ']' : '}')]);
  }

  #add(...tokens: Token[]): void {
    this.tokens.push(...tokens);
    for (const [, text] of tokens) this.room -= text.length;
  }
}

function fitsOnLine(value: object): boolean {
  const printer = new Printer(LINE_WIDTH, true);
  printer.print(value, 0);
  return printer.room > 0;
}

/** `value` as coloured text of about `room` characters at most. An ellipsis stands for what is left out. */
export function preview(value: unknown, room: number): Token[] {
  const printer = new Printer(room, false);
  printer.print(value, 0);
  return printer.tokens;
}
