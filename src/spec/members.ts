import type { Members } from '../data/children';

/** Gives a new plain object its own member `name`. An assignment would not, for `__proto__` or a frozen prototype's names. */
export function addMember(result: Members, name: string, value: unknown): void {
  if (name in Object.prototype)
    Object.defineProperty(result, name, { value, enumerable: true, writable: true, configurable: true });
  else result[name] = value;
}
