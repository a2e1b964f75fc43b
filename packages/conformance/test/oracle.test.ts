import { outputOf, type Aggregation, type Join, type Scan } from '@imkit/engine';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { table } from '../src';
import { withStableOrder, columnRef, scanWith } from '../src/scan-builders';
import { PROVIDERS } from './providers';
import { loadDuckDB } from './providers/duckdb';
import { nearly, scanAll, seeded } from './random/run';

const small = fc.option(fc.nat(4));
const cents = fc.option(fc.integer({ min: -5000, max: 5000 }).map((units) => units / 100));
const rows = (maxLength: number) =>
  fc
    .array(fc.tuple(small, small, cents), { maxLength, size: 'max' })
    .map((cells) => table({ k: 'integer', n: 'integer', x: 'decimal' }, ...cells));

const [k, n] = [columnRef('k', 'integer'), columnRef('n', 'integer')];
const x = { ...columnRef('x', 'number'), scale: 2 };
const [uk, un] = [columnRef('k', 'integer', 'u'), columnRef('n', 'integer', 'u')];
const COUNT = { aggregation: 'count' } as const;

const spread = (aggregation: Aggregation, fraction?: number): Scan =>
  scanWith({ groups: [k], aggregates: [{ aggregation, of: x, fraction }] });
const joined = (join: Omit<Join, 'as' | 'table'>, table: Join['table'] = 'u'): Scan =>
  scanWith({
    joins: [{ ...join, as: 'u', table }],
    groups: [k, un],
    aggregates: [COUNT, { aggregation: 'sum', of: x }],
  });
const from = (join: string): string =>
  `SELECT t.k, u.n, count(*), sum(t.x) FROM t ${join} GROUP BY ALL`;

const sums = scanWith({ groups: [k, n], aggregates: [{ aggregation: 'sum', of: x }] });
const best = withStableOrder({
  ...sums,
  orderBy: [{ column: 2, desc: true }],
  limit: 3,
  offset: 1,
});
const counts = scanWith({ table: 'u', groups: [k], aggregates: [COUNT] });
const over = (scan: Scan, aggregation: Aggregation): Scan =>
  scanWith({
    table: { kind: 'scan', scan },
    groups: [outputOf(scan, 0)],
    aggregates: [{ aggregation, of: outputOf(scan, 2) }],
  });

/** Each scan, paired with equivalent SQL that does not come from the compiler. */
const PAIRS: [Scan, string][] = [
  [
    spread('percentile', 0.3),
    'SELECT k, percentile_cont(0.3) WITHIN GROUP (ORDER BY x::DOUBLE) FROM t GROUP BY k',
  ],
  [spread('variance'), 'SELECT k, var_samp(x) FROM t GROUP BY k'],
  [spread('variancePopulation'), 'SELECT k, var_pop(x) FROM t GROUP BY k'],
  [spread('stddev'), 'SELECT k, stddev_samp(x) FROM t GROUP BY k'],
  [spread('stddevPopulation'), 'SELECT k, stddev_pop(x) FROM t GROUP BY k'],
  [joined({ type: 'inner', on: [{ left: k, right: uk }] }), from('JOIN u USING (k)')],
  [joined({ type: 'inner', on: [] }), from('CROSS JOIN u')],
  [
    joined({ type: 'left', on: [{ left: k, right: uk, nullsMatch: true }] }),
    from('LEFT JOIN u ON t.k = u.k OR (t.k IS NULL AND u.k IS NULL)'),
  ],
  [
    joined({
      type: 'left',
      on: [
        { left: k, right: uk, comparison: '<>' },
        { left: n, right: un, comparison: '<' },
      ],
      where: [{ kind: 'in', of: uk, values: [1, 2] }],
    }),
    from('LEFT JOIN (FROM u WHERE k IN (1, 2)) u ON t.k != u.k AND u.n > t.n'),
  ],
  [
    joined(
      { on: [{ left: n, right: uk }] },
      {
        kind: 'values',
        columns: [
          { name: 'k', type: 'integer', values: [0, 1, null] },
          { name: 'n', type: 'integer', values: [7, null, 9] },
        ],
      },
    ),
    'SELECT k, if(n = 0, 7, NULL), count(*), sum(x) FROM t GROUP BY ALL',
  ],
  [
    scanWith({
      joins: [
        {
          as: 'c',
          table: { kind: 'scan', scan: counts },
          on: [{ left: k, right: columnRef('0', 'integer', 'c') }],
        },
      ],
      groups: [n, columnRef('1', 'integer', 'c')],
      raw: true,
    }),
    'SELECT n, (SELECT nullif(count(*), 0) FROM u WHERE u.k = t.k) FROM t',
  ],
  [over(sums, 'avg'), 'SELECT k, avg(s) FROM (SELECT k, sum(x) s FROM t GROUP BY k, n) GROUP BY k'],
  [
    over(best, 'sum'),
    `SELECT k, sum(s) FROM (
       SELECT k, sum(x) s FROM t GROUP BY k, n
       QUALIFY row_number() OVER (ORDER BY sum(x) DESC, k, n) BETWEEN 2 AND 4
     ) GROUP BY k`,
  ],
];

it('gives from every provider what independent SQL gives, on random tables', async () => {
  const scans = PAIRS.map(([scan]) => withStableOrder(scan));
  await fc.assert(
    fc.asyncProperty(fc.record({ t: rows(30), u: rows(8) }), async (tables) => {
      const { instance, connection } = await loadDuckDB(tables);
      const expected = [];
      for (const [, sql] of PAIRS) {
        const reader = await connection.runAndReadAll(
          `SELECT COLUMNS(*)::DOUBLE FROM (${sql}) ORDER BY ALL`,
        );
        expected.push(reader.getRows().map((row) => row.map(nearly)));
      }
      connection.closeSync();
      instance.closeSync();
      for (const [name, hold] of Object.entries(PROVIDERS)) {
        expect(await scanAll(hold, tables, scans), name).toEqual(expected);
      }
    }),
    seeded(8),
  );
}, 180_000);
