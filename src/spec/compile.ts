// Turns the parts of a spec into one function of `@` and the run.
import { child, follow, type Members } from '../data/children';
import { spell } from '../library/build';
import { spend } from '../limits/budget';
import { STEPS_PER_CHILD, STEPS_PER_ISSUE } from '../limits/costs';
import type { Operand, Run } from '../query/run';
import { put } from '../write/put';
import { compileEach } from './each';
import { compileExpression, compileHandOver, compileMatches, type Setting } from './expressions';
import { toFields } from './shortcuts/fields';
import type { Part, PartOf, SpecExpression } from './parts';
import { payForMatches, payForShape, resolutionOf } from './resolution';

/** What a choice of `$path` gives where it finds nothing. A constant of `$lookup` may be `undefined`. */
const NOT_FOUND = /* @__PURE__ */ Symbol();

export function compilePart(part: Part, setting: Setting): Operand {
  switch (part.kind) {
    case 'constant':
      return () => part.value;
    case 'expression':
      return compileExpression(part.expression, setting);
    case 'array':
      return compileArray(part, setting);
    case 'object':
      return compileObject(part, setting);
    case 'path':
      return compilePath(part, setting);
    case 'each':
      return compileEach(part, setting);
    case 'if':
      return compileIf(part, setting);
    case 'pipe':
      return compilePipe(part, setting);
  }
}

function compileArray(part: PartOf<'array'>, setting: Setting): Operand {
  const elements = part.elements.map((element) => compilePart(element, setting));
  return (current, run, key) => {
    payForShape(run, elements.length);
    return elements.map((element) => element(current, run, key));
  };
}

function compileObject({ members, isConstant }: PartOf<'object'>, setting: Setting): Operand {
  const names = members.map(([name]) => name);
  const parts = members.map(([, member]) => member);
  const fields = toFields(parts);
  const operands = parts.map((part, index) => (fields[index] ? undefined : compilePart(part, setting)));
  const keepsUndefined = isConstant || !setting.omitUndefined;
  const canAssign = !names.some((name) => name in Object.prototype);
  return (current, run, key) => {
    payForShape(run, names.length);
    const result: Members = {};
    let parent: unknown;
    for (let index = 0; index < names.length; index++) {
      const field = fields[index];
      let value: unknown;
      if (!field) {
        value = operands[index]!(current, run, key);
      } else if (run.limit) {
        if (!field.sharesParent) parent = follow(field.isRelative ? current : run.root, field.above, run);
        if (parent !== undefined) spend(run, 1);
        value = child(parent, field.key);
      }
      if (value === undefined && !keepsUndefined) continue;
      if (canAssign) result[names[index]] = value;
      else put(result, names[index], value);
    }
    return result;
  };
}

function compileChoice(
  choice: SpecExpression,
  lookup: ReadonlyMap<string, Operand> | undefined,
  setting: Setting,
): Operand {
  if (choice.form === 'many') {
    const find = compileMatches(choice, setting);
    const give = compileHandOver(choice, setting);
    return (current, run, key) => {
      const matches = find(current, run, key);
      return matches.length ? give(matches, run) : NOT_FOUND;
    };
  }
  const find = compileExpression(choice, setting);
  return (current, run, key) => {
    const value = find(current, run, key);
    if (!lookup) return value === undefined ? NOT_FOUND : value;
    const name = spell(value);
    const constant = name === undefined ? undefined : lookup.get(name);
    return constant ? constant(current, run) : NOT_FOUND;
  };
}

function compilePath(part: PartOf<'path'>, setting: Setting): Operand {
  const lookup =
    part.lookup && new Map(Array.from(part.lookup, ([name, constant]) => [name, compilePart(constant, setting)]));
  const choices = part.choices.map((choice) => compileChoice(choice, lookup, setting));
  const fallback = part.fallback ? compilePart(part.fallback, setting) : compileMissing(part, setting);
  return (current, run, key) => {
    for (const choice of choices) {
      const value = choice(current, run, key);
      if (value !== NOT_FOUND) return value;
    }
    return fallback(current, run);
  };
}

/** What `$path` gives without a `$default` where nothing is found. */
function compileMissing({ choices, required }: PartOf<'path'>, { loops }: Setting): Operand {
  const reportMissing = (issue: NonNullable<typeof required>, run: Run): void => {
    const { positions, issues } = resolutionOf(run);
    spend(run, STEPS_PER_ISSUE + loops * STEPS_PER_CHILD);
    const where = loops ? `, in match [${positions.slice(0, loops).join('][')}] of $each` : '';
    issues.push({ ...issue, message: issue.message + where });
  };
  const isList = choices[choices.length - 1].form === 'many';
  return (_, run) => {
    if (required) reportMissing(required, run);
    if (!isList) return undefined;
    payForMatches(run, 0);
    return [];
  };
}

function compileIf(part: PartOf<'if'>, setting: Setting): Operand {
  const test = compileExpression(part.test, setting);
  const whenTrue = compilePart(part.whenTrue, setting);
  const whenFalse = compilePart(part.whenFalse, setting);
  return (current, run, key) => (test(current, run, key) ? whenTrue : whenFalse)(current, run, key);
}

function compilePipe(part: PartOf<'pipe'>, setting: Setting): Operand {
  const [first, ...later] = part.steps.map((step) => compilePart(step, setting));
  return (current, run, key) => {
    spend(run, later.length);
    let result = first(current, run, key);
    for (const step of later) result = step(result, run);
    return result;
  };
}
