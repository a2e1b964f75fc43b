import { ImkitError } from '../../language/error';

/** Whether a failure may pass by itself. */
export function isTransient(error: unknown): boolean {
  return error instanceof ImkitError && ['UNREACHABLE', 'BUSY'].includes(error.code);
}

/** The retry policy for provider calls. */
export const RETRY = {
  retry: (failures: number, error: unknown): boolean => failures < 2 && isTransient(error),
  retryDelay: (failures: number): number => 100 * 4 ** failures,
};

/** Applies the retry policy to a call other than a scan. */
export async function retrying<Result>(call: () => Promise<Result>): Promise<Result> {
  for (let failures = 0; ; failures++) {
    try {
      return await call();
    } catch (error) {
      if (!RETRY.retry(failures, error)) throw error;
      await new Promise((resolve) => setTimeout(resolve, RETRY.retryDelay(failures)));
    }
  }
}
