// Run in a process of its own, with a small heap. One user sends costly scans while another counts
// rows. It prints a `Siege` for each provider as JSON. Its arguments are the seed and `maxQueryMs`.
import { createDatastore } from '@imkit/datastore';
import { createEngine, memoryProvider, type Provider, type Scan } from '@imkit/engine';
import { createHandler } from '../../src';
import { costlyScans, ROWS, SMALL_SCAN } from './requests';

/** What happened on one provider. */
export interface Siege {
  /** The kind of each costly scan, with `ok` or the code of its error. */
  readonly costly: readonly (readonly [string, string])[];
  /** The response bodies of the other user's scans, which ran while the costly ones did. */
  readonly answers: readonly string[];
  readonly aloneMs: readonly number[];
  readonly besideMs: readonly number[];
  readonly errors: readonly string[];
}

const [seed = 1, maxQueryMs = 2000] = process.argv.slice(2).map(Number);
const SENDERS = 4;

async function besiege(provider: Provider): Promise<Siege> {
  const errors: string[] = [];
  const options = {
    engine: createEngine({ sources: { t: { provider } } }),
    authenticate: (request: Request) => request.headers.get('authorization'),
    onError: (error: unknown) => void errors.push(String(error)),
    shareScans: 'none',
    maxQueryMs,
  } as const;
  const handler = createHandler(options);
  const post = (authorization: string, scan: Scan): Promise<Response> => {
    const body = JSON.stringify({ version: 1, kind: 'scan', scan });
    return handler(
      new Request('http://127.0.0.1/', { method: 'POST', headers: { authorization }, body }),
    );
  };
  const answers: string[] = [];
  async function count(): Promise<number> {
    await new Promise((resolve) => setTimeout(resolve, 10));
    const start = performance.now();
    const body = (await (await post('other', SMALL_SCAN)).json()) as { result?: unknown };
    answers.push(JSON.stringify(body.result ?? body));
    return performance.now() - start;
  }
  const aloneMs = [];
  for (let i = 0; i < 10; i++) aloneMs.push(await count());
  answers.length = 0;

  const queue = costlyScans(seed, 3);
  const costly: [string, string][] = [];
  async function send(): Promise<void> {
    for (let next; (next = queue.shift());) {
      const response = await post('greedy', next.scan);
      if (response.ok) await response.body!.pipeTo(new WritableStream());
      const failure = response.ok
        ? undefined
        : ((await response.json()) as { error: { code: string } });
      costly.push([next.kind, failure?.error.code ?? 'ok']);
    }
  }
  let isOver = false;
  const sent = Promise.all(Array.from({ length: SENDERS }, send)).finally(() => (isOver = true));
  const besideMs = [];
  while (!isOver) besideMs.push(await count());
  await sent;
  await handler.close();
  return { costly, answers, aloneMs, besideMs, errors };
}

const store = await createDatastore({ stores: { t: { fields: { id: 'int', note: 'string' } } } });
await store.transaction((tx) => tx.add('t', ROWS));
const sieges = {
  memory: await besiege(memoryProvider({ t: ROWS })),
  datastore: await besiege(store),
};
// A statement that could not be stopped would keep this from resolving.
await store.close();
console.log(JSON.stringify(sieges));
