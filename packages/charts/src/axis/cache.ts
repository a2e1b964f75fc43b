const CAPACITY = 4000;

/**
 * Creates a cache for a pure function whose calls repeat on every frame of a drag. The cache is
 * emptied when it is full.
 */
export function createCache<Value>(): (key: string, compute: () => Value) => Value {
  const cache = new Map<string, Value>();
  return (key, compute) => {
    if (!cache.has(key)) {
      if (cache.size >= CAPACITY) cache.clear();
      cache.set(key, compute());
    }
    return cache.get(key)!;
  };
}
