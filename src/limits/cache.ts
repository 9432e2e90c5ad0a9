/** Characters of text that a cache may stand for; what is built from a text grows with its length. */
const CAPACITY = 200_000;
const ENTRY_WEIGHT = 64;

/** What was built from each of the latest texts. It starts afresh when full, which costs a hit nothing. */
export class BoundedCache<Value> {
  readonly #entries = new Map<string, Value | undefined>();
  #weight = 0;

  get(text: string): Value | undefined {
    return this.#entries.get(text);
  }

  /** Offers `value` to the cache, and returns it. */
  set(text: string, value: Value): Value {
    const seen = this.#entries.has(text);
    if (!seen && (this.#weight += text.length + ENTRY_WEIGHT) > CAPACITY) {
      this.#entries.clear();
      this.#weight = text.length;
    }
    // A text must come twice to be kept: holding on to what is never asked for again costs more in garbage
    // collection than building it does.
    this.#entries.set(text, seen ? value : undefined);
    return value;
  }

  clear(): void {
    this.#entries.clear();
    this.#weight = 0;
  }
}
