/** A value that a task depends on. `peek` returns it if it is available without waiting. */
export interface Loadable<Value> {
  peek(): Value | undefined;
  fetch(signal: AbortSignal | undefined): Promise<Value>;
}

/**
 * A computation that yields the values it depends on. The same code runs asynchronously with `run`,
 * or synchronously with `runSync` when tiles and the cache have everything.
 */
export type Task<Result> = Generator<readonly Loadable<unknown>[], Result, readonly unknown[]>;

/** Waits for several values, which are fetched concurrently. */
export function* all<Value>(loadables: readonly Loadable<Value>[]): Task<Value[]> {
  return (yield loadables) as Value[];
}

/** Waits for one value. */
export function* one<Value>(loadable: Loadable<Value>): Task<Value> {
  return (yield* all([loadable]))[0]!;
}

/** Runs tasks in lockstep, so that their dependencies are fetched concurrently. */
export function* concurrently(tasks: readonly Task<void>[]): Task<void> {
  let running = tasks.map((task) => ({ task, step: task.next([]) }));
  for (;;) {
    running = running.filter(({ step }) => !step.done);
    if (running.length === 0) return;
    const values = [...(yield running.flatMap(({ step }) => step.value ?? []))];
    for (const each of running)
      each.step = each.task.next(values.splice(0, each.step.value?.length ?? 0));
  }
}

/** Waits for what a user's function returned, if that is a promise. */
export function* settled<Value>(returned: Value | Promise<Value>): Task<Value> {
  if (!(returned instanceof Promise)) return returned;
  // A synchronous run abandons the promise, whose rejection must not be reported as unhandled.
  returned.catch(() => undefined);
  return yield* one({ peek: () => undefined, fetch: () => returned });
}

/** Runs a task to completion. When one fetch fails, the concurrent ones are aborted. */
export async function run<Result>(task: Task<Result>, signal?: AbortSignal): Promise<Result> {
  const failure = new AbortController();
  const signals = signal ? [signal, failure.signal] : [failure.signal];
  try {
    for (let values: unknown[] = []; ;) {
      signal?.throwIfAborted();
      const step = task.next(values);
      if (step.done) return step.value;
      // Each fetch gets its own signal, since Node warns of a leak past ten listeners on one.
      values = await Promise.all(
        step.value.map(
          async (loadable) => loadable.peek() ?? loadable.fetch(AbortSignal.any(signals)),
        ),
      );
    }
  } catch (error) {
    failure.abort();
    throw error;
  }
}

/** Runs a task synchronously. Returns undefined if it depends on a value that is not available. */
export function runSync<Result>(task: Task<Result>): Result | undefined {
  for (let values: unknown[] = []; ;) {
    const step = task.next(values);
    if (step.done) return step.value;
    values = step.value.map((loadable) => loadable.peek());
    if (values.includes(undefined)) return undefined;
  }
}
