import { PathError } from '../../errors';
import { toBoolean, toNumber, toText } from './convert';
import { CONTEXT, type Contents, type Evaluate, FIXED, type Nodes, type Reach, type Scalar, type Value } from './run';

/** A compiled expression, with what is known of it before it runs. */
export interface Operand {
  readonly type: 'nodes' | 'string' | 'number' | 'boolean' | 'any';
  readonly reach: Reach;
  /** Whether it asks for the position of the context node, or the size of its set. */
  readonly positional: boolean;
  readonly evaluate: Evaluate<Value>;
  /** A way to its contents that makes fewer nodes. */
  readonly contents?: Evaluate<Contents> | undefined;
  /** For a path to one node at most: what that holds, or `undefined`. It makes no node. */
  readonly single?: Evaluate<unknown> | undefined;
}

/** The operand that `evaluate` computes from `operands` and nothing else. */
export function derive(type: Operand['type'], operands: readonly Operand[], evaluate: Evaluate<Value>): Operand {
  return {
    type,
    reach: operands.reduce<Reach>((widest, { reach }) => (reach > widest ? reach : widest), FIXED),
    positional: operands.some(({ positional }) => positional),
    evaluate,
  };
}

/** The operand that is always `value`. */
export function literal(value: Scalar): Operand {
  return derive(typeof value as Operand['type'], [], () => value);
}

/** The operand `.`. */
export const CONTEXT_NODE: Operand = {
  type: 'nodes',
  reach: CONTEXT,
  positional: false,
  evaluate: (context) => [context],
  single: (context) => context.value,
};

/** `value` if it is a node set; `user` names what needs one, for the error. */
export function needNodes<List>(value: List & Contents, user: string): Extract<List, object> {
  if (typeof value === 'object') return value as Extract<List, object>;
  throw new PathError(`${user} needs nodes, not a ${typeof value}`);
}

export function asNodes({ type, evaluate }: Operand, user: string): Evaluate<Nodes> {
  return type === 'nodes' ? (evaluate as Evaluate<Nodes>) : (context, run) => needNodes(evaluate(context, run), user);
}

export function asContents({ evaluate, contents, single }: Operand): Evaluate<Contents> {
  if (contents) return contents;
  if (single) {
    return (context, run) => {
      const value = single(context, run);
      return value === undefined ? [] : [value];
    };
  }
  return (context, run) => {
    const value = evaluate(context, run);
    return typeof value === 'object' ? value.map((node) => node.value) : value;
  };
}

/** A scalar itself, or what the first node of a set holds. */
export function asFirst({ evaluate, contents, single }: Operand): Evaluate<unknown> {
  if (single) return single;
  if (contents) {
    return (context, run) => {
      const value = contents(context, run);
      return typeof value === 'object' ? value[0] : value;
    };
  }
  return (context, run) => {
    const value = evaluate(context, run);
    return typeof value === 'object' ? value[0]?.value : value;
  };
}

export function asBoolean({ type, evaluate, contents = evaluate, single }: Operand): Evaluate<boolean> {
  if (type === 'boolean') return evaluate as Evaluate<boolean>;
  if (single) return (context, run) => single(context, run) !== undefined;
  return (context, run) => toBoolean(contents(context, run));
}

export function asNumber(operand: Operand): Evaluate<number> {
  if (operand.type === 'number') return operand.evaluate as Evaluate<number>;
  const first = asFirst(operand);
  return (context, run) => toNumber(first(context, run));
}

export function asText(operand: Operand): Evaluate<string> {
  if (operand.type === 'string') return operand.evaluate as Evaluate<string>;
  const first = asFirst(operand);
  return (context, run) => toText(first(context, run), run);
}
