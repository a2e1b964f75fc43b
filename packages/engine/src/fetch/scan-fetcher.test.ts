import { expect, it } from 'vitest';
import { createEngine, memoryProvider } from '../index';
import { ScanFetcher } from './scan-fetcher';

const city = { kind: 'column', type: 'string', name: 'city' };
const inLyon = [{ kind: 'in', of: city, values: ['Lyon'] }];
const counting = (branch, where = []) => ({
  ...(branch && { branch }),
  table: 'sales',
  joins: [],
  where,
  groups: [],
  aggregates: [{ aggregation: 'count' }],
});

/** One sale in Lyon on `main`, and two on `draft`. */
async function setUp() {
  const branches = {
    main: memoryProvider({ sales: [{ city: 'Lyon' }] }),
    draft: memoryProvider({ sales: [{ city: 'Lyon' }, { city: 'Lyon' }] }),
  };
  const provider = {
    hasBranches: true,
    describe: branches.main.describe,
    scan: ({ branch = 'main', ...scan }) => branches[branch].scan(scan),
  };
  const source = await createEngine({ sources: { sales: { provider } } }).describe('sales');
  const fetcher = new ScanFetcher({}, {}, () => undefined);
  const held = (scan) => fetcher.loadable(source, scan, 'use').peek()?.columns;
  return { source, fetcher, held };
}

it('caches the same scan of two branches apart', async () => {
  const { source, fetcher, held } = await setUp();
  await fetcher.loadable(source, counting(), 'use').fetch();
  expect(held(counting('draft'))).toBeUndefined();
  await fetcher.loadable(source, counting('draft'), 'use').fetch();
  expect([held(counting()), held(counting('draft'))]).toEqual([[[1]], [[2]]]);
});

it('answers a branch only from a tile of that branch', async () => {
  const { source, fetcher, held } = await setUp();
  await fetcher.tiles.load({ ...source, branch: 'draft' }, counting('draft'), [city]);
  expect(held(counting(undefined, inLyon))).toBeUndefined();
  await fetcher.tiles.load(source, counting(), [city]);
  expect(held(counting('draft', inLyon))).toEqual([[2]]);
  expect(held(counting('main', inLyon))).toEqual([[1]]);
});
