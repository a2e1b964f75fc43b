const CAPACITY = 4000;

/** Keeps what a pure function gave for a key, as each frame of a drag asks for the same again. */
export function createMemo<Made>(): (key: string, make: () => Made) => Made {
  const made = new Map<string, Made>();
  return (key, make) => {
    if (!made.has(key)) {
      if (made.size >= CAPACITY) made.clear();
      made.set(key, make());
    }
    return made.get(key)!;
  };
}
