import { eat, take } from '../syntax/scanner';
import { NAME } from '../syntax/tokens';
import { readPipeline, readStage } from './expression';
import { callWithSingles, nativeName } from './functions';
import { contentOf, readLiteral, readRegex, readString } from './literals';
import { readFilter } from './pipes';
import { accept, advise, giveUp, nextOffset, note, noteMinor, type Reader, readList } from './reader';
import { readAttribute, readName, readSteps } from './steps';
import { call, CURRENT, extend, list, nameStep, objectSpec, term, type Term } from './terms';

/** A bracket that starts a path, as in JMESPath's `[0].name`, and not a list. */
const LEADING_BRACKET = /\[\s*(?:[*?\]:]|-?\d+\s*[\]:]|(?:'[^']*'|"[^"]*")\s*\](?!\.(?:includes|indexOf)\())/y;
/** The dot of `.` and of `.[0]` is the root's; that of `.a` is the step's. */
const ROOT_DOT = /\.(?![.*'"\p{L}\p{N}_@$])/uy;

function noteStart(reader: Reader, current: Term, offset: number): void {
  noteMinor(reader, `a query starts with '${current.text[0] === '@' ? '@' : '$'}'`, offset);
}

function readParentheses(reader: Reader, current: Term): Term {
  const parts = readList(reader, /\)/y, () => readPipeline(reader, current));
  if (parts.length !== 1) return list(parts);
  const [inner] = parts;
  // Only a test may stand in parentheses.
  return /^(comparison|and|or)$/.test(inner.kind) ? term('test', `(${inner.text})`) : inner;
}

function readArray(reader: Reader, current: Term, offset: number): Term {
  const parts = readList(reader, /\]/y, () => readPipeline(reader, current));
  if (parts.length === 1 && (parts[0].many || parts[0].kind === 'spec')) return { ...parts[0], collected: true };
  noteMinor(reader, 'only a spec builds an array', offset);
  return list(parts);
}

function readObject(reader: Reader, current: Term, offset: number): Term {
  note(reader, 'only a spec builds an object', offset);
  return objectSpec(
    readList(reader, /\}/y, () => {
      const quoted = readString(reader);
      const name = quoted ? contentOf(quoted) : accept(reader, NAME) || giveUp();
      return [name, accept(reader, /:/y) ? readPipeline(reader, current) : extend(current, nameStep(name))];
    }),
  );
}

function readCall(reader: Reader, current: Term, name: string, offset: number): Term {
  const native = nativeName(name) ?? name;
  if (native !== name) note(reader, `${name}() is called ${native}()`, offset);
  if (/[A-Z]/.test(native)) advise(reader, `a function's name has no capitals, so there is no ${name}()`, offset);
  const values = readList(reader, /\)/y, () => readStage(reader, current));
  const [subject, pattern] = values;
  const ignoresCase = pattern && 'ignoresCase' in pattern && pattern.ignoresCase;
  return ignoresCase ? call(native, call('lower', subject), pattern) : callWithSingles(reader, native, values, offset);
}

/** Reads what starts with a word: a call, or a path without its root. */
function readWord(reader: Reader, current: Term, offset: number): Term {
  if (take(reader, /if\s/y)) advise(reader, 'only a spec chooses, with { $if, $then, $else }', offset);
  if (take(reader, /typeof\b/y)) {
    note(reader, 'typeof is written type(...)', offset);
    return call('type', readOperand(reader, current));
  }
  const name = take(reader, /\w+\s*\(/y).slice(0, -1);
  if (name) return readCall(reader, current, name.trim(), offset);
  const step = readName(reader, current) ?? giveUp();
  const alias = reader.aliases.find((known) => step === nameStep(known));
  if (alias) {
    note(reader, "the name that $as gives takes a '$'", offset);
    return term('query', `$${alias}`);
  }
  noteStart(reader, current, offset);
  return extend(current, step);
}

function readStart(reader: Reader, current: Term): Term {
  const offset = nextOffset(reader);
  const found = readLiteral(reader) ?? readRegex(reader) ?? readFilter(reader, current);
  if (found) return found;
  const dollarCall = take(reader, /\$\w+(?=\()/y).slice(1);
  if (dollarCall) {
    advise(reader, `a function's name has no '$', as in ${nativeName(dollarCall) ?? 'sum'}(...)`, offset);
  }
  if (eat(reader, '$')) return term('query', `$${take(reader, NAME)}`);
  if (eat(reader, '@')) {
    const name = take(reader, NAME);
    return name ? readAttribute(reader, name, offset) : CURRENT;
  }
  if (eat(reader, '(')) return readParentheses(reader, current);
  if (eat(reader, '{')) return readObject(reader, current, offset);
  if (reader.text[offset] === '.') {
    noteStart(reader, current, offset);
    if (take(reader, /\.\.(?=\s*(?:$|\|))/y)) return extend(current, '..*', true);
    take(reader, ROOT_DOT);
    return current.kind === 'query' ? { ...current, fromJq: true } : current;
  }
  const startsStage = /(^|\|)\s*$/.test(reader.text.slice(0, offset));
  if (startsStage && take(reader, LEADING_BRACKET)) {
    noteStart(reader, current, offset);
    reader.offset = offset;
    return current;
  }
  return eat(reader, '[') ? readArray(reader, current, offset) : readWord(reader, current, offset);
}

/** Reads a literal, a query or a call. `current` is what a path without a root starts from. */
export function readOperand(reader: Reader, current: Term): Term {
  return readSteps(reader, readStart(reader, current), current);
}
