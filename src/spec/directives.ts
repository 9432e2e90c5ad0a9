// Reads the objects of a spec that have a key such as `$path` or `$each`.
import { isRecord, type Members } from '../data/children';
import { isDotName } from '../syntax/tokens';
import { isQuery } from '../syntax/tree';
import { describeStray, type Form, type FORMS, isRemark } from './forms';
import { issueAt, NOTHING, type Part, type Place, type SpecExpression } from './parts';
import { readPart } from './read';
import {
  type Context,
  readConstant,
  readConstantMembers,
  readElements,
  type Reader,
  readExpression,
  report,
} from './reader';

/** An object that is being read as a directive. */
interface Directive {
  readonly reader: Reader;
  readonly spec: Members;
  /** Its keys, but for remarks. */
  readonly names: readonly string[];
  readonly place: Place;
  readonly context: Context;
}

type KeyOf<Name extends Form> = Name | (typeof FORMS)[Name][number];

type KeyReaders<Name extends Form> = Record<KeyOf<Name>, (value: unknown, place: Place) => unknown>;

/** The keys that code may set to `undefined`, which is the same as leaving them out. */
const OPTIONAL_KEYS = ['$lookup', '$default', '$required', '$as', '$key', '$else'];

/** What each reader makes of its key. The keys are read in the spec's order, and so are their faults. */
function readKeys<Name extends Form, Readers extends KeyReaders<Name>>(
  form: Name,
  { reader, spec, names, place }: Directive,
  readers: Readers,
): { [Key in KeyOf<Name>]?: ReturnType<Readers[Key]> } {
  const parts = Object.create(null);
  for (const name of names) {
    const at = [...place, name];
    if (!Object.hasOwn(readers, name)) report(reader, at, describeStray(name, form));
    else if (spec[name] !== undefined || !OPTIONAL_KEYS.includes(name))
      parts[name] = readers[name as Name](spec[name], at);
  }
  return parts;
}

export function readDirective(form: Form, directive: Directive): Part {
  switch (form) {
    case '$const':
      return (
        readKeys(form, directive, { $const: (value, at) => readConstant(directive.reader, value, at) }).$const ??
        NOTHING
      );
    case '$path':
      return readPath(directive);
    case '$each':
      return readEach(directive);
    case '$if':
      return readIf(directive);
    case '$pipe':
      return readKeys(form, directive, { $pipe: (steps, at) => readPipe(directive, steps, at) }).$pipe ?? NOTHING;
  }
}

function readPath(directive: Directive): Part {
  const { reader, spec, place, context } = directive;
  const readChoice = (text: unknown, at: Place): SpecExpression[] => {
    const choice = readExpression(reader, text, at, context);
    if (choice?.form === 'many' && Object.hasOwn(spec, '$lookup') && spec.$lookup !== undefined) {
      report(reader, at, `$lookup takes one value; write first(${choice.text}), or look each match up in a $map`);
    }
    return choice ? [choice] : [];
  };
  const {
    $path: choices = [],
    $lookup: lookup,
    $default: fallback,
    $required,
  } = readKeys('$path', directive, {
    $path(value, at) {
      if (!Array.isArray(value)) return readChoice(value, at);
      if (!value.length) report(reader, at, '$path needs at least one query');
      return readElements(reader, value, at, readChoice).flat();
    },
    $lookup(table, at) {
      if (isRecord(table))
        return new Map(readConstantMembers(reader, table, at).filter(([name]) => !isRemark(name, at.length)));
      report(reader, at, '$lookup is an object, such as { "found text": "result" }');
      return undefined;
    },
    $default: (value, at) => readConstant(reader, value, at),
    $required(value, at) {
      if (typeof value !== 'boolean') report(reader, at, '$required is true or false');
      return value === true;
    },
  });
  const subject = lookup ? 'nothing that $lookup lists' : 'nothing';
  const missing = `a value is required, but ${subject} matches ${choices.map(({ text }) => text).join(' or ')}`;
  return { kind: 'path', choices, lookup, fallback, required: $required ? issueAt(place, missing) : undefined };
}

function readEach(directive: Directive): Part {
  const { reader, spec, names, place, context } = directive;
  const alias = names.includes('$as') && isDotName(spec.$as) ? spec.$as : undefined;
  const current = { usesKey: false };
  const inner: Context = { current, aliases: alias ? [...context.aliases, alias] : context.aliases };
  const {
    $each: source,
    $map: map,
    $key: key,
  } = readKeys('$each', directive, {
    $each(text, at) {
      const found = readExpression(reader, text, at, context);
      if (found?.form === 'test') {
        report(reader, at, '$each takes a query, and this is a test; write it in a filter, as in $.list[?test]');
      } else if (found?.form === 'one' && !isQuery(found.tree) && found.tree.type !== 'variable') {
        report(reader, at, `$each takes a query or a list, and this is one value; write list(${found.text})`);
      }
      return found;
    },
    $map: (value, at) => readPart(reader, value, at, inner),
    $as(_, at) {
      if (!alias) report(reader, at, "$as is a name without the $, such as 'order'");
    },
    $key(text, at) {
      const found = readExpression(reader, text, at, inner);
      if (found?.form === 'many') report(reader, at, `$key takes one value; write first(${found.text})`);
      if (found?.form === 'test') report(reader, at, '$key takes text or a number, and this is a test');
      return found;
    },
  });
  if (!map) return report(reader, place, '$each needs $map beside it');
  // A source of `@` alone hands its own key on.
  if (current.usesKey && context.current && source?.tree.type === 'query' && !source.tree.segments.length) {
    context.current.usesKey = true;
  }
  return source ? { kind: 'each', source, map, alias, key, needsKeys: current.usesKey } : NOTHING;
}

function readIf(directive: Directive): Part {
  const { reader, place, context } = directive;
  const readBranch = (value: unknown, at: Place): Part => readPart(reader, value, at, context);
  const {
    $if: test,
    $then: whenTrue,
    $else: whenFalse = NOTHING,
  } = readKeys('$if', directive, {
    $if: (text, at) => readExpression(reader, text, at, context, 'test'),
    $then: readBranch,
    $else: readBranch,
  });
  if (!whenTrue) return report(reader, place, '$if needs $then beside it');
  return test ? { kind: 'if', test, whenTrue, whenFalse } : NOTHING;
}

function readPipe({ reader, context }: Directive, steps: unknown, place: Place): Part {
  if (!Array.isArray(steps) || !steps.length) return report(reader, place, '$pipe is an array of one or more specs');
  const later: Context = { ...context, current: { usesKey: false } };
  const readStep = (step: unknown, at: Place, index: number): Part =>
    readPart(reader, step, at, index ? later : context);
  return { kind: 'pipe', steps: readElements(reader, steps, place, readStep) };
}
