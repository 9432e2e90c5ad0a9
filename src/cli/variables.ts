import { NAME } from '../syntax/tokens';
import { parseJson } from './json/parse';
import { JsonFault } from './json/scanner';
import { CommandError, report } from './messages';

/** The values of `--var`, by name. */
export type Variables = Readonly<Record<string, unknown>>;

const BINDING = new RegExp(`^(${NAME.source})=(.*)$`, 'su');

function valueOf(name: string, text: string): unknown {
  try {
    return parseJson(text).value;
  } catch (error) {
    if (!(error instanceof JsonFault)) throw error;
    // Text that opens as JSON does was probably meant as JSON, and as a string it would quietly match nothing.
    if (/^["[{]/.test(text)) report(`warning: --var ${name} is taken as a string, as it is not JSON: ${error.message}`);
    return text;
  }
}

/** The variables that the arguments `name=value` bind. */
export function readVariables(bindings: readonly string[]): Variables {
  return Object.fromEntries(
    bindings.map((binding) => {
      const [, name, text] = BINDING.exec(binding) ?? [];
      if (!name) throw new CommandError(`--var takes name=value, such as id=7 for $id, not '${binding}'`);
      return [name, valueOf(name, text)];
    }),
  );
}

/** A message for each variable of `plan` that is not bound. */
export function unboundIn(names: readonly string[], variables: Variables): string[] {
  return names
    .filter((name) => !Object.hasOwn(variables, name))
    .map((name) => `the variable $${name} is not bound; pass --var ${name}=value`);
}
