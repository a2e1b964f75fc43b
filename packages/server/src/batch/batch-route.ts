import {
  BATCH_CONTENT_TYPE,
  WIRE_VERSION,
  type ScanResult,
  type WireAnswer,
  type WireBatch,
  type WireBatchHead,
  type WireResponse,
} from '@imkit/engine';
import type { Requester } from '../access/authenticate';
import { RequestError } from '../http/request-error';
import { jsonResponse, redact } from '../http/responses';
import { isLarge, jsonPieces } from '../http/result-json';
import { streamResponse } from '../http/stream-response';
import type { Limits } from '../limits/limits';
import type { ScanService, Sender } from './scan-service';

/** Ready answers are sent together, until their text reaches this length. */
const CHUNK_LENGTH = 64 * 1024;

/** Answers scans and batches, and lets the sender of one cancel some of its scans. */
export class BatchRoute {
  readonly #open = new Map<string, { tag: string | undefined; scans: AbortController[] }>();
  readonly #service: ScanService;
  readonly #onError: (error: unknown, request: Request) => void;
  readonly #limits: Limits;

  constructor(
    service: ScanService,
    limits: Limits,
    onError: (error: unknown, request: Request) => void,
  ) {
    this.#service = service;
    this.#limits = limits;
    this.#onError = onError;
  }

  /** Answers a scan that came alone, and then releases the sender's lease. */
  async respondToScan(scan: unknown, sender: Sender, user: string | undefined): Promise<Response> {
    const { request, lease } = sender;
    const result = await this.#service.answerBatch([{ scan, signal: request.signal }], sender)[0]!;
    const envelope = { version: WIRE_VERSION, user };
    if (!isLarge(result)) {
      lease.release();
      return jsonResponse({ ...envelope, result } satisfies WireResponse);
    }
    return streamResponse(request, jsonPieces(envelope, result), {
      contentType: 'application/json',
      maxIdleMs: this.#limits.maxQueryMs,
      onEnd: lease.release,
    });
  }

  /** Streams each scan's outcome when it is ready. `user` is the tag to report to the client. */
  respond(
    { scans, maxAge }: WireBatch<unknown>,
    sender: Sender,
    user: string | undefined,
  ): Response {
    const { request, requester, lease } = sender;
    request.signal.throwIfAborted();
    const id = crypto.randomUUID();
    const controllers = scans.map(() => new AbortController());
    const abortAll = (): void => controllers.forEach((each) => each.abort());
    const requests = scans.map((scan, i) => ({ scan, signal: controllers[i]!.signal }));
    const results = this.#service.answerBatch(requests, sender, maxAge);
    this.#open.set(id, { tag: requester.tag, scans: controllers });
    request.signal.addEventListener('abort', abortAll);
    void Promise.allSettled(results).then(() => {
      this.#open.delete(id);
      request.signal.removeEventListener('abort', abortAll);
    });

    const answers = results.map((result, index) =>
      this.#toAnswer(result, index, request, controllers[index]!.signal),
    );
    const head: WireBatchHead = { version: WIRE_VERSION, user, batch: id };
    return streamResponse(request, linesOf(head, answers), {
      contentType: BATCH_CONTENT_TYPE,
      maxIdleMs: this.#limits.maxQueryMs,
      onEnd: () => {
        if (this.#open.has(id)) abortAll();
        lease.release();
      },
    });
  }

  /** Does nothing if the batch has ended, runs on another server, or is another user's. */
  cancel(id: string, scans: readonly number[], { tag }: Requester): void {
    const batch = this.#open.get(id);
    if (batch && batch.tag === tag) for (const index of scans) batch.scans[index]?.abort();
  }

  async #toAnswer(
    result: Promise<ScanResult>,
    index: number,
    request: Request,
    signal: AbortSignal,
  ): Promise<WireAnswer> {
    try {
      return { index, result: await result };
    } catch (error) {
      if (!signal.aborted && !(error instanceof RequestError)) this.#onError(error, request);
      const { code, message } = redact(error);
      return { index, error: { code, message } };
    }
  }
}

/** The head, then the answers in the order in which they settle. Each is serialized on demand. */
async function* linesOf(
  head: WireBatchHead,
  answers: readonly Promise<WireAnswer>[],
): AsyncGenerator<string, void> {
  const ready: (WireBatchHead | WireAnswer)[] = [head];
  let wake = (): void => undefined;
  let left = answers.length + 1;
  const add = (answer: WireAnswer): void => {
    ready.push(answer);
    wake();
  };
  for (const [index, answer] of answers.entries()) {
    // An answer rejects only if `onError` throws.
    answer.then(add, (error: unknown) => {
      const { code, message } = redact(error);
      add({ index, error: { code, message } });
    });
  }
  while (left > 0) {
    if (ready.length === 0) await new Promise<void>((resolve) => (wake = resolve));
    let text = '';
    for (; ready.length > 0 && text.length < CHUNK_LENGTH; left--) {
      const line = ready.shift()!;
      if ('result' in line && isLarge(line.result)) {
        if (text) yield text;
        yield* jsonPieces({ index: line.index }, line.result);
        text = '\n';
      } else text += `${JSON.stringify(line)}\n`;
    }
    yield text;
  }
}
