import { PathLimitError } from '../../../errors';
import { type Automaton, buildAutomaton, type State } from './automaton';

/** What other dialects of patterns have, each with what to write in an I-Regexp. */
const HABITS: readonly (readonly [habit: RegExp, advice: string])[] = [
  [/\\d/, 'write [0-9] for \\d'],
  [/\\D/, 'write [^0-9] for \\D'],
  [/\\w/, 'write [A-Za-z0-9_] for \\w'],
  [/\\W/, 'write [^A-Za-z0-9_] for \\W'],
  [/\\s/, 'write [ \\t\\n\\r] for \\s'],
  [/\\S/, 'write [^ \\t\\n\\r] for \\S'],
  [/\\[bB]/, 'it has no \\b; spell out what may stand beside the word'],
  [/\\\$/, 'write [$] for \\$'],
  [/\\\//, 'write / for \\/'],
  [/\\[1-9]/, 'it has no back-references'],
  [/\(\?[a-z]*i[a-z]*[):]/, 'to ignore case, pass lower(...) and a pattern in lower case'],
  [/\(\?(:|<\w)/, 'write a group as (...)'],
  [/\(\?<?[=!]/, 'it has no look-around; join two tests with && or !'],
  [/[*+?}]\?/, 'leave out the ? of a lazy quantifier'],
];

/** Why the literal `pattern` cannot match as it seems to, with what to write; `undefined` where it is sound. */
export function faultOf(pattern: string): string | undefined {
  let automaton: Automaton | undefined;
  try {
    automaton = buildAutomaton(pattern, false);
  } catch (error) {
    if (error instanceof PathLimitError) return error.message;
    throw error;
  }
  return automaton ? deadAnchor(automaton) : notIRegexp(pattern);
}

function notIRegexp(pattern: string): string {
  const unescaped = pattern.replaceAll('\\\\', '');
  const advice = HABITS.filter(([habit]) => habit.test(unescaped)).map(([, text]) => text);
  if (!advice.length) advice.push('check its brackets, ranges and escapes');
  return `this pattern is not an I-Regexp (RFC 9485), so it matches nothing; ${advice.join('; ')}`;
}

/** The states that `starts` lead to through states that `passes`. */
function reachable(starts: readonly State[], passes: (state: State) => boolean): Set<State> {
  const reached = new Set(starts);
  for (const state of reached) if (passes(state)) for (const next of state.next) reached.add(next);
  return reached;
}

function readsNothing(state: State): boolean {
  return state.test === undefined;
}

/** The states of each anchor in the pattern. */
function anchorsOf(start: State): State[][] {
  const anchors = new Map<number, State[]>();
  for (const state of reachable([start], () => true)) {
    if (state.offset === undefined) continue;
    if (!anchors.has(state.offset)) anchors.set(state.offset, []);
    anchors.get(state.offset)!.push(state);
  }
  return [...anchors.values()];
}

function deadAnchor({ start }: Automaton): string | undefined {
  const atStart = reachable([start], readsNothing);
  for (const states of anchorsOf(start)) {
    const [{ anchor }] = states;
    if (anchor === '^' && !states.some((state) => atStart.has(state))) {
      return "a '^' in this pattern can never match, as text must come before it; move it, or write \\^ for the character";
    }
    if (anchor === '$' && [...reachable(states, readsNothing)].every((state) => state.next.length)) {
      return "a '$' in this pattern can never match, as text must come after it; move it, or write [$] for the character";
    }
  }
  return undefined;
}
