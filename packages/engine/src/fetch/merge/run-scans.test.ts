import { describe, expect, it } from 'vitest';
import { createEngine } from '../../engine';
import { ImkitError } from '../../language/error';
import { count } from '../../language/measure/aggregates';
import type { ColumnExpression, Condition, Expression } from '../../scan/expression';
import { memoryProvider } from '../../scan/memory/memory-provider';
import type { Provider, ScanRequest } from '../../scan/provider';
import type { Aggregate, Join, Scan, ScanResult } from '../../scan/scan';
import { runScans, type RunScansOptions } from './run-scans';

const sales = [
  { shop: 'a', day: '2024-01-05', amount: 1 },
  { shop: 'a', day: '2024-02-05', amount: 2 },
  { shop: 'b', day: '2024-02-06', amount: 4 },
  { shop: 'c', day: '2024-02-06', amount: 8 },
];
const shops = [
  { id: 'a', city: 'Lyon', floors: 1 },
  { id: 'b', city: 'Lyon', floors: 3 },
  { id: 'z', city: 'Oslo', floors: 5 },
];

const text = (name: string, join?: string): ColumnExpression => ({
  kind: 'column',
  type: 'string',
  name,
  join,
});
const integer = (name: string, join?: string): ColumnExpression => ({
  ...text(name, join),
  type: 'integer',
});
const [shop, amount, city] = [text('shop'), integer('amount'), text('city', 'shops')];
const joins: Join[] = [
  { as: 'shops', table: 'shops', on: [{ left: shop, right: text('id', 'shops') }] },
];
const COUNT: Aggregate = { aggregation: 'count' };
const sum = (of: Expression): Aggregate => ({ aggregation: 'sum', of });
const isIn = (of: Expression, ...values: (string | number)[]): Condition => ({
  kind: 'in',
  of,
  values,
});
const scanOf = (parts: Partial<Scan>): Scan => ({
  table: 'sales',
  joins: [],
  where: [],
  groups: [shop],
  aggregates: [COUNT],
  ...parts,
});
const rowsOf = ({ columns }: ScanResult) =>
  columns[0]!.map((_, row) => columns.map((column) => column[row])).sort();

/** A database that records its scans. Its tables can be replaced. */
function database(
  storage: Provider['storage'],
  tables: Record<string, object[]> = { sales, shops },
) {
  const sent: ScanRequest[] = [];
  const provider: Provider = {
    storage,
    describe: (table) => memoryProvider(tables).describe(table),
    scan(scan, options) {
      sent.push({ scan, ...options });
      return memoryProvider(tables).scan(scan, options);
    },
  };
  const start = (scans: Scan[], options?: RunScansOptions) => {
    sent.length = 0;
    return runScans(
      provider,
      scans.map((scan) => ({ scan })),
      options,
    );
  };
  const run = async (scans: Scan[], options?: RunScansOptions) =>
    (await Promise.all(start(scans, options))).map(rowsOf);
  return { provider, tables, sent, start, run };
}

const pair = [scanOf({}), scanOf({ aggregates: [sum(amount)] })];

describe('filters', () => {
  const all = [
    ['a', 2],
    ['b', 1],
    ['c', 1],
  ];

  it('leaves out the cells that have no rows under a scan’s own filter', async () => {
    const { run, sent } = database('columnar');
    const scans = [scanOf({}), scanOf({ where: [{ kind: 'not', condition: isIn(amount, 1, 8) }] })];
    expect(await run(scans)).toEqual([
      all,
      [
        ['a', 1],
        ['b', 1],
      ],
    ]);
    expect(sent).toHaveLength(1);
  });

  it('keeps a selective scan apart on a database with indexes', async () => {
    const selective = [scanOf({}), scanOf({ where: [isIn(shop, 'b')] })];
    const [indexed, columnar] = [database(undefined), database('columnar')];
    for (const { run } of [indexed, columnar])
      expect(await run(selective)).toEqual([all, [['b', 1]]]);
    expect(indexed.sent.map(({ scan }) => scan)).toEqual(selective);
    expect(columnar.sent).toHaveLength(1);
  });
});

describe('look-ups', () => {
  const byCity = [
    scanOf({ joins, groups: [city], aggregates: [sum(amount)] }),
    scanOf({ joins, groups: [city], aggregates: [sum(integer('floors', 'shops'))] }),
    scanOf({ joins, groups: [], where: [isIn(city, 'Lyon')] }),
    scanOf({}),
  ];

  it('aggregates by the key, and joins in memory', async () => {
    const { run, sent } = database('columnar');
    const [amounts, floors, inLyon] = await run(byCity);
    expect(amounts).toEqual([
      [null, 8],
      ['Lyon', 7],
    ]);
    expect(floors).toEqual([
      [null, null],
      ['Lyon', 5],
    ]);
    expect(inLyon).toEqual([[3]]);
    const ofSales = sent.filter(({ scan }) => scan.table === 'sales');
    expect(ofSales.map(({ scan }) => [scan.joins, scan.groups])).toEqual([[[], [shop]]]);
  });

  /** Runs the scans on a database that gains a shop once its shops have been read for planning. */
  async function runWhileAdding(added: object) {
    const { provider, tables, sent } = database('columnar');
    const changing: Provider = {
      ...provider,
      scan: (scan) => provider.scan(scan).finally(() => (tables.shops = [...shops, added])),
    };
    const results = await Promise.all(
      runScans(
        changing,
        byCity.map((scan) => ({ scan })),
      ),
    );
    return { rows: results.map(rowsOf), sent: sent.map(({ scan }) => scan) };
  }

  it('answers from the table as it is in the batch, and not as it was in planning', async () => {
    const { rows } = await runWhileAdding({ id: 'c', city: 'Lyon', floors: 1 });
    expect(rows.slice(0, 3)).toEqual([[['Lyon', 15]], [['Lyon', 6]], [[4]]]);
  });

  it('leaves the join to the provider if a key repeats', async () => {
    const { sent } = await runWhileAdding(shops[0]!);
    expect(sent).toEqual(expect.arrayContaining(byCity.slice(0, 3)));
  });
});

