import * as lists from './lists';
import * as numbers from './numbers';
import * as text from './text';
import * as values from './values';

type Modules = typeof lists & typeof numbers & typeof text & typeof values;

// Mapped here, and not by `Readonly`, so that a user's declarations can spell it without naming these modules.
type Library = { readonly [Name in keyof Modules]: Modules[Name] };

function gather(): Library {
  return { ...lists, ...numbers, ...text, ...values };
}

/**
 * All the functions of `typath/functions`, by name.
 * @example
 * query(env, "$[?ends_with(key(@), '_URL')]", { functions });
 */
export const functions: Library = /* @__PURE__ */ gather();
