import { avg, combine, count, filter, member, sum, type StoreOptions } from '@imkit/engine';
import type { Fixture, Topic } from '../fixture';
import { HOBBY_STORE, hobbies, users } from '../hobbies';
import { TOTAL, roughly } from '../result-rows';
import { expect, it } from '../runner';
import { table } from '../table';
import { tweets, WITH_TIME_HIERARCHY } from '../tweets';

const budget = sum('hobbies.budget');
const visits = sum('visits');

const pairs = {
  columns: hobbies.columns.slice(0, 2),
  rows: hobbies.rows.map((row) => row.slice(0, 2)),
};
const details = table(
  { hobby: 'string', budget: 'number', category: 'string' },
  ['dance', 1, 'art'],
  ['tennis', 2, 'sport'],
  ['piano', 4, 'art'],
  ['soccer', 3, 'sport'],
);
const logins = table(
  { account: 'integer', second: 'integer', attempts: 'integer' },
  [0, 1.45e9, 3],
  [0, 1.46e9, 1],
  [0, 1.48e9, 1],
  [0, 1.5e9, 2],
  [1, 1.47e9, 1],
  [1, 1.49e9, 2],
  [2, 1.48e9, 1],
  [2, 1.5e9, 1],
);

export const stores: Topic = (open) => {
  const withHobbies = (changes?: StoreOptions): Promise<Fixture> =>
    open(users, { tables: { hobbies }, stores: { hobbies: { ...HOBBY_STORE, ...changes } } });

  it('counts the rows of each side once in every cell', async () => {
    const t = await withHobbies();
    expect(await t.rows({ groupBy: 'user', measures: { budget, visits }, rollup: true })).toEqual([
      [TOTAL, 12, 63],
      ['Hannah', null, 1],
      ['Lukas', 7, 6],
      ['Marion', 1, 8],
      ['Nathan', 2, 16],
      ['Roger', 2, 32],
    ]);
    const measures = { budget, visits, n: count() };
    expect(await t.rows({ groupBy: 'hobbies.category', measures, rollup: true })).toEqual([
      [TOTAL, 12, 63, 6],
      ['art', 5, 14, 3],
      ['sport', 7, 54, 4],
    ]);
  });

  it('filters each side by the other', async () => {
    const t = await withHobbies();
    const measures = { budget, visits };
    expect(await t.rows({ measures, filters: [filter('hobby').in('piano', 'soccer')] })).toEqual([
      [7, 6],
    ]);
    expect(await t.rows({ measures, filters: [filter('visits').lt(10)] })).toEqual([[8, 15]]);
  });

  it('counts 0 where rows meet no row of the store', async () => {
    const t = await withHobbies();
    const measures = {
      hobbies: count('hobby'),
      artistic: count().filter(filter('hobbies.category').in('art')),
    };
    expect(await t.rows({ groupBy: 'user', measures, limit: 2 })).toEqual([
      ['Hannah', 0, 0],
      ['Lukas', 2, 2],
    ]);
  });

  it.each([
    ['its own', 'hobbies', { hobbies }, {}],
    [
      'referenced',
      'hobbies.details',
      { hobbies: pairs, details },
      { details: { on: { hobby: 'hobby' } } },
    ],
  ])('splits a store by %s fields', async (_, path, tables, joins) => {
    const t = await open(users, { tables, stores: { hobbies: { ...HOBBY_STORE, joins } } });
    const measures = { budget: sum(`${path}.budget`) };
    expect(await t.rows({ groupBy: 'user', pivotBy: `${path}.category`, measures })).toEqual([
      ['Lukas', 'art', 4],
      ['Lukas', 'sport', 3],
      ['Marion', 'art', 1],
      ['Nathan', 'sport', 2],
      ['Roger', 'sport', 2],
    ]);
  });

  it('keeps the rows without a match in a left store, under its defaults', async () => {
    const t = await withHobbies({ type: 'left', defaults: { category: 'none', budget: 0.5 } });
    expect(await t.rows({ groupBy: 'hobbies.category', measures: { budget, visits } })).toEqual([
      ['art', 5, 14],
      ['none', 0.5, 1],
      ['sport', 7, 54],
    ]);
  });

  it('crosses every row with a store that has no mapping, and makes hierarchies of its key', async () => {
    const t = await open(users, { tables: { details }, stores: { details: {} } });
    const measures = { budget: sum('details.budget'), visits };
    expect(await t.rows({ groupBy: 'category', measures, rollup: true })).toEqual([
      [TOTAL, 10, 63],
      ['art', 5, 63],
      ['sport', 5, 63],
    ]);
    const { hierarchies } = await t.engine.catalogue('t');
    expect(hierarchies.map(({ name }) => name)).toEqual(['hobby', 'budget', 'category']);
  });

  it('averages the rows of a store, not its cells', async () => {
    const prices = [[10, 11, 15], [4, 5.5, 6.5], [6, 8], [1.2]];
    const rows = prices.flatMap((own, i) => own.map((price) => [i + 1, price]));
    const t = await open(table({ id: 'integer' }, [1], [2], [3], [4]), {
      tables: { rivals: table({ product: 'integer', price: 'number' }, ...rows) },
      stores: { rivals: { on: { id: 'product' } } },
    });
    expect(
      await t.rows({ groupBy: 'id', measures: { mean: avg('rivals.price') }, rollup: true }),
    ).toEqual(
      roughly([
        [TOTAL, 67.2 / 9],
        [1, 12],
        [2, 16 / 3],
        [3, 7],
        [4, 1.2],
      ]),
    );
  });

  it("calculates from a store's key and the source's levels", async () => {
    const t = await open(tweets, {
      ...WITH_TIME_HIERARCHY,
      tables: { logins },
      stores: { logins: { on: { sender: 'account' }, key: ['account', 'second'] } },
    });
    const levels = ['second', 'year', 'month', 'day'].map((level) => member<number>(level));
    const longest = combine(...levels)
      .map((second, year, month, day) =>
        Math.ceil((Date.UTC(year!, month! - 1, day!) - second! * 1000) / 86_400_000),
      )
      .per(['second', 'day'])
      .max();
    const measures = {
      longest,
      atOnce: longest.filter(filter('second').in(1.47e9)),
      firstTry: longest.filter(filter('logins.attempts').in(1)),
    };
    expect(await t.rows({ groupBy: 'sender', measures })).toEqual([
      [0, 753, null, 637],
      [1, 558, 558, 558],
      [2, 475, null, 475],
    ]);
  });

  it('groups by two stores at once', async () => {
    const t = await open(users, {
      tables: { hobbies },
      stores: { a: { ...HOBBY_STORE, table: 'hobbies' }, b: { ...HOBBY_STORE, table: 'hobbies' } },
    });
    const measures = { visits, a: sum('a.budget'), b: sum('b.budget') };
    expect(await t.rows({ groupBy: ['a.category', 'b.category'], measures })).toEqual([
      ['art', 'art', 14, 5, 5],
      ['art', 'sport', 6, 4, 3],
      ['sport', 'art', 6, 3, 4],
      ['sport', 'sport', 54, 7, 7],
    ]);
  });
};
