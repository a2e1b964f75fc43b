import { describe, expect, it } from 'vitest';
import { createEngine, type Engine } from '../engine';
import { count, ImkitError, memoryProvider, sum, toPivot, type Query } from '../index';

const CITIES = ['Berlin', 'Zürich', 'eBay', 'Ägypten'];
const weekName = (week: number): string => `Week ${week}`;
/** Week 1 to Week 12, where week n has 1 + n % 3 rows. */
const weekRows = Array.from({ length: 12 }, (_, i) => i + 1).flatMap((n) =>
  Array.from({ length: 1 + (n % 3) }, (_, copy) => ({ week: weekName(n), copy })),
);
const weeks = createEngine({ sources: { s: weekRows.toReversed() } });

async function valuesOf(engine: Engine, name: string, query: Partial<Query>): Promise<unknown[]> {
  const { rows } = await engine.query({ source: 's', collate: true, ...query });
  return rows.map((row) => row[name]);
}

describe('collate', () => {
  it.each([
    ['de-DE', true, ['Ägypten', 'Berlin', 'eBay', 'Zürich']],
    ['sv-SE', true, ['Berlin', 'eBay', 'Zürich', 'Ägypten']],
    ['de-DE', undefined, ['Berlin', 'Zürich', 'eBay', 'Ägypten']],
  ])('in %s, set to %s', async (locale, collate, expected) => {
    const engine = createEngine({ locale, sources: { s: CITIES.map((city) => ({ city })) } });
    for (const query of [{ groupBy: 'city' }, { select: ['city'] }])
      expect(await valuesOf(engine, 'city', { ...query, collate })).toEqual(expected);
    const withTotal = await valuesOf(engine, 'city', { groupBy: 'city', rollup: true, collate });
    expect(withTotal).toEqual([null, ...expected]);
  });

  // A `keep` takes a query off the plain path.
  it.each([{}, { keep: {} }])('cuts groups at the exact place, with %o', async (rest) => {
    const byName = { ...rest, groupBy: 'week', limit: 3 };
    expect(await valuesOf(weeks, 'week', byName)).toEqual([1, 2, 3].map(weekName));
    expect(await valuesOf(weeks, 'week', { ...byName, offset: 8 })).toEqual(
      [9, 10, 11].map(weekName),
    );
    const orderBy = [{ field: 'n', desc: true }];
    const ranked = { ...byName, measures: { n: count() }, orderBy, limit: 2 };
    expect(await valuesOf(weeks, 'week', ranked)).toEqual([2, 5].map(weekName));
  });

  it.each([1, 2, 5, 30])('pages rows %i at a time, in both directions', async (limit) => {
    for (const desc of [false, true]) {
      const listed = [];
      for (let offset = 0, hasMore = true; hasMore; offset += limit) {
        const orderBy = [{ field: 'week', desc }];
        const query = { source: 's', select: '*', collate: true, orderBy, limit, offset } as const;
        const { rows, truncated } = await weeks.query(query);
        listed.push(...rows);
        hasMore = truncated;
      }
      const number = ({ week }: { week: string }): number => Number(week.slice(5));
      const sign = desc ? -1 : 1;
      expect(listed).toEqual(weekRows.toSorted((a, b) => sign * (number(a) - number(b))));
    }
  });

  it("sorts the provider's page where a larger scan is refused", async () => {
    const memory = memoryProvider({ s: weekRows });
    const provider = {
      describe: memory.describe.bind(memory),
      scan: (...[scan, options]: Parameters<typeof memory.scan>) =>
        (scan.limit ?? Infinity) > 10
          ? Promise.reject(new ImkitError('LIMIT_EXCEEDED', 'Too many rows.'))
          : memory.scan(scan, options),
    };
    const engine = createEngine({ sources: { s: { provider } } });
    expect(await valuesOf(engine, 'week', { groupBy: 'week', limit: 4 })).toEqual(
      [1, 2, 10, 11].map(weekName),
    );
  });

  it('orders pivot columns that share no row', async () => {
    const rows = CITIES.map((city, id) => ({ city, id }));
    const engine = createEngine({ locale: 'de-DE', sources: { s: rows } });
    const query = { groupBy: 'id', pivotBy: 'city', measures: { n: count() }, collate: true };
    const { columns } = toPivot(await engine.query({ source: 's', ...query }));
    expect(columns.map(({ header }) => header.city)).toEqual([
      'Ägypten',
      'Berlin',
      'eBay',
      'Zürich',
    ]);
  });
});

describe("a field's comparator", () => {
  const SIZES = ['S', 'M', 'L'];
  const data = SIZES.map((size, i) => ({ size, amount: 10 ** i }));
  const compare = (a: string, b: string): number => SIZES.indexOf(a) - SIZES.indexOf(b);
  const engine = createEngine({ sources: { s: { data, fields: { size: { compare } } } } });
  const running = {
    groupBy: 'size',
    measures: { total: sum(sum('amount')).over({ orderBy: 'size' }) },
  };

  it('applies without collate, to groups, rows and windows', async () => {
    const query = { collate: false, limit: 2, orderBy: [{ field: 'size' }] };
    expect(await valuesOf(engine, 'size', { ...query, groupBy: 'size' })).toEqual(['S', 'M']);
    expect(await valuesOf(engine, 'size', { ...query, select: '*' })).toEqual(['S', 'M']);
    expect(await valuesOf(engine, 'total', running)).toEqual([1, 11, 111]);
  });

  it('is needed to reorder a running total, which collate leaves as it runs', async () => {
    const rows = ['a', 'B', 'c'].map((size, i) => ({ size, amount: 10 ** i }));
    const plain = createEngine({ sources: { s: rows } });
    expect(await valuesOf(plain, 'total', running)).toEqual([10, 11, 111]);
  });

  it('is refused on a field that is not text', async () => {
    const query = { source: 's', groupBy: 'amount', fields: { amount: { compare } } };
    await expect(engine.query(query)).rejects.toThrow('compare only orders text');
  });
});
