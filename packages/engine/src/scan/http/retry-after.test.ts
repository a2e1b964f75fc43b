import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { count, createEngine, httpProvider } from '../../index';

const START = Date.parse('2030-01-01T00:00:00Z');
const SCHEMA = {
  columns: [{ name: 'a', type: 'string' }],
  batchLimits: { scans: 10, bytes: 100_000 },
};
const COUNTED = { rowCount: 1, columns: [[3]] };
const QUERY = { source: 't', measures: { n: count() } };

beforeEach(() => void vi.useFakeTimers({ now: START }));
afterEach(() => void vi.useRealTimers());

const lines = (...all) =>
  new Response(all.map((line) => `${JSON.stringify(line)}\n`).join(''), {
    headers: { 'content-type': 'application/x-ndjson' },
  });

/** An engine whose server gives one failure to the first request of a kind, whose times it lists. */
function failingOnce(failing, failure) {
  const times = [];
  async function fetch(_, { body }) {
    const { kind, scans } = JSON.parse(body);
    if (kind === failing && times.push(Date.now() - START) === 1) return failure;
    if (kind === 'changes') return new Promise(() => undefined);
    if (kind === 'batch')
      return lines({ batch: 'b' }, ...scans.map((_, index) => ({ index, result: COUNTED })));
    const result = kind === 'scan' ? COUNTED : { ...SCHEMA, isLive: failing === 'changes' };
    return Response.json({ version: 1, result });
  }
  const engine = createEngine({ sources: { t: { provider: httpProvider({ url: '/', fetch }) } } });
  const query = { ...QUERY, cache: failing === 'batch' ? 'bypass' : 'use' };
  return { engine, times, query };
}

async function timesOf(kind, failure) {
  const { engine, times, query } = failingOnce(kind, failure);
  const stop = engine.subscribe(() => undefined);
  const answer = engine.query(query);
  await vi.advanceTimersByTimeAsync(10_000);
  stop();
  expect((await answer).rows).toEqual([{ n: 3 }]);
  return times;
}

test.each(
  ['describe', 'scan', 'batch', 'changes'].flatMap((kind) => [
    [kind, 429, { 'retry-after': '3' }],
    [kind, 503, { 'retry-after': 'Tue, 01 Jan 2030 00:00:03 GMT' }],
    [
      kind,
      503,
      { 'retry-after': 'Tue Jan  1 05:00:03 2030', date: 'Tue, 01 Jan 2030 05:00:00 GMT' },
    ],
  ]),
)('%s waits after status %i with %j', async (kind, status, headers) => {
  expect(await timesOf(kind, new Response('', { status, headers }))).toEqual([0, 3000]);
});

test.each(['soon', '-5', '0', 'Mon, 01 Jan 2001 00:00:00 GMT'])(
  'Retry-After: %s leaves the usual delay',
  async (value) => {
    const failure = new Response('', { status: 429, headers: { 'retry-after': value } });
    expect(await timesOf('scan', failure)).toEqual([0, 100]);
  },
);

test('a scan that is refused within a batch waits as a lone one does', async () => {
  const failure = lines({ batch: 'b' }, { index: 0, error: { code: 'BUSY', message: 'Busy.' } });
  expect(await timesOf('batch', failure)).toEqual([0, 1000]);
});

test.each([408, 500, 520, 524, 529])("a proxy's %i is tried again", async (status) => {
  expect(await timesOf('batch', new Response('<html>', { status }))).toEqual([0, 100]);
});

test('a long wait fails the query, and nothing is sent until it has passed', async () => {
  const failure = new Response('', { status: 429, headers: { 'retry-after': '600' } });
  const { engine, times } = failingOnce('scan', failure);
  const refused = expect(engine.query(QUERY)).rejects.toThrow('Try again in 10 minutes');
  await vi.advanceTimersByTimeAsync(600_000);
  await refused;
  expect((await engine.query(QUERY)).rows).toEqual([{ n: 3 }]);
  expect(times).toEqual([0, 600_000]);
});
