/** Work did not end in time. */
export class TimeLimitError extends Error {}

/** Rejects if `work` has not settled within some seconds. The caller must then stop the work. */
export function withinSeconds<Outcome>(
  seconds: number,
  name: string,
  work: Promise<Outcome>,
): Promise<Outcome> {
  return new Promise((resolve, reject) => {
    const message = `${name} did not end within ${seconds} s. Raise TIME_LIMIT on a slow machine.`;
    const timer = setTimeout(() => reject(new TimeLimitError(message)), seconds * 1000);
    void work.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}
