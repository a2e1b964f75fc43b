/** Something that a task waits for. It may be at hand already. */
export interface Need<Value> {
  peek(): Value | undefined;
  fetch(signal: AbortSignal | undefined): Promise<Value>;
}

/**
 * Work that stops for what it needs. It is written once, and run either with `await` or, when
 * tiles and the cache have everything, within the event that asked for it.
 */
export type Task<Result> = Generator<readonly Need<unknown>[], Result, readonly unknown[]>;

/** Waits for several needs, which are fetched side by side. */
export function* all<Value>(needs: readonly Need<Value>[]): Task<Value[]> {
  return (yield needs) as Value[];
}

/** Waits for one need. */
export function* one<Value>(need: Need<Value>): Task<Value> {
  return (yield* all([need]))[0]!;
}

/** Runs tasks in step, so that what they wait for is fetched side by side. */
export function* together(tasks: readonly Task<void>[]): Task<void> {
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
  // A run that cannot wait drops the promise, which must not then be reported as unhandled.
  returned.catch(() => undefined);
  return yield* one({ peek: () => undefined, fetch: () => returned });
}

/** Runs a task to its end. When one need fails, those beside it are given up. */
export async function run<Result>(task: Task<Result>, signal?: AbortSignal): Promise<Result> {
  const failure = new AbortController();
  const stops = signal ? [signal, failure.signal] : [failure.signal];
  try {
    for (let values: unknown[] = []; ;) {
      signal?.throwIfAborted();
      const step = task.next(values);
      if (step.done) return step.value;
      // Each need has a signal of its own, as Node warns of a leak past ten listeners on one.
      values = await Promise.all(
        step.value.map(async (need) => need.peek() ?? need.fetch(AbortSignal.any(stops))),
      );
    }
  } catch (error) {
    failure.abort();
    throw error;
  }
}

/** Runs a task if it never has to wait; otherwise gives undefined. */
export function runNow<Result>(task: Task<Result>): Result | undefined {
  for (let values: unknown[] = []; ;) {
    const step = task.next(values);
    if (step.done) return step.value;
    values = step.value.map((need) => need.peek());
    if (values.includes(undefined)) return undefined;
  }
}
