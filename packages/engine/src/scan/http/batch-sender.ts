import { deferred } from '../async/deferred';
import { untilAborted } from '../async/until-aborted';
import type { ScanRequest } from '../provider';
import type { ScanResult } from '../scan';
import type { Connection } from './connection';
import { OpenBatch, type PendingScan } from './open-batch';
import { readLines } from './read-response';
import { splitBatch } from './split-batch';
import { BATCH_CONTENT_TYPE, type BatchLimits, type WireAnswer, type WireBatchHead } from './wire';

/** How long scans go singly after a server has refused a batch, as one of an older release does. */
const REFUSAL_MS = 60_000;

/** A line of a batch has no headers. This is the `Retry-After` of a lone scan that is `BUSY`. */
const BUSY_MS = 1000;

/** Sends scans in batches if the server takes those, and otherwise one by one. */
export class BatchSender {
  readonly #connection: Connection;
  #limits: BatchLimits | undefined;
  #refusedAt = -Infinity;
  #invalidatedAt: number | undefined;

  constructor(connection: Connection) {
    this.#connection = connection;
  }

  get takesBatches(): boolean {
    return this.#limits !== undefined && performance.now() - this.#refusedAt > REFUSAL_MS;
  }

  /** Records what the server announced in a description. */
  setLimits(limits: BatchLimits | undefined): void {
    this.#limits = limits;
    this.#refusedAt = -Infinity;
  }

  /** From now on, refuses answers that the server began to read before this call. */
  invalidate(): void {
    this.#invalidatedAt = performance.now();
  }

  /** Sends the scans once `ready` resolves. */
  send(requests: readonly ScanRequest[], ready?: Promise<void>): Promise<ScanResult>[] {
    const scans = requests.map((request) => ({ ...request, answer: deferred<ScanResult>() }));
    const start = async (): Promise<void> => {
      if (ready) await ready;
      const wanted = scans.filter(({ signal }) => !signal?.aborted);
      if (!this.#limits || !this.takesBatches) return this.#sendSingly(wanted);
      for (const batch of splitBatch(wanted, this.#limits)) void this.#sendBatch(batch);
    };
    start().catch((error: unknown) => rejectAll(scans, error));
    return scans.map(({ answer, signal }) => untilAborted(answer.promise, signal));
  }

  #sendSingly(scans: readonly PendingScan[]): void {
    for (const { scan, signal, answer } of scans) {
      answer.resolve(this.#connection.post({ kind: 'scan', scan }, signal));
    }
  }

  async #sendBatch(scans: readonly PendingScan[]): Promise<void> {
    const maxAge = this.#maxAge(scans);
    // A lone scan's failure then shows in the status, where logs and monitors look for it.
    if (scans.length === 1 && maxAge === undefined) return this.#sendSingly(scans);
    const batch = new OpenBatch(scans);
    let status: number | undefined;
    try {
      const { response, recordUser } = await this.#connection.open(
        { kind: 'batch', scans: scans.map(({ scan }) => scan), maxAge },
        batch.signal,
      );
      ({ status } = response);
      if (response.headers.get('content-type')?.startsWith(BATCH_CONTENT_TYPE)) {
        await this.#readAnswers(response, batch, recordUser);
      } else {
        // Any other response is an error, which this throws.
        await this.#connection.read({ response, recordUser });
      }
      if (batch.wanted.length > 0) throw this.#connection.unreachable();
    } catch (error) {
      if (status === 400 || status === 413) this.#recover(batch.wanted, status);
      else rejectAll(batch.wanted, error);
    } finally {
      batch.close();
    }
  }

  /** A batch as a whole was refused: by an older server, or by a proxy with a lower body limit. */
  #recover(scans: readonly PendingScan[], status: number): void {
    if (status === 400) this.#refusedAt = performance.now();
    if (status === 400 || scans.length === 1) return this.#sendSingly(scans);
    if (scans.length === 0) return;
    const half = Math.ceil(scans.length / 2);
    void this.#sendBatch(scans.slice(0, half));
    void this.#sendBatch(scans.slice(half));
  }

  async #readAnswers(
    response: Response,
    batch: OpenBatch,
    recordUser: (user: string | undefined) => void,
  ): Promise<void> {
    try {
      for await (const text of readLines(response)) {
        const line = JSON.parse(text) as WireBatchHead | WireAnswer;
        if ('index' in line) {
          if ('error' in line && line.error.code === 'BUSY')
            this.#connection.retryAfter.delay(BUSY_MS);
          batch.settle(line);
          continue;
        }
        recordUser(line.user);
        batch.cancelWith((scans) => {
          // If this fails, the scans only run on to their end.
          this.#connection
            .post({ kind: 'cancel', batch: line.batch, scans })
            .catch(() => undefined);
        });
      }
    } catch (cause) {
      throw this.#connection.unreachable(cause);
    }
  }

  #maxAge(scans: readonly ScanRequest[]): number | undefined {
    if (scans.some(({ bypassesCache }) => bypassesCache)) return 0;
    return this.#invalidatedAt && Math.floor(performance.now() - this.#invalidatedAt);
  }
}

function rejectAll(scans: readonly PendingScan[], error: unknown): void {
  for (const { answer } of scans) answer.reject(error);
}
