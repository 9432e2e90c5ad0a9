import { PathError, PathSyntaxError } from '../../errors';
import { createPlan } from '../../query/plan';
import { explain, type Reading, withLibrary } from '../../spec/parse';
import { type CheckedSpec, freeVariables } from '../../spec/parts';
import { type Resolver, resolverOf } from '../../spec/resolver';
import { readStandalone } from '../../spec/standalone';
import { isQuery } from '../../syntax/tree';
import { type Request, seemsFile } from '../arguments';
import type { DocumentTest } from '../documents';
import { CommandError, report } from '../messages';
import { unboundIn } from '../variables';
import { type Bindings, type Finder, findOne } from './finder';
import { keepLongIntegers } from './integers';
import { findPlaces, findValues } from './matches';

const USAGE = "The query comes before the files, in single quotes: typath '$.name' data.json";

function describeFault(text: string, reading: Reading, error: PathError): string {
  if (!(error instanceof PathSyntaxError)) return error.message;
  if (reading === 'any' && (!text || seemsFile(text))) {
    return `${new PathSyntaxError("a query starts with '$'", text, 0).message}\n${USAGE}`;
  }
  const { message } = explain(error, reading, withLibrary(undefined), reading === 'test' ? '@' : '$');
  return message.includes('; write the spec ')
    ? `${message}\nA spec goes after --spec, in place of the query.`
    : message;
}

/** Checks `text`, which messages call `name`, and reports its warnings. */
function compile(text: string, reading: Reading, name: string, bindings: Bindings): [CheckedSpec, Resolver] {
  let checked: CheckedSpec;
  try {
    checked = readStandalone(text, reading);
  } catch (error) {
    throw error instanceof PathError
      ? new CommandError(`invalid ${name}: ${describeFault(text, reading, error)}`)
      : error;
  }
  if (checked.expressions[0].usesKey) {
    throw new CommandError(`invalid ${name}: a document has no key; use key(@) in a filter, or keys($) for its names`);
  }
  const unbound = unboundIn(checked.expressions.flatMap(freeVariables), bindings.variables);
  if (unbound.length) throw new CommandError(unbound.join('\n  '));
  keepLongIntegers(checked);
  const resolve = resolverOf(checked, bindings);
  for (const { message, offset } of resolve.warnings) {
    report(`warning: ${new PathSyntaxError(message, text, offset).message}`);
  }
  return [checked, resolve];
}

/** The test of `--where`. */
export function compileTest(text: string, bindings: Bindings): DocumentTest {
  return compile(text, 'test', '--where', bindings)[1];
}

/** The finder for the command's query, which may be any expression. */
export function findExpression(text: string, show: Request['show'], bindings: Bindings): Finder {
  const [{ expressions, functions }, resolve] = compile(text, 'any', 'query', bindings);
  const [{ tree, form }] = expressions;
  if (tree.type === 'query' && form !== 'test') {
    // Outside a filter `@` is the document too.
    const plan = createPlan(text, { ...tree, root: '$' }, functions);
    return show === 'values' ? findValues(plan, bindings) : findPlaces(plan, bindings, show);
  }
  if (show !== 'values')
    throw new CommandError(`--${show} needs a query that starts with '$': only its matches have places`);
  // In double quotes a shell makes 0 of $[0], and cmd.exe hands single quotes on.
  if (tree.type === 'literal') report(`warning: the query is the constant ${text}; check how the shell quotes it`);
  if (form === 'many') return { givesOne: false, find: (data) => resolve(data) as unknown[] };
  return findOne(resolve, form === 'test' || !isQuery(tree));
}
