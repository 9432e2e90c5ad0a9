// Binds expressions to the dialect: its `@` names, its sandbox, and evaluators that users bring.
import { spend } from '../../limits/budget';
import { BoundedCache } from '../../limits/cache';
import { STEPS_PER_HANDOVER } from '../../limits/dialect-costs';
import type { Location } from '../../data/location';
import { PathError, PathLimitError } from '../../errors';
import { compileExpression } from '../shared/expression/compile';
import type { Evaluate, Names } from '../shared/expression/context';
import { Refusal } from '../shared/expression/refusal';
import type { EvalCallback, ScriptConstructor } from './options';
import { parentOf, pathsOf, propertyOf, type State } from './state';

/** Compiles the text of a filter, without its `?`, or of a script subscript. */
export type CompileScript = (source: string, inFilter: boolean) => Evaluate<State>;

/** `@parent` and `@parentProperty` describe what the subscript is applied to: in a filter, that is the holder of `@`. */
function subjectOf(at: Location, inFilter: boolean): Location {
  return (inFilter && at.parent) || at;
}

const NAMES: Names<State> = {
  builtIn(name, inFilter) {
    switch (name.replace(/^_\$_/, '@')) {
      case '@root':
        return (_, run) => run.root;
      case '@path':
        return (at, run) => pathsOf(run).path(at);
      case '@property':
        return (at) => (at.parent ? at.key : '$');
      case '@parent':
        return (at, run) => parentOf(subjectOf(at, inFilter), run);
      case '@parentProperty':
        return (at, run) => propertyOf(subjectOf(at, inFilter), run);
      default:
        return name === '_$_v' ? (at) => at.value : undefined;
    }
  },
  sandboxed(name) {
    return (_, { options: { sandbox } }) => {
      if (sandbox && Object.hasOwn(sandbox, name)) return sandbox[name];
      throw new Refusal(`${name} is not defined; an expression sees no globals, so pass it in the option sandbox`);
    };
  },
};

function withoutParentheses(source: string): string {
  return source.replace(/^\(([^]*)\)$/, '$1');
}

function guard(source: string, evaluate: Evaluate<State>): Evaluate<State> {
  return (at, run) => {
    try {
      return evaluate(at, run);
    } catch (cause) {
      if (cause instanceof PathLimitError) throw cause;
      if (run.options.ignoreEvalErrors || (run.missing && !(cause instanceof Refusal))) return undefined;
      const reason = cause instanceof Error ? cause.message : String(cause);
      throw new PathError(`jsonPath: ${reason}: ${withoutParentheses(source)}`, { cause });
    }
  };
}

/** Compiles an expression for the closed evaluator. */
export const compileClosed: CompileScript = (source, inFilter) =>
  guard(source, compileExpression(source, NAMES, inFilter));

const STRING_OR_NAME = /'(?:[^'\\]|\\[^])*'|"(?:[^"\\]|\\[^])*"|@(parentProperty|parent|property|root|path|(?!\w))/g;

type Script = InstanceType<ScriptConstructor>;

/** What each of the users' evaluator classes has made of each expression. */
let scripts = /* @__PURE__ */ new WeakMap<ScriptConstructor, BoundedCache<Script>>();

/** Forgets what the evaluator classes have made. */
export function clearScripts(): void {
  scripts = new WeakMap();
}

function scriptOf(Evaluator: ScriptConstructor, code: string): Script {
  if (!scripts.has(Evaluator)) scripts.set(Evaluator, new BoundedCache());
  const cache = scripts.get(Evaluator)!;
  const cached = cache.get(code);
  if (cached) return cached;
  const script = new Evaluator(code);
  // The cache keeps what it is offered twice, and the class must not be asked for the same code again.
  cache.set(code, script);
  return cache.set(code, script);
}

function callEvaluator(code: string, context: object, run: State): unknown {
  const evaluator = run.options.eval as EvalCallback | ScriptConstructor;
  if (typeof evaluator.prototype?.runInNewContext !== 'function') return (evaluator as EvalCallback)(code, context);
  return scriptOf(evaluator as ScriptConstructor, code).runInNewContext(context);
}

/** Compiles an expression for the evaluator in the options, which gets the code and the context it is used to. */
export const compileDelegated: CompileScript = (source, inFilter) => {
  const code = (inFilter ? withoutParentheses(source) : source).replace(STRING_OR_NAME, (found, name?: string) =>
    name === undefined ? found : `_$_${name || 'v'}`,
  );
  const names = ['_$_parentProperty', '_$_parent', '_$_property', '_$_root', '_$_v'];
  if (code.includes('_$_path')) names.push('_$_path');
  const readers = names.map((name) => NAMES.builtIn(name, inFilter));
  return guard(source, (at, run) => {
    spend(run, STEPS_PER_HANDOVER);
    const context = { ...run.options.sandbox };
    names.forEach((name, index) => (context[name] = readers[index]?.(at, run)));
    return callEvaluator(code, context, run);
  });
};
