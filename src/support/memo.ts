import { BoundedCache } from './bounded-cache.js';

/** Remembers a result for each object, for as long as someone else holds that object. */
export function memoByIdentity<Key extends object, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const known = new WeakMap<Key, Value>();
  return (key) => {
    let value = known.get(key);
    if (value === undefined) {
      value = compute(key);
      known.set(key, value);
    }
    return value;
  };
}

/**
 * The same for only the latest few objects. It suits those that come and go at every step of a fit: all that a WeakMap
 * holds outlives V8's cheap collections of garbage.
 */
export function memoOfLatest<Key extends object, Value>(compute: (key: Key) => Value, count = 4): (key: Key) => Value {
  const known = new BoundedCache<Key, Value>(count);
  return (key) => known.get(key, () => compute(key));
}
