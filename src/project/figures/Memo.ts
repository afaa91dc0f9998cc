export const sameKeys = (a: readonly unknown[] | undefined, b: readonly unknown[]) =>
  a?.length === b.length && b.every((key, index) => key === a[index]);

/** A derived value, which is made again only when something that it depends on is another. */
export class Memo<Value> {
  readonly #discard: ((old: Value) => void) | undefined;
  #held: {keys: readonly unknown[]; value: Value} | undefined;

  constructor(discard?: (old: Value) => void) {
    this.#discard = discard;
  }

  get(keys: readonly unknown[], make: () => Value): Value {
    if (this.#held && sameKeys(this.#held.keys, keys)) {
      return this.#held.value;
    }
    this.clear();
    this.#held = {keys, value: make()};
    return this.#held.value;
  }

  clear(): void {
    const held = this.#held;
    this.#held = undefined;
    if (held) {
      this.#discard?.(held.value);
    }
  }
}
