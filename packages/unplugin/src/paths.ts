import type { Key } from '../../../src/data/keys';
import { parseDotted } from '../../../src/dot/parse';
import { PathError, PathSyntaxError } from '../../../src/errors';
import type { ValueMethod } from '../../../src/generator/query';
import { type Plan, planOf } from '../../../src/query/plan';
import { parsePath } from '../../../src/syntax/subset';
import type { Call } from './module/calls';
import { mayHoldFunctions } from './module/literals';

/** A call whose path makes it throw. */
export interface Fault {
  readonly kind: 'fault';
  readonly call: Call;
  readonly reason: string;
  /** The place in the path's text, or the index among its keys. */
  readonly offset: number;
}

/** A call whose path is valid, as the generator takes it. */
export type Task =
  | { readonly kind: 'read'; readonly method: 'get' | 'has'; readonly keys: readonly Key[]; readonly dotted: boolean }
  | {
      readonly kind: 'query';
      readonly method: ValueMethod;
      readonly plan: Plan;
      readonly takesOptions: boolean;
    };

function taskOf({ imported, method, path, arguments: [, , options] }: Call): Task {
  if (method === 'get' || method === 'has') {
    const dotted = imported.entry === 'typath/dot';
    const { keys } = dotted ? parseDotted(path) : parsePath(path);
    return { kind: 'read', method, keys, dotted };
  }
  return { kind: 'query', method, plan: planOf(path as string, undefined), takesOptions: !!options };
}

/** Parses the path of `call` as typath would. It gives nothing where that depends on what the call is given. */
export function readPath(call: Call): Task | Fault | undefined {
  try {
    return taskOf(call);
  } catch (error) {
    if (!(error instanceof PathError)) throw error;
    const [reason] = error.message.split('\n');
    const [, , options] = call.arguments;
    if (reason.startsWith('unknown function') && options && mayHoldFunctions(options)) return undefined;
    return { kind: 'fault', call, reason, offset: error instanceof PathSyntaxError ? error.offset : 0 };
  }
}
