import { count, countDistinct, filter, sum, type Value, type Where } from '@imkit/engine';
import type { Topic } from '../fixture';
import { expect, it } from '../runner';
import { column, type TestTable } from '../table';

const posts: TestTable = {
  columns: [
    { name: 'id', type: 'integer' },
    { name: 'tags', type: 'string', list: true },
    { name: 'sizes', type: 'vector' },
  ],
  rows: [
    [1, '["red","blue","green"]', '[1,2,12]'],
    [2, '["red","red",null]', '[2,2]'],
    [4, '["red","Blue"]', '[]'],
    [8, '[]', '[12]'],
    [16, null, null],
    [32, '[null]', '[1]'],
  ],
};
const fields = { tags: { list: true }, sizes: { list: true } };
const measures = { ids: sum('id') };

/** Fields that hold several values in each row. Each id is a power of two, so a sum names its rows. */
export const lists: Topic = (open) => {
  it('groups by each distinct element, and by null where there is none', async () => {
    const t = await open(posts, { fields });
    const rows = await t.rows({ groupBy: 'tags', measures });
    expect(new Map(rows.map(([tag, ids]) => [tag, ids]))).toEqual(
      new Map<Value, number>([
        ['Blue', 4],
        ['blue', 1],
        ['green', 1],
        ['red', 7],
        [null, 56],
      ]),
    );
  });

  it('filters rows by any, all or none of some elements', async () => {
    const t = await open(posts, { fields });
    const ids = async (where: Where): Promise<unknown> =>
      (await t.rows({ measures, filters: [where] }))[0]![0];
    expect(await ids(filter('tags').in('red', 'blue'))).toBe(7);
    expect(await ids(filter('tags').all('red', 'blue'))).toBe(1);
    expect(await ids(filter('tags').notIn('blue'))).toBe(62);
    expect(await ids(filter('tags').isNull())).toBe(56);
    expect(await ids(filter('tags').contains('LU'))).toBe(5);
    expect(await ids(filter('tags').contains('","'))).toBe(null);
    expect(await ids(filter('sizes').between(3, 11))).toBe(null);
    expect(await ids(filter('sizes').gt(2))).toBe(9);
  });

  it('counts a row once in a bucket of its elements', async () => {
    const t = await open(posts, { fields });
    expect(await t.rows({ groupBy: { field: 'sizes', step: 10 }, measures })).toEqual([
      [0, 35],
      [10, 9],
      [null, 20],
    ]);
  });

  it('aggregates elements without repeating the rows of other measures', async () => {
    const t = await open(posts, { fields });
    const all = { n: count(), tags: countDistinct('tags'), sizes: sum('sizes') };
    expect(await t.rows({ measures: all })).toEqual([[6, 4, 30]]);
  });

  it('lists each row once, with its elements as an array', async () => {
    const t = await open(posts, { fields });
    expect(await t.rows({ select: ['id', 'tags', 'sizes'], limit: 4 })).toEqual([
      [1, ['red', 'blue', 'green'], [1, 2, 12]],
      [2, ['red'], [2]],
      [4, ['red', 'Blue'], null],
      [8, null, [12]],
    ]);
  });

  it('reads JSON text as a list, and any other text as one element', async () => {
    const texts = [
      String.raw`[ "a\"\\,]", "\u00e9\n\ud83d\ude00", "", "null", 1.50 ]`,
      '[oops',
      '[["a"]]',
    ];
    const t = await open(column('string', ...texts), { fields: { x: { list: true } } });
    expect(new Set(await t.matchingValues())).toEqual(
      new Set(['a"\\,]', 'é\n😀', '', 'null', '1.50', '[oops', '[["a"]]']),
    );
  });

  it('keeps long integers exact, and skips elements that are not integers', async () => {
    const t = await open(column('string', '[9007199254740993,"7",2.5,"x"]'), {
      fields: { x: { list: true, type: 'integer' } },
    });
    expect(await t.matchingValues()).toEqual([7, '9007199254740993']);
  });
};
