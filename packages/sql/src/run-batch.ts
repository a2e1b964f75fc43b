import {
  deferred,
  markLate,
  untilAborted,
  type BatchOptions,
  type Deferred,
  type ScanRequest,
  type ScanResult,
} from '@imkit/engine';
import type { CompiledScan } from './compile/statement';
import type { OpenReaders, SnapshotReader } from './database';
import { decodeResult } from './decode';

interface Job {
  readonly statement: CompiledScan;
  readonly signal: AbortSignal | undefined;
  readonly answer: Deferred<ScanResult>;
  isRunning?: boolean;
}

/** Compiles the scans of a batch, and runs them on one snapshot. Each promise settles on its own. */
export function runBatch(
  requests: readonly ScanRequest[],
  compile: (request: ScanRequest) => Promise<CompiledScan>,
  openReaders: OpenReaders,
  { concurrency = Infinity }: BatchOptions = {},
): Promise<ScanResult>[] {
  const jobs = requests.map(async (request): Promise<Job> => {
    request.signal?.throwIfAborted();
    return { statement: await compile(request), signal: request.signal, answer: deferred() };
  });
  void Promise.allSettled(jobs).then((outcomes) => {
    const compiled = outcomes.flatMap((each) => (each.status === 'fulfilled' ? each.value : []));
    return runJobs(compiled, openReaders, Math.max(concurrency, 1));
  });
  return jobs.map(async (job, i) => answerOf(await untilAborted(job, requests[i]!.signal)));
}

/** A statement that is aborted rejects only once it has stopped, and so has freed its connection. */
async function answerOf(job: Job): Promise<ScanResult> {
  const { answer, signal } = job;
  try {
    return await untilAborted(answer.promise, signal);
  } catch (error) {
    if (job.isRunning) await Promise.allSettled([answer.promise]);
    throw error;
  }
}

/** Empties the queue. It takes a second snapshot only if failures have cost it every reader. */
async function runJobs(queue: Job[], openReaders: OpenReaders, concurrency: number): Promise<void> {
  try {
    for (let isLate = false; queue.some(isWanted); isLate = true) {
      const statements = queue.length;
      const readers = openReaders({ statements, concurrency });
      const opened = Promise.allSettled(readers);
      const work = async (): Promise<void> => {
        for (let next; (next = readers.shift());) {
          await next.then(
            (reader) => drain(queue, reader, isLate),
            () => undefined,
          );
        }
      };
      await Promise.all(readers.slice(0, concurrency).map(work));
      const outcomes = await opened;
      if (outcomes.every((each) => each.status === 'rejected')) throw outcomes[0]?.reason;
    }
  } catch (error) {
    for (const { answer } of queue) answer.reject(error);
  }
}

/** Runs jobs until none is left or the reader has lost its snapshot, then closes the reader. */
async function drain(queue: Job[], reader: SnapshotReader, isLate: boolean): Promise<void> {
  for (let job; (job = queue.shift());) {
    if (!isWanted(job)) continue;
    const { statement, signal, answer } = job;
    job.isRunning = true;
    try {
      const result = decodeResult(await reader.run(statement, { signal }), statement);
      answer.resolve(isLate ? markLate(result) : result);
    } catch (error) {
      answer.reject(error);
      if (!(await reader.recover())) break;
    }
  }
  reader.close();
}

function isWanted({ signal }: Job): boolean {
  return !signal?.aborted;
}
