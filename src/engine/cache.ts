/** Characters of text that a cache may stand for; what is built from a text grows with its length. */
const CAPACITY = 200_000;
const ENTRY_WEIGHT = 64;

/** What was built from each of the latest texts. It starts afresh when full, which costs a hit nothing. */
export class BoundedCache<Value> {
  readonly #entries = new Map<string, Value>();
  #weight = 0;

  get(text: string): Value | undefined {
    return this.#entries.get(text);
  }

  /** Keeps `value` and returns it. */
  set(text: string, value: Value): Value {
    if (this.#weight > CAPACITY) this.clear();
    this.#weight += text.length + ENTRY_WEIGHT;
    this.#entries.set(text, value);
    return value;
  }

  clear(): void {
    this.#entries.clear();
    this.#weight = 0;
  }
}
