// One load from PostgreSQL, in a process of its own so that the heap holds nothing else.
import { once } from 'node:events';
import { createDatastore, createSqlSource } from 'imkit/datastore';
import { time } from '../harness/timing';

/** What to load. Sampling the heap forces many garbage collections, so such a load is not timed. */
export interface LoadRequest {
  readonly url: string;
  readonly rows: number;
  readonly watchesHeap: boolean;
}

/** The load's milliseconds, and the bytes of live heap before it and at their highest. */
export interface LoadResult {
  readonly duration: number;
  readonly before: number;
  readonly peak: number;
}

const SAMPLE_INTERVAL_MS = 500;

function liveHeap(): number {
  globalThis.gc!();
  return process.memoryUsage().heapUsed;
}

const [{ url, rows, watchesHeap }] = (await once(process, 'message')) as [LoadRequest];
const datastore = await createDatastore({
  stores: {
    sales: {
      fields: { id: 'int', city: 'string', amount: 'decimal', soldAt: 'timestamp' },
      key: ['id'],
    },
  },
});
const source = createSqlSource({
  url,
  topics: { sales: { query: 'SELECT * FROM sales WHERE id <= $1', parameters: [rows] } },
});
await source.testConnection();

const before = liveHeap();
let [peak, written] = [before, 0];
function sample(): void {
  if (watchesHeap) peak = Math.max(peak, liveHeap());
  timer.refresh();
}
// The end of a chunk is when the most rows are held. The timer covers merges and the commit.
const timer = setInterval(sample, SAMPLE_INTERVAL_MS);
const duration = await time(() =>
  source.fetch(datastore, {
    onProgress({ published }) {
      if (published > written) sample();
      written = published;
    },
  }),
);
sample();
clearInterval(timer);

const last = await datastore.get('sales', { id: rows });
if ((await datastore.count('sales')) !== rows || last?.city !== `City ${rows % 1000}`) {
  throw new Error('The store does not hold the rows of the table.');
}
await datastore.close();
process.send!({ duration, before, peak } satisfies LoadResult, () => process.disconnect());