describe('bounds', () => {
  const crossed = [scanOf({}), scanOf({ groups: [amount] })];

  it('learns sizes from results, and in each scope apart', async () => {
    const { run, sent } = database('columnar');
    const counts = [];
    for (const scope of ['ann', 'ann', 'bob']) {
      await run(crossed, { scope });
      counts.push(sent.length);
    }
    expect(counts).toEqual([2, 1, 2]);
  });

  it('falls back to separate scans past the cap, and does not try again', async () => {
    const { run, sent, tables } = database('columnar');
    await run(crossed);
    tables.sales = Array.from({ length: 150 * 150 }, (_, i) => ({
      shop: `s${i % 150}`,
      amount: Math.floor(i / 150),
    }));
    const [byShop, byAmount] = await run(crossed);
    expect([...byShop!, ...byAmount!].map(([, rows]) => rows)).toEqual(Array(300).fill(150));
    expect(sent.map(({ scan }) => scan.groups.length)).toEqual([2, 1, 1]);
    await run(crossed);
    expect(sent).toHaveLength(2);
  });

  it('asks the provider for a total whose parts were rounded', async () => {
    const big = [
      { shop: 'a', amount: 2n ** 60n + 1n },
      { shop: 'b', amount: -(2n ** 60n) },
    ];
    const { run } = database('columnar', { sales: big });
    const [, total] = await run([pair[1]!, { ...pair[1]!, groups: [] }]);
    expect(total).toEqual([[1]]);
  });
});

describe('failures', () => {
  it('fails only the scan that is at fault', async () => {
    const { start } = database('columnar');
    const [good, bad] = await Promise.allSettled(
      start([scanOf({}), scanOf({ aggregates: [sum(integer('day'))] })]),
    );
    expect(good).toMatchObject({ value: { rowCount: 3 } });
    expect(bad).toMatchObject({ reason: { code: 'INVALID_VALUE' } });
  });

  it.each(['TIMEOUT', 'UNREACHABLE'] as const)(
    'does not repeat a pass that failed with %s',
    async (code) => {
      let calls = 0;
      const send = (requests: readonly ScanRequest[]) =>
        requests.map(() => Promise.reject(new ImkitError(code, `Call ${++calls}`)));
      const outcomes = await Promise.allSettled(database('columnar').start(pair, { send }));
      expect(outcomes).toMatchObject([{ reason: { code } }, { reason: { code } }]);
      expect(calls).toBe(1);
    },
  );

  it.each([1, 2])('aborts a pass only with all of its requests: %i of 2', async (aborted) => {
    const { provider, sent } = database('columnar');
    const controllers = pair.map(() => new AbortController());
    const results = runScans(
      provider,
      pair.map((scan, i) => ({ scan, signal: controllers[i]!.signal })),
    );
    for (const controller of controllers.slice(0, aborted)) controller.abort();
    expect(sent.map(({ signal }) => signal?.aborted)).toEqual([aborted === 2]);
    const outcomes = await Promise.allSettled(results);
    expect(outcomes.map(({ status }) => status)).toEqual([
      'rejected',
      aborted === 2 ? 'rejected' : 'fulfilled',
    ]);
  });
});

it('tells a provider that a merged scan bypasses the cache', async () => {
  const { provider } = database('columnar');
  const sent: ScanRequest[] = [];
  const scanBatch = (requests: readonly ScanRequest[]) =>
    requests.map((request) => (sent.push(request), provider.scan(request.scan)));
  const requests = pair.map((scan, i) => ({ scan, bypassesCache: i === 1 }));
  await Promise.all(runScans({ ...provider, scanBatch }, requests));
  expect(sent).toMatchObject([{ bypassesCache: true }]);
});

it('explains which scans of several queries were merged', async () => {
  const engine = createEngine({ sources: { sales } });
  const explanations = await engine.explain(
    (['DAY', 'MONTH'] as const).map((granularity) => ({
      source: 'sales',
      groupBy: { field: 'day', granularity },
      measures: { orders: count() },
    })),
  );
  const [days, months] = explanations.map(({ scans }) => scans[0]!);
  expect(explanations[1]!.result.rows.map((row) => row.orders)).toEqual([1, 3]);
  expect(months!.mergedInto).toBe(days!.mergedInto);
  expect(months!.mergedInto!.scan.groups).toEqual(days!.scan.groups);
});
