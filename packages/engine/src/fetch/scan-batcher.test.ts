import { describe, expect, it } from 'vitest';
import { batchingProvider } from '../../test/batching-provider';
import { settle } from '../../test/spy-provider';
import { createEngine, filter, ImkitError, median, sum, timeOffset } from '../index';

const salesOf = (scale) => [
  { city: 'Lyon', day: '2024-01-10', amount: 1 * scale },
  { city: 'Lyon', day: '2024-02-10', amount: 2 * scale },
  { city: 'Nice', day: '2024-03-10', amount: 4 * scale },
  { city: 'Metz', day: '2024-03-20', amount: 8 * scale },
];
const total = { source: 'sales', measures: { n: sum('amount') } };
const inCity = (city) => ({ ...total, filters: [filter('city').in(city)] });
const values = ({ rows }) => rows.map(({ n }) => n);

function setUp(extra = {}) {
  const provider = Object.assign(batchingProvider({ sales: salesOf(1) }), extra);
  return { provider, engine: createEngine({ sources: { sales: { provider } } }) };
}

describe('the scans of one change', () => {
  it('go in one batch, bypassed ones too, and abort one by one', async () => {
    const { engine, provider } = setUp({ hold: true });
    const controller = new AbortController();
    const answers = Promise.all([
      engine.query(inCity('Lyon'), { signal: controller.signal }).catch(({ name }) => name),
      engine.query(inCity('Nice')).then(values),
      engine.query({ ...total, cache: 'bypass' }).then(values),
    ]);
    await settle();
    controller.abort();
    await settle();
    const [{ requests, release }] = provider.batches;
    expect(requests.filter(({ signal }) => signal.aborted)).toHaveLength(1);
    release();
    expect([await answers, provider.sizes()]).toEqual([['AbortError', [4], [15]], [3]]);
  });

  it('are retried in one batch', async () => {
    const { engine, provider } = setUp({ failures: [new ImkitError('BUSY', 'busy')] });
    const results = await Promise.all(['Lyon', 'Nice'].map((city) => engine.query(inCity(city))));
    expect(results.flatMap(values)).toEqual([3, 4]);
    expect(provider.sizes()).toEqual([2, 2]);
  });
});

it('derives a total from a cached finer scan, unless a limit cut that', async () => {
  const { engine } = setUp();
  await engine.query({ ...total, groupBy: 'city', limit: 1 });
  expect(engine.peek(total)).toBeUndefined();
  await engine.query({ ...total, groupBy: 'city' });
  expect(values(engine.peek(total))).toEqual([15]);
});

describe('a query on a live source', () => {
  const live = { subscribe: () => () => undefined };

  it('does not mix a cached scan with a fresh one before a commit is announced', async () => {
    const { engine, provider } = setUp(live);
    engine.subscribe(() => undefined);
    const middle = { source: 'sales', measures: { n: median('amount') } };
    await engine.query(middle);
    provider.tables = { sales: salesOf(10) };
    const result = await engine.query({ ...middle, groupBy: 'city', rollup: true });
    expect(values(result).sort((a, b) => a - b)).toEqual([15, 30, 40, 80]);
  });

  it('reads all its rounds at one moment, though every request meets a commit', async () => {
    const { engine, provider } = setUp(live);
    provider.afterBatch = () =>
      (provider.tables = { sales: salesOf(10 ** provider.batches.length) });
    const groupBy = { field: 'city', top: 1, other: true };
    const result = await engine.query({ ...total, groupBy });
    expect([values(result), provider.batches.length]).toEqual([[80, 70], 2]);
  });
});

it('answers an offset in weeks from the tiles for a brush on months', async () => {
  const { engine, provider } = setUp();
  const measures = { n: timeOffset(sum('amount'), { using: 'day', offset: '-4 weeks' }) };
  const query = { source: 'sales', measures, filters: [filter('day').lt('2024-07-01')] };
  await engine.prepare(query, { field: 'day', granularity: 'MONTH' });
  const march = filter('day').ge('2024-03-01').lt('2024-04-01');
  expect(values(engine.peek({ ...query, filters: [...query.filters, march] }))).toEqual([2]);
  expect(provider.batches).toHaveLength(1);
});
