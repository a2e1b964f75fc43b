import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  append,
  avg,
  count,
  countDistinct,
  createEngine,
  filter,
  max,
  memoryProvider,
  sum,
} from './index';

const cities = [
  { city: 'Lyon', country: 'FR' },
  { city: 'Nice', country: 'FR' },
  { city: 'Bonn', country: 'DE' },
];
const source = (data) => ({ data, joins: { at: { data: cities, on: { city: 'city' } } } });
const total = { source: 's', measures: { total: sum('amount') } };
const measures = { n: count(), total: sum('amount'), mean: avg('amount'), top: max('amount') };
const QUERIES = [
  { measures },
  { measures, groupBy: ['at.country', 'city'], rollup: true },
  { measures, groupBy: { field: 'day', granularity: 'MONTH' }, filters: [filter('amount').gt(0)] },
  { measures, groupBy: 'amount', orderBy: [{ field: 'amount', desc: true }], limit: 2 },
  { measures: { cities: countDistinct('city') } },
  { select: ['city', 'amount', 'at.country'] },
].map((query) => ({ source: 's', ...query }));

const row = fc.record({
  city: fc.constantFrom('Lyon', 'Nice', 'Bonn', 'Oslo', null),
  day: fc.constantFrom('2024-01-31', '2024-02-01', '2024-02-01T08:00:00'),
  amount: fc.oneof(fc.integer({ min: -9, max: 9 }), fc.constantFrom(0.5, null)),
});
const FIRST = { city: 'Lyon', day: '2024-01-01', amount: 1 };

test('every answer after an append is that of a new engine on all the rows', async () => {
  const batches = fc.array(fc.array(row, { maxLength: 5 }), { minLength: 3, maxLength: 5 });
  await fc.assert(
    fc.asyncProperty(batches, fc.boolean(), async (added, isWatched) => {
      const all = [FIRST];
      const engine = createEngine({ sources: { s: source([FIRST]) } });
      if (isWatched) engine.subscribe(() => undefined);
      for (const rows of added) {
        await engine.prepare(QUERIES[0], 'city');
        append(engine, 's', rows);
        all.push(...rows);
        const fresh = createEngine({ sources: { s: source(all) } });
        for (const query of [...QUERIES, { ...QUERIES[0], filters: [filter('city').in('Lyon')] }])
          expect((await engine.query(query)).rows).toEqual((await fresh.query(query)).rows);
      }
    }),
    { seed: 1, numRuns: 5 },
  );
});

test('old rows are not read again, and more values than a byte can code are kept', async () => {
  let reads = 0;
  const rowOf = (amount) => ({
    get amount() {
      reads++;
      return amount;
    },
  });
  const engine = createEngine({ sources: { s: [] } });
  const distinct = { source: 's', measures: { n: countDistinct('amount') } };
  append(
    engine,
    's',
    Array.from({ length: 250 }, (_, i) => rowOf(i + 1)),
  );
  await Promise.all([engine.query(total), engine.query(distinct)]);
  reads = 0;
  append(
    engine,
    's',
    Array.from({ length: 10 }, (_, i) => rowOf(i + 251)),
  );
  expect((await engine.query(total)).rows).toEqual([{ total: (260 * 261) / 2 }]);
  expect((await engine.query(distinct)).rows).toEqual([{ n: 260 }]);
  expect(reads).toBeLessThanOrEqual(30);
});

test('a decimal column takes more digits than it had', async () => {
  const amount = { name: 'amount', type: 'number', scale: 1, dictionary: [null, 0.5] };
  const columns = [{ ...amount, codes: Uint8Array.of(1) }];
  const engine = createEngine({ sources: { s: { kind: 'columns', rowCount: 1, columns } } });
  append(engine, 's', [{ amount: 0.125 }]);
  expect((await engine.query(total)).rows).toEqual([{ total: 0.625 }]);
});

test('bad input is refused, and adds nothing', async () => {
  const remote = { provider: memoryProvider({}) };
  const engine = createEngine({ sources: { s: [FIRST], remote, later: undefined } });
  expect(() => append(engine, 's', [FIRST, null])).toThrow('Row 1 of "s" is null');
  expect(() => append(engine, 's', FIRST)).toThrow('is not an array of rows');
  expect(() => append(engine, 'remote', [FIRST])).toThrow("whose rows are a provider's");
  expect(() => append(engine, 'later', [FIRST])).toThrow('has not arrived');
  expect(() => append(engine, 'latr', [FIRST])).toThrow('Did you mean "later"?');
  expect((await engine.query(total)).rows).toEqual([{ total: 1 }]);
});
