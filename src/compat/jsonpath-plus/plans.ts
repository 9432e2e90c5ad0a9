import { BoundedCache } from '../../limits/cache';
import { PathError } from '../../errors';
import { compileTokens, type Plan } from './compile';
import type { Options, GivenPath } from './options';
import { clearScripts, compileClosed, compileDelegated } from './scripts';
import { fromArray, tokenize } from './tokens';

const closedPlans = /* @__PURE__ */ new BoundedCache<Plan>();
/** The plans whose expressions are not parsed, because a user's evaluator gets them or nothing does. */
const delegatedPlans = /* @__PURE__ */ new BoundedCache<Plan>();

/** Forgets every compiled path and expression. */
export function clearPlans(): void {
  closedPlans.clear();
  delegatedPlans.clear();
  clearScripts();
}

/** The compiled form of `path` for the evaluator that the option `eval` names. */
export function planOf(path: GivenPath, evaluator: Options['eval']): Plan {
  const isClosed = evaluator === undefined || evaluator === 'safe' || evaluator === 'native' || evaluator === true;
  const plans = isClosed ? closedPlans : delegatedPlans;
  const compileScript = isClosed ? compileClosed : compileDelegated;
  const plan =
    typeof path === 'string'
      ? (plans.get(path) ?? plans.set(path, compileTokens(tokenize(path), compileScript)))
      : compileTokens(fromArray(path), compileScript);
  if (isClosed || plan.expression === undefined || typeof evaluator === 'function') return plan;
  if (evaluator !== false) throw new TypeError(`Unknown "eval" property "${String(evaluator)}"`);
  const kind = plan.expression[0] === '?' ? '?(expr)' : '(expr)';
  throw new PathError(`Eval [${kind}] prevented in JSONPath expression: the options refuse ${plan.expression}`);
}
