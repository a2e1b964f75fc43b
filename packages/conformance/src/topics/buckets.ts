import { combine, contextValue, count, countDistinct, filter, member, sum } from '@imkit/engine';
import type { Topic } from '../fixture';
import { TOTAL } from '../result-rows';
import { expect, it } from '../runner';
import { table } from '../table';
import { tweets } from '../tweets';

const likes = sum('likes');
const quarter = { bucket: member<number>('month').map((month) => `Q${Math.ceil(month / 3)}`) };
const listed = { fields: { quarter: { ...quarter, members: ['Q4', 'Q3', 'Q2', 'Q1'] } } };
const interest = {
  bucket: combine(
    contextValue<{ least: number; favourite: number }>('taste'),
    member('sender'),
    likes,
  ).map(({ least, favourite }, sender, total) =>
    sender === favourite || total! > least ? 'Interested' : 'Not interested',
  ),
  members: ['Interested', 'Not interested'],
};

export const buckets: Topic = (open) => {
  it('groups any measure by buckets of a level', async () => {
    const t = await open(tweets, { fields: { quarter } });
    const measures = { likes, n: count(), senders: countDistinct('sender') };
    expect(await t.rows({ groupBy: 'quarter', measures })).toEqual([
      ['Q1', 999, 3, 3],
      ['Q4', 25, 2, 1],
    ]);
  });

  it('gives listed members in their order, even without rows, and runs windows over them', async () => {
    const t = await open(tweets, listed);
    const query = {
      groupBy: 'quarter',
      measures: { likes, run: sum(likes).over({ orderBy: 'quarter' }) },
    };
    expect(await t.rows(query)).toEqual([
      ['Q4', 25, 25],
      ['Q3', null, 25],
      ['Q2', null, 25],
      ['Q1', 999, 1024],
    ]);
    expect(await t.rows({ ...query, filters: [filter('quarter').in('Q2')] })).toEqual([
      ['Q2', null, 25],
    ]);
  });

  it('takes a list of members from a store', async () => {
    const t = await open(tweets, {
      tables: { quarters: table({ name: 'string' }, ['Q4'], ['Q2'], ['Q1']) },
      stores: { quarters: {} },
      fields: { quarter: { ...quarter, members: 'quarters.name' } },
    });
    expect(await t.rows({ groupBy: 'quarter', measures: { likes } })).toEqual([
      ['Q1', 999],
      ['Q2', null],
      ['Q4', 25],
    ]);
  });

  it('puts nothing below a listed member that has no rows', async () => {
    const t = await open(tweets, listed);
    expect(
      await t.rows({ groupBy: ['quarter', 'year'], measures: { likes }, rollup: true }),
    ).toEqual([
      [TOTAL, TOTAL, 1024],
      ['Q4', TOTAL, 25],
      ['Q4', 2017, 25],
      ['Q3', TOTAL, null],
      ['Q2', TOTAL, null],
      ['Q1', TOTAL, 999],
      ['Q1', 2018, 999],
    ]);
  });

  it.each([
    [{ least: 200, favourite: 1 }, 2, 3],
    [{ least: 10, favourite: 2 }, 4, 1],
    [{ least: 25, favourite: 2 }, 1, 4],
  ])('buckets by a measure and the context %j, and filters by a bucket', async (taste, yes, no) => {
    const t = await open(tweets, { fields: { interest } });
    const query = { measures: { n: count() }, context: { taste } };
    expect(await t.rows({ ...query, groupBy: 'interest' })).toEqual([
      ['Interested', yes],
      ['Not interested', no],
    ]);
    expect(await t.rows({ ...query, filters: [filter('interest').in('Interested')] })).toEqual([
      [yes],
    ]);
  });
};
