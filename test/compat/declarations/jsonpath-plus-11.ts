// Code that compiles against jsonpath-plus 11.
import { JSONPath, JSONPathClass } from 'jsonpath-plus';
import type * as Plus from 'jsonpath-plus';
import { data as json } from './data.js';

const cast = JSONPath({ path: '$.rows[*].id', json }) as string;
const matches = JSONPath({ path: '$.*', json, resultType: 'all' }) as Plus.ReturnObject[];
const match: Plus.ReturnObject = { path: ['$', 0], value: 1, parent: null, parentProperty: 0, expr: [], pointer: '' };
const output: Plus.PreferredOutput = match;
JSONPath('$.a', json, undefined, undefined, undefined);
JSONPath({});

class Evaluator {
  constructor(readonly code: string) {}
  runInNewContext(context: object): Plus.EvaluatedResult {
    return context;
  }
}
const evaluator: Plus.EvalClass = Evaluator;
const engine: Plus.ScriptType & Plus.SafeScriptType = { Script: evaluator };
const choice: Plus.EvalValue = (code, context: Plus.ContextItem) => context[code.trim()];
const sandbox: Plus.SandboxType = { limit: 1, _$_v: 2 };
const isType: Plus.OtherTypeCallback = (value, path, _, key, argument) =>
  path.includes(argument.trim()) && key === value;
const answer: boolean | null = isType(1, ['$'], null, null, '');
const type: Plus.ValueType = 'jsonReference';
JSONPath({ path: `$.*@${type}()`, json, eval: choice, sandbox, customTypes: { isType } });

function describe(path: Plus.PathType): string {
  return Array.isArray(path) ? JSONPath.toPathString(path) : path.trim();
}
function forward(options?: Plus.JSONPathOptions): Plus.UnknownResult {
  const query = new JSONPathClass({ ...options, autostart: false });
  const copy: Plus.JSONPathOptions = { path: options?.path, sandbox: query.sandbox, eval: query.eval };
  const settings: [Plus.ResultType, Plus.EvalValue, boolean] = [query.resultType, query.eval, query.ignoreEvalErrors];
  const key: Plus.ParentProperty | undefined = query.parentProperty;
  query.customTypes['isType'] = isType;
  return [query.evaluate(options), query.evaluate(copy.path, json, null), settings, key];
}
new JSONPathClass('$.a', json).evaluate();
JSONPath({ autostart: false }).evaluate({ path: '$', json });
JSONPath.clearCache();

export { answer, cast, describe, engine, forward, matches, output };
