/** A memo that forgets its oldest entry when full, so that memory stays flat. */
export class BoundedCache<Key, Value> {
  private readonly entries = new Map<Key, Value>();

  constructor(private readonly capacity: number) {}

  get(key: Key, compute: () => Value): Value {
    let value = this.entries.get(key);
    if (value === undefined) {
      value = compute();
      if (this.entries.size >= this.capacity) this.entries.delete(this.entries.keys().next().value as Key);
      this.entries.set(key, value);
    }
    return value;
  }

  /** The same, but an entry that is asked for counts as new again, and so stays while it is in use. */
  renew(key: Key, compute: () => Value): Value {
    const value = this.get(key, compute);
    this.entries.delete(key);
    this.entries.set(key, value);
    return value;
  }
}
