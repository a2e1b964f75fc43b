import { count, filter, sum, type JoinOptions, type Value } from '@imkit/engine';
import type { Topic } from '../fixture';
import { TOTAL } from '../result-rows';
import { expect, it } from '../runner';
import { table } from '../table';

const tasks = table(
  { owner: 'string', team: 'integer', priority: 'integer' },
  ['ann', 1, 0],
  ['ann', 2, 3],
  ['bob', 1, 6],
  ['cat', 1, 10],
  [null, 1, 11],
);
const tables = {
  skills: table(
    { owner: 'string', team: 'integer', skill: 'string' },
    ['ann', 1, 'go'],
    ['ann', 1, 'sql'],
    ['bob', 2, 'sql'],
    [null, 1, 'none'],
  ),
  rates: table({ skill: 'string', team: 'integer', rate: 'integer' }, ['sql', 1, 100]),
};
const levels: JoinOptions = {
  data: [
    { priority: 'low', min: 0, max: 3 },
    { priority: 'medium', min: 3, max: 7 },
    { priority: 'high', min: 7, max: 11 },
  ],
  on: [
    ['priority', '>=', 'min'],
    ['priority', '<', 'max'],
  ],
};
const measures = { n: count() };

export const generalJoins: Topic = (open) => {
  it('drops and repeats rows as SQL does, even when no joined field is used', async () => {
    const t = await open(tasks, { tables });
    const rowsOf = (type: 'inner' | 'left'): Promise<Value[][]> =>
      t.rows({ joins: { skills: { type, on: { owner: 'owner' } } }, measures });
    expect([await rowsOf('inner'), await rowsOf('left')]).toEqual([[[5]], [[7]]]);
    expect(await t.count()).toBe(5);
  });

  it('lists distinct rows for a join on several conditions', async () => {
    const t = await open(tasks, { tables });
    const joins = { skills: { type: 'inner', on: { owner: 'owner', team: 'team' } } } as const;
    expect(await t.rows({ joins, groupBy: ['owner', 'skills.skill'] })).toEqual([
      ['ann', 'go'],
      ['ann', 'sql'],
    ]);
  });

  it('joins on fields of the table and of an earlier join', async () => {
    const t = await open(tasks, {
      tables,
      joins: {
        skills: { type: 'inner', on: { owner: 'owner' } },
        rates: { type: 'left', on: { team: 'team', 'skills.skill': 'skill' } },
      },
    });
    const query = { groupBy: 'owner', measures: { ...measures, rate: sum('rates.rate') } };
    expect(await t.rows(query)).toEqual([
      ['ann', 4, 100],
      ['bob', 1, 100],
    ]);
  });

  it('mixes equal and unequal conditions, neither of which null meets', async () => {
    const t = await open(tasks, { tables });
    const on = [
      ['team', '=', 'team'],
      ['owner', '<>', 'owner'],
    ] as const;
    expect(
      await t.rows({ joins: { skills: { type: 'inner', on } }, groupBy: 'owner', measures }),
    ).toEqual([
      ['ann', 1],
      ['bob', 2],
      ['cat', 2],
    ]);
  });

  it('joins a virtual table by ranges', async () => {
    const t = await open(tasks);
    const query = { groupBy: 'levels.priority', measures, rollup: true };
    const matched = [
      ['high', 1],
      ['low', 1],
      ['medium', 2],
    ];
    const rowsOf = (type: 'inner' | 'left'): Promise<Value[][]> =>
      t.rows({ ...query, joins: { levels: { ...levels, type } } });
    expect(await rowsOf('inner')).toEqual([[TOTAL, 4], ...matched]);
    expect(await rowsOf('left')).toEqual([[TOTAL, 5], ...matched, [null, 1]]);
  });

  it('looks up a virtual table of any types, whose text stays text', async () => {
    const t = await open(tasks);
    const data = [{ team: 2, name: `it's "b"`, since: '2024-02-29', isNew: true, share: 0.5 }];
    const query = {
      joins: { teams: { data, on: { team: 'team' } } },
      select: ['teams.name', 'teams.since', 'teams.share'],
      filters: [filter('teams.isNew').in(true)],
    };
    expect(await t.rows(query)).toEqual([[`it's "b"`, '2024-02-29T00:00:00.000Z', 0.5]]);
  });

  it('matches nothing in a virtual table with no rows', async () => {
    const t = await open(tasks);
    const empty = { data: [], on: { team: 'team' } };
    expect(await t.rows({ joins: { none: { ...empty, type: 'inner' } }, measures })).toEqual([[0]]);
    expect(await t.rows({ joins: { none: empty }, groupBy: 'none.name', measures })).toEqual([
      [null, 5],
    ]);
  });
};
