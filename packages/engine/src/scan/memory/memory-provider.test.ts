import fc from 'fast-check';
import { expect, it } from 'vitest';
import { memoryProvider } from '../../index';
import { BLOCK_ROWS } from '../columns/row-block';

// Two blocks and a bit. `run` is sorted, so a filter on it keeps or drops whole blocks.
const rows = Array.from({ length: 2 * BLOCK_ROWS + 500 }, (_, i) => ({
  run: Math.floor(i / 20_000),
  tag: [null, 'a', 'b', 'c', 'd', 'e', 'f'][(i * i) % 7],
  // The pairs of these two are too many for a flat table.
  wide: (i * 7) % 2100,
  wider: (i * 11) % 4200,
  cents: i % 13 === 0 ? null : (i % 1999) - 700,
  big: i % 5 === 0 ? null : (i % 2 ? 1n : -1n) * 2n ** 60n + BigInt(i % 11),
})).map((row) => ({ ...row, price: row.cents === null ? null : row.cents / 100 }));
const provider = memoryProvider({ t: rows });

const column = (name, type = 'integer') => ({ kind: 'column', type, name });
const [run, wide, wider, cents, big] = ['run', 'wide', 'wider', 'cents', 'big'].map((name) =>
  column(name),
);
const tag = column('tag', 'string');
const price = { ...column('price', 'number'), scale: 2 };
const scanOf = (parts) => ({ table: 't', joins: [], where: [], groups: [], ...parts });

const oneOf = (of, ...values) => ({ kind: 'in', of, values });
const below = (of, value) => ({ kind: 'compare', of, comparison: '<', value });
const CONDITIONS = [
  [oneOf(run, 1, 3), (row) => row.run === 1 || row.run === 3],
  [below(run, 2), (row) => row.run < 2],
  [below(wide, 70), (row) => row.wide < 70],
  [{ kind: 'not', condition: oneOf(tag, 'a') }, (row) => row.tag !== 'a'],
  [
    { kind: 'or', conditions: [oneOf(tag, null), below(cents, 0)] },
    (row) => row.tag === null || row.cents < 0,
  ],
];

const valuesOf = (group, name) => group.map((row) => row[name]).filter((value) => value !== null);
const over = (name, reduce) => (group) => {
  const values = valuesOf(group, name);
  return values.length === 0 ? null : reduce(values);
};
const total = (values) => values.reduce((a, b) => a + b);
const middle = (values) => {
  values.sort((a, b) => a - b);
  return (values[(values.length - 1) >> 1] + values[values.length >> 1]) / 2;
};
const AGGREGATES = [
  [{ aggregation: 'count' }, (group) => group.length],
  [{ aggregation: 'count', of: tag }, (group) => valuesOf(group, 'tag').length],
  [{ aggregation: 'sum', of: price }, over('cents', (values) => total(values) / 100)],
  [{ aggregation: 'avg', of: cents }, over('cents', (values) => total(values) / values.length)],
  [{ aggregation: 'sum', of: big }, over('big', (values) => Number(total(values)))],
  [{ aggregation: 'min', of: cents }, over('cents', (all) => all.reduce((a, b) => Math.min(a, b)))],
  [{ aggregation: 'max', of: tag }, over('tag', (all) => all.reduce((a, b) => (a > b ? a : b)))],
  [{ aggregation: 'countDistinct', of: tag }, (group) => new Set(valuesOf(group, 'tag')).size],
  [{ aggregation: 'median', of: cents }, over('cents', middle)],
];

/** The rows of a scan, worked out one row at a time. */
function recount({ where, groups, aggregates }) {
  const found = new Map(groups.length === 0 ? [['', []]] : []);
  for (const row of rows.filter((each) => where.every(([, holds]) => holds(each)))) {
    const key = groups.map(({ name }) => row[name]).join();
    if (!found.has(key)) found.set(key, []);
    found.get(key).push(row);
  }
  return Array.from(found.values(), (group) => [
    ...groups.map(({ name }) => group[0][name]),
    ...aggregates.map(([[, reduce], only]) => reduce(only ? group.filter(only[1]) : group)),
  ]);
}

const asText = (list) => list.map((row) => JSON.stringify(row)).sort();

it('gives what a recount gives for scans of several blocks that run side by side', async () => {
  const condition = fc.constantFrom(...CONDITIONS);
  const aggregate = fc.tuple(fc.constantFrom(...AGGREGATES), fc.option(condition, { freq: 2 }));
  const parts = fc.record({
    groups: fc.constantFrom([], [tag], [run, tag], [wide, wider], [wider, tag, run]),
    aggregates: fc.array(aggregate, { minLength: 3, maxLength: 6 }),
  });
  const property = fc.asyncProperty(
    fc.subarray(CONDITIONS, { maxLength: 2 }),
    fc.tuple(parts, parts),
    async (where, both) => {
      const scans = both.map(({ groups, aggregates }) =>
        scanOf({
          where: where.map(([each]) => each),
          groups,
          aggregates: aggregates.map(([[each], only]) => ({ ...each, where: only?.[0] })),
        }),
      );
      const results = await Promise.all(scans.map((scan) => provider.scan(scan)));
      results.forEach(({ rowCount, columns }, i) => {
        const given = Array.from({ length: rowCount }, (_, at) => columns.map((each) => each[at]));
        expect(asText(given)).toEqual(asText(recount({ where, ...both[i] })));
      });
    },
  );
  await fc.assert(property, { seed: 20010101, numRuns: 20 });
});

it('gives one row of totals, and no groups, when no row is selected', async () => {
  const none = { where: [oneOf(tag)], aggregates: AGGREGATES.map(([aggregate]) => aggregate) };
  const { columns } = await provider.scan(scanOf(none));
  expect(columns.flat()).toEqual([0, 0, null, null, null, null, null, 0, null]);
  expect((await provider.scan(scanOf({ ...none, groups: [run, tag] }))).rowCount).toBe(0);
});

it('lists the selected rows of every block in their order', async () => {
  const listing = { where: [oneOf(wide, 7)], groups: [cents], aggregates: [], raw: true };
  const { columns } = await provider.scan(scanOf(listing));
  expect(columns).toEqual([rows.filter((row) => row.wide === 7).map((row) => row.cents)]);
});
