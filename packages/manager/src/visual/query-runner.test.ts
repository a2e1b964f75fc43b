import { createEngine, filter } from '@imkit/engine';
import { afterEach, expect, test, vi } from 'vitest';
import { batchingProvider } from '../../../engine/test/batching-provider';
import { amountBy, SALES } from '../../test/dashboard';
import { QueryRunner } from './query-runner';

afterEach(() => vi.useRealTimers());

test('the late answer to a query that tiles have overtaken is not followed up', async () => {
  const provider = batchingProvider({ sales: SALES });
  const engine = createEngine({ sources: { sales: { provider } } });
  await engine.describe('sales');
  vi.useFakeTimers();
  provider.hold = true;
  const prepared = engine.prepare(amountBy('city'), 'country');
  const [onOutcome, followUp] = [vi.fn(), vi.fn()];
  const runner = new QueryRunner(engine, { isDrag: true }, onOutcome, followUp);
  runner.load(amountBy('city', { filters: [filter('country').in('FR')] }), true);
  await vi.advanceTimersByTimeAsync(5000);
  const [tiles, direct] = provider.batches;
  tiles.release();
  await prepared;
  await vi.advanceTimersByTimeAsync(0);
  expect([onOutcome.mock.calls.length, followUp.mock.calls.length]).toEqual([1, 1]);
  direct.release();
  await vi.advanceTimersByTimeAsync(0);
  expect([onOutcome.mock.calls.length, followUp.mock.calls.length]).toEqual([1, 1]);
});
