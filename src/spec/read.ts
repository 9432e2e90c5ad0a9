import { isRecord, type Members } from '../data/children';
import { isNumeric } from '../data/compare';
import { ResolveError } from '../errors';
import type { Functions } from '../syntax/signatures';
import { readDirective } from './directives';
import { describeStray, FORM_NAMES, isRemark } from './forms';
import { withLibrary } from './parse';
import { type CheckedSpec, NOTHING, type Part, type Place } from './parts';
import { type Context, enter, readElements, type Reader, readExpression, report } from './reader';

/** Checks a spec and parses its expressions, or throws a `ResolveError` with all its faults. */
export function readSpec(spec: unknown, own: Functions | undefined): CheckedSpec {
  const functions = withLibrary(own);
  const reader: Reader = { functions, expressions: [], issues: [], size: 0 };
  const root = readPart(reader, spec, [], { current: undefined, aliases: [] });
  if (reader.issues.length) throw new ResolveError(reader.issues);
  return { root, expressions: reader.expressions, functions };
}

export function readPart(reader: Reader, spec: unknown, place: Place, context: Context): Part {
  if (typeof spec === 'string') {
    const expression = readExpression(reader, spec, place, context);
    return expression ? { kind: 'expression', expression } : NOTHING;
  }
  if (spec === null || isNumeric(spec) || typeof spec === 'boolean') return { kind: 'constant', value: spec };
  if (Array.isArray(spec)) {
    return {
      kind: 'array',
      elements: readElements(reader, spec, place, (element, at) => readPart(reader, element, at, context)),
    };
  }
  if (!isRecord(spec))
    return report(reader, place, 'a spec is plain JSON; for any other value write { $const: value }');
  const names = Object.keys(spec).filter((name) => !isRemark(name, place.length));
  enter(reader, place, names.length);
  const form = FORM_NAMES.find((name) => Object.hasOwn(spec, name));
  return form
    ? readDirective(form, { reader, spec, names, place, context })
    : readObject(reader, spec, names, place, context);
}

function readObject(reader: Reader, spec: Members, names: readonly string[], place: Place, context: Context): Part {
  const members = names.map((name): [string, Part] => {
    const at = [...place, name];
    if (name[0] !== '$') return [name, readPart(reader, spec[name], at, context)];
    report(reader, at, describeStray(name));
    // What these hold is a spec wherever they stand, and may have faults of its own.
    if (name === '$map') readPart(reader, spec[name], at, { ...context, current: { usesKey: false } });
    if (name === '$then' || name === '$else') readPart(reader, spec[name], at, context);
    return [name, NOTHING];
  });
  return { kind: 'object', members, isConstant: false };
}
