import { outputOf, type Join, type Scan, type VirtualTable } from '@imkit/engine';
import type { Topic } from '../fixture';
import { expect, it } from '../runner';
import { withStableOrder, columnRef, scanWith } from '../scan-builders';
import { column, table } from '../table';

const x = columnRef('x', 'integer');
const COUNT = { aggregation: 'count' } as const;
const fromSubquery = (scan: Scan): Pick<Scan, 'table'> => ({ table: { kind: 'scan', scan } });

export const scanRelations: Topic = (open) => {
  it('lists raw rows with their repeats, a page at a time', async () => {
    const t = await open(column('integer', 3, null, 1, 3, 2));
    expect(await t.scan({ groups: [x], raw: true, offset: 2 })).toEqual([[3], [3], [null]]);
    expect(await t.scan({ groups: [x], offset: 1, limit: 2 })).toEqual([[2], [3]]);
  });

  it('joins a virtual table whose names and text are odd, or that has no rows', async () => {
    const t = await open(column('integer', 1));
    const names = ['a', 'A', '', '"', '_1', 'x'.repeat(100)];
    const texts = ['NULL', ' a, b ', '\\"', "']", '', null];
    const joined = (rows: number): Partial<Scan> => {
      const columns = names.map((name, i) => ({
        name,
        type: 'string' as const,
        values: texts.slice(i, i + rows),
      }));
      return {
        joins: [{ as: 'T', type: 'left', table: { kind: 'values', columns }, on: [] }],
        groups: [x, ...names.map((name) => columnRef(name, 'string', 'T'))],
      };
    };
    expect(await t.scan(joined(1))).toEqual([[1, ...texts]]);
    expect(await t.scan(joined(0))).toEqual([[1, ...texts.map(() => null)]]);
  });

  it('joins a virtual table of 40,000 cells', async () => {
    const t = await open(column('integer', 7, 19_999, 20_000));
    const keys = Array.from({ length: 20_000 }, (_, i) => i);
    const columns: VirtualTable['columns'] = [
      { name: 'key', type: 'integer', values: keys },
      { name: 'at', type: 'timestamp', values: keys.map((key) => -key) },
    ];
    const on = [{ left: x, right: columnRef('key', 'integer', 'v') }];
    const joins: Join[] = [{ as: 'v', table: { kind: 'values', columns }, on }];
    expect(await t.scan({ joins, groups: [x, columnRef('at', 'timestamp', 'v')] })).toEqual([
      [7, -7],
      [19_999, -19_999],
      [20_000, null],
    ]);
  });

  it('matches no row on a pair that is always null', async () => {
    const t = await open(column('integer', 1));
    const none = { kind: 'constant', type: 'integer', value: null } as const;
    const right = columnRef('x', 'integer', 'u');
    const on = [x, none].map((left) => ({ left, right }));
    const joins: Join[] = [{ as: 'u', table: 't', type: 'inner', on }];
    expect(await t.scan({ joins, aggregates: [COUNT] })).toEqual([[0]]);
  });

  it('falls back only where a join finds no match, not where the match is null', async () => {
    const tables = { u: table({ x: 'integer', name: 'string' }, [1, 'one'], [2, null]) };
    const t = await open(column('integer', 1, 2, 3), { tables });
    const [key, of] = [columnRef('x', 'integer', 'u'), columnRef('name', 'string', 'u')];
    const joins: Join[] = [{ as: 'u', table: 'u', on: [{ left: x, right: key }] }];
    const name = { kind: 'fallback', type: 'string', of, key, value: 'none' } as const;
    expect(await t.scan({ joins, groups: [x, name] })).toEqual([
      [1, 'one'],
      [2, null],
      [3, 'none'],
    ]);
  });

  it("reads a subquery's local days as instants, to filter and to cut again", async () => {
    const times = [
      '2024-03-01T04:00Z',
      '2024-03-10T06:00Z',
      '2024-03-11T03:00Z',
      '2024-03-11T04:00Z',
    ];
    const t = await open(column('timestamp', ...times));
    const days = {
      kind: 'time',
      granularity: 'DAY',
      timeZone: 'America/New_York',
      weekStart: 1,
      fiscalYearStart: 1,
    } as const;
    const day = {
      kind: 'bucket',
      type: 'timestamp',
      of: columnRef('x', 'timestamp'),
      bucket: days,
    } as const;
    const daily = scanWith({ groups: [day], aggregates: [COUNT] });
    const of = outputOf(daily, 0);
    const month = { ...day, of, bucket: { ...days, granularity: 'MONTH' } } as const;
    expect(await t.scan({ ...fromSubquery(daily), groups: [month], aggregates: [COUNT] })).toEqual([
      [Date.parse('2024-02-01T05:00Z'), 1],
      [Date.parse('2024-03-01T05:00Z'), 2],
    ]);
    const where = [{ kind: 'in', of, values: [Date.parse('2024-03-10T05:00Z')] }] as const;
    expect(await t.scan({ ...fromSubquery(daily), where, groups: [outputOf(daily, 1)] })).toEqual([
      [2],
    ]);
  });

  it("adds a subquery's decimals exactly, after its order and limit", async () => {
    const t = await open(table({ x: 'integer', price: 'decimal' }, [1, 5], [2, 0.1], [3, 0.2]));
    const of = { ...columnRef('price', 'number'), scale: 2 };
    const page = { orderBy: [{ column: 0, desc: true }], limit: 2 };
    const sums = withStableOrder(
      scanWith({ ...page, groups: [x], aggregates: [{ aggregation: 'sum', of }] }),
    );
    for (const inner of [sums, scanWith({ ...page, groups: [x, of], raw: true })]) {
      const aggregates = [{ aggregation: 'sum', of: outputOf(inner, 1) }] as const;
      expect(await t.scan({ ...fromSubquery(inner), aggregates })).toEqual([[0.3]]);
    }
  });
};
