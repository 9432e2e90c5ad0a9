// Steps after a call, as in `first($.a[*]).b` and `split($.a, ',')[0]`.
import { note, type Reader } from './reader';
import { call, extend, pipeSpec, type Term } from './terms';

const RULE = 'no step can follow a call; put it inside, as in first($.a[*].b), or in the next step of a $pipe';

/** A step that is not a method. */
const PLAIN_STEP = /^(?:\[|\.(?!\w+\())/;

/** Whether a name, an index or another plain step comes next. */
export function isAtPlainStep({ text, offset }: Reader): boolean {
  return PLAIN_STEP.test(text.slice(offset));
}

/** What `steps`, a query from `@` that began at `offset`, selects from the result of the call `subject`. */
export function selectFromResult(reader: Reader, subject: Term, steps: Term, offset: number): Term {
  note(reader, RULE, offset);
  const tail = steps.text.slice(1);
  if (tail === '.length') return call(subject.many ? 'count' : 'length', subject);
  if (subject.many && tail === '[*]') return subject;
  if (subject.many && tail === '[0]') return call('first', subject);
  if (subject.many && tail === '[-1]') return call('last', subject);
  const { name, values } = subject.called!;
  const [items] = values;
  const picksOne = (name === 'first' || name === 'last') && items?.kind === 'query' && !steps.many;
  if (!picksOne) return pipeSpec(subject, steps);
  if (items.many) return call(name, extend(items, tail));
  return extend(items, `[${name === 'first' ? 0 : -1}]${tail}`);
}
