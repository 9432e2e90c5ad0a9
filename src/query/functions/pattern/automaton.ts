import { PathLimitError } from '../../../errors';
import { checkLength, checkNesting } from '../../../limits/text';
import { eat, type Scanner, take } from '../../../syntax/scanner';

/** A state of the automaton for a pattern, by Thompson's construction. */
export interface State {
  readonly id: number;
  /** The character or class that the state consumes; without one it passes straight on to `next`. */
  readonly test: string | RegExp | undefined;
  /** The end of the text at which alone the state passes on. */
  readonly anchor: '^' | '$' | undefined;
  /** Where in the pattern an anchor ends. A counted repetition makes several states of one. */
  readonly offset: number | undefined;
  /** The states that follow. Only the accepting state has none. */
  readonly next: State[];
  /** The last search through the states that came by here. */
  visit: number;
}

interface Parser extends Scanner {
  size: number;
  valid: boolean;
}

/** Adds the states for a part of a pattern in front of `next`. A counted repetition calls it many times. */
type Part = (next: State) => State;

const MAX_STATES = 200_000;

// RFC 9485 section 3. A class of that grammar means the same to a Unicode RegExp, which matches it against one
// character at a time and so has nothing to backtrack over. It also knows the same categories, but for Cs.
const ESCAPE = /\\[(-+\-.?[-^nrt{-}]|\\[pP]{(?!Cs)[A-Z][a-z]?}/y;
const NORMAL = /[^(-+.?[-\]{-}\p{Cs}]/uy;
const IN_CLASS = /[^-[-\]\p{Cs}]/uy;
const QUANTIFIER = /[*+?]|{\d+(,\d*)?}/y;

export interface Automaton {
  readonly start: State;
  /** The number of states. */
  readonly size: number;
}

/** The automaton for an I-Regexp, or `undefined` if the pattern is not valid. */
export function buildAutomaton(pattern: string, search: boolean): Automaton | undefined {
  checkLength(pattern);
  const parser: Parser = { text: pattern, offset: 0, size: 0, valid: true };
  const whole = readBranches(parser, 0);
  if (!parser.valid || parser.offset < pattern.length) return undefined;
  const start = whole(addState(parser, []));
  const skip = repeat(parser, (next) => addState(parser, [next], /[^]/), 0, search ? Infinity : 0);
  return { start: skip(start), size: parser.size };
}

function addState(
  parser: Parser,
  next: State[],
  test?: State['test'],
  anchor?: State['anchor'],
  offset?: number,
): State {
  if (++parser.size > MAX_STATES) throw new PathLimitError(`a pattern is limited to ${MAX_STATES} states`);
  return { id: parser.size, test, anchor, offset, next, visit: 0 };
}

function readBranches(parser: Parser, level: number): Part {
  checkNesting(level);
  const branches: Part[][] = [];
  do {
    const pieces: Part[] = [];
    while (parser.valid && !atBranchEnd(parser)) pieces.push(readPiece(parser, level, !pieces.length));
    branches.push(pieces);
  } while (eat(parser, '|'));
  return (next) =>
    addState(
      parser,
      branches.map((pieces) => pieces.reduceRight((after, piece) => piece(after), next)),
    );
}

function atBranchEnd({ text, offset }: Parser): boolean {
  return '|)'.includes(text[offset] ?? ')');
}

function readPiece(parser: Parser, level: number, first: boolean): Part {
  let atom: Part;
  let test: State['test'];
  if (eat(parser, '(')) {
    atom = readBranches(parser, level + 1);
    parser.valid &&= eat(parser, ')');
  } else {
    test = take(parser, NORMAL) || readClass(parser);
    atom = (next) => addState(parser, [next], test);
  }
  const quantifier = take(parser, QUANTIFIER);
  if (quantifier) {
    const bounds = { '*': '0,', '+': '1,', '?': '0,1' }[quantifier] ?? quantifier.slice(1, -1);
    const [least, most = least] = bounds.split(',').map((bound) => (bound ? +bound : Infinity));
    parser.valid &&= least <= most;
    return repeat(parser, atom, least, most);
  }
  // RFC 9485 makes these two plain characters, and the compliance suite anchors. Each anchors only where it can match.
  const anchor = test === '^' && first ? '^' : test === '$' && atBranchEnd(parser) ? '$' : undefined;
  const { offset } = parser;
  return anchor ? (next): State => addState(parser, [next], undefined, anchor, offset) : atom;
}

function readClass(parser: Parser): RegExp | undefined {
  if (eat(parser, '.')) return /[^\n\r]/;
  const start = parser.offset;
  let members = take(parser, ESCAPE);
  if (!members && eat(parser, '[')) {
    const readMember = (): string => take(parser, IN_CLASS) || take(parser, ESCAPE);
    eat(parser, '^');
    let filled = eat(parser, '-');
    for (; readMember(); filled = true) if (take(parser, /-(?!])/y) && !readMember()) parser.valid = false;
    if (filled && take(parser, /-?]/y)) members = parser.text.slice(start + 1, parser.offset - 1);
  }
  try {
    if (members) return new RegExp(`[${members}]`, 'u');
  } catch {
    // A range that runs backwards, or that has a category at one end.
  }
  parser.valid = false;
  return undefined;
}

function repeat(parser: Parser, atom: Part, least: number, most: number): Part {
  return (next) => {
    let start = addState(parser, [next]);
    let required = least;
    if (most === Infinity) {
      // The loop's body doubles as the last required copy, so that nested `+` does not double the states.
      const body = atom(start);
      start.next.push(body);
      if (required-- > 0) start = body;
    } else {
      for (let count = least; count < most; count++) start = addState(parser, [atom(start), next]);
    }
    for (; required > 0; required--) start = atom(start);
    return start;
  };
}
