// Carries out the statements of the user's TypeScript. They can reach the data and typath's functions, and nothing else.
import * as typath from 'typath';
import * as dot from 'typath/dot';
import * as library from 'typath/functions';
import * as tiny from 'typath/tiny';
import type { Operator, Term } from '../model';
import { MOST_HIGHLIGHTS } from '../sizes';
import type { Keys } from './json-text';
import { matchesOf } from './matches';

type Callable = (...values: unknown[]) => unknown;

const ENTRIES: ReadonlyMap<string, object> = new Map<string, object>([
  ['typath', typath],
  ['typath/tiny', tiny],
  ['typath/dot', dot],
  ['typath/functions', library],
]);

const ARITHMETIC: Readonly<Record<Operator, (left: number, right: number) => unknown>> = {
  '+': (left, right) => left + right,
  '-': (left, right) => left - right,
  '*': (left, right) => left * right,
  '/': (left, right) => left / right,
};

const BY_PATH = ['get', 'has', 'set', 'unset', 'setIn', 'unsetIn'];
const BY_QUERY = ['query', 'exists', 'nodes', 'paths', 'update', 'updateIn', 'remove', 'removeIn'];

/** Where in `data` a call of typath's function `name` points. */
function placesOf(entry: string, name: string, data: unknown, path: unknown): Keys[] {
  if (name === 'resolve') return matchesOf(data, path);
  if (BY_PATH.includes(name) && Array.isArray(path)) return [path];
  if (BY_PATH.includes(name) && entry === 'typath/dot') return [dot.toKeys(path as string)];
  if (![...BY_PATH, ...BY_QUERY, 'first'].includes(name)) return [];
  const options = { functions: library.functions, limit: name === 'first' ? 1 : MOST_HIGHLIGHTS };
  return typath.nodes(data, path as string, options).map(({ keys }) => keys);
}

export class Calls {
  /** The places in the data that the calls so far have pointed at. */
  readonly places: Keys[] = [];
  readonly names = new Map<string, unknown>();

  constructor(private readonly data: unknown) {}

  evaluate(term: Term, names: ReadonlyMap<string, unknown> = this.names): unknown {
    const inner = (child: Term): unknown => this.evaluate(child, names);
    switch (term.kind) {
      case 'literal':
        return term.value;
      case 'name':
        if (!names.has(term.name)) throw new Error(`'${term.name}' has no value here`);
        return names.get(term.name);
      case 'import':
        return this.#imported(term.entry, term.name);
      case 'array':
        return term.items.map(inner);
      case 'object':
        return Object.fromEntries(term.members.map(([name, member]) => [name, inner(member)]));
      case 'call':
        return this.#call(term.callee, inner(term.callee), term.arguments.map(inner));
      case 'callback':
        return (value: unknown) => this.evaluate(term.body, new Map(names).set(term.parameter ?? '', value));
      case 'arithmetic':
        return ARITHMETIC[term.operator](inner(term.left) as number, inner(term.right) as number);
      case 'refused':
        throw new Error(term.reason);
    }
  }

  #imported(entry: string, name: string): unknown {
    if (entry === './data') return this.data;
    const exported = ENTRIES.get(entry);
    if (!exported) throw new Error(`the playground has ${[...ENTRIES.keys()].join(', ')}, and not ${entry}`);
    if (!Object.hasOwn(exported, name)) throw new Error(`${entry} has no '${name}'`);
    return Reflect.get(exported, name);
  }

  #call(term: Term, callee: unknown, values: unknown[]): unknown {
    if (typeof callee !== 'function') throw new Error('only a function can be called');
    if (term.kind === 'import' && values[0] === this.data && this.places.length < MOST_HIGHLIGHTS) {
      try {
        this.places.push(...placesOf(term.entry, term.name, this.data, values[1]));
      } catch {
        // There is nothing to highlight. If the path is wrong, the call itself says so.
      }
    }
    return (callee as Callable)(...values);
  }
}
