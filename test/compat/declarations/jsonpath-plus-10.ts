// Code that compiles against jsonpath-plus 10.
/* eslint-disable @typescript-eslint/no-unused-expressions -- Each is there to be compiled. */
import { JSONPath } from 'jsonpath-plus';
import type { EvalClass, JSONPathCallable, JSONPathCallback, JSONPathClass, JSONPathOptions } from 'jsonpath-plus';
import type { JSONPathOptionsAutoStart, JSONPathOtherTypeCallback, JSONPathType } from 'jsonpath-plus';
import { data as json, type Row } from './data.js';

const rows: Row[] = JSONPath({ path: '$.rows[*]', json });
const wrong: string = JSONPath({ path: '$.rows[*].id', json });
JSONPath({ path: '$.l[?(@.k=="a")]', json })[0].n.toFixed();
JSONPath({ path: '$.rows[*]', json })[0].isbn.trim();
JSONPath({ path: '$.a.b', json, wrap: false }).trim();
JSONPath<number[]>({ path: '$.a.b', json })[0].toFixed();
JSONPath<number[]>('$.a.b', json, undefined, undefined)[0].toFixed();
JSONPath<number[]>({ path: '$', json, autostart: false }).evaluate('$', json, undefined, undefined).anything;
JSONPath({ path: ['$', 0, true], json: null, sandbox: new Map([['a', 1]]) });

const callback: JSONPathCallback = (payload, type: string, full: { pointer: string }) => [payload, type, full];
const otherTypeCallback: JSONPathOtherTypeCallback = (value, path: string[]) => void [value, path];
JSONPath({ path: '$', json, callback, otherTypeCallback });
JSONPath({ path: '$', json, callback: (_, type, full) => full.pointer.trim() + type });

class Evaluator implements EvalClass {
  constructor(readonly code: string) {}
  runInNewContext(context: object): object {
    return context;
  }
}
const evaluator: typeof EvalClass = Evaluator;
JSONPath({ path: '$', json, eval: evaluator });

function forward(options: JSONPathOptions): unknown {
  const path: string | unknown[] = options.path;
  const sandbox: Map<string, unknown> | undefined = options.sandbox;
  const resultType: 'value' | 'path' | 'pointer' | 'parent' | 'parentProperty' | 'all' | undefined = options.resultType;
  JSONPath({ ...options, path, sandbox, resultType, parent: options.parent.anything });
  return JSONPath(options.path, options.json, options.callback, options.otherTypeCallback);
}
function generic<Data extends object>(given: Data): number {
  return JSONPath({ path: '$.id', json: given })[0].deeper;
}

const deferred: JSONPathOptionsAutoStart = { path: '$', json, autostart: false };
const query: JSONPathClass = JSONPath(deferred);
query.toPointer(query.toPathArray('$.a'));
query.evaluate({ path: '$', json, callback: undefined, otherTypeCallback: undefined }).anything;
const whole: JSONPathType = JSONPath;
const callable: JSONPathCallable = whole;
const instance: JSONPathClass = whole;
JSONPath.cache = {};
delete JSONPath.cache['$.a'];
JSONPath.toPathString(['$']).trim();

export { callable, forward, generic, instance, rows, wrong };
