import { ImkitError } from '../../language/error';

/** When a call to a provider is tried again, as TanStack Query takes it. */
export const RETRY = {
  retry: (failures: number, error: unknown): boolean =>
    failures < 2 && error instanceof ImkitError && ['UNREACHABLE', 'BUSY'].includes(error.code),
  retryDelay: (failures: number): number => 100 * 4 ** failures,
};

/** Makes a call that the cache does not hold, and tries it again as a scan would be. */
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
