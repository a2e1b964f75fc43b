import { ImkitError, untilAborted } from '@imkit/engine';
import type { WriteQueue } from '../write/write-queue';
import type { DatabaseFile } from './database-file';

/** Runs a read. If the file had to be attached again meanwhile, runs `again` once it has been. */
export type RetryRead = <Result>(
  read: () => Promise<Result>,
  signal: AbortSignal | undefined,
  again?: () => Promise<Result>,
) => Promise<Result>;

/** Hides from readers that a failed checkpoint disabled the database for a moment. */
export function retryReads(file: DatabaseFile | undefined, writeQueue: WriteQueue): RetryRead {
  if (!file) return (read) => read();
  return async (read, signal, again = read) => {
    const { isLost: wasLost, losses } = file;
    try {
      return await read();
    } catch (error) {
      if (!(error instanceof ImkitError) || error.code !== 'PROVIDER_FAILED') throw error;
      // A read that began before the last recovery says nothing of the file as it is attached now.
      if (!wasLost && file.losses === losses) file.observe(error);
      if (!wasLost && file.losses === losses) throw error;
      if (file.isLost) await untilAborted(writeQueue.reattach(), signal);
      return again();
    }
  };
}
