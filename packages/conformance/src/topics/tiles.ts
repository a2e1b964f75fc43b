import { avg, count, filter, sum, type Query } from '@imkit/engine';
import type { Topic } from '../fixture';
import { rowValues } from '../result-rows';
import { expect, it } from '../runner';
import { table } from '../table';

const flights = table(
  { origin: 'string', at: 'timestamp', delay: 'integer' },
  ['ORD', '2024-03-10T04:59Z', 100],
  ['ORD', '2024-03-10T05:00Z', 10],
  ['ORD', '2024-03-11T03:59Z', 20],
  [null, '2024-03-10T12:00Z', null],
  ['SFO', null, 5],
);

export const tiles: Topic = (open) => {
  it('answers a brush from a tile, with no further scan', async () => {
    const { engine } = await open(flights, { timeZone: 'America/New_York' });
    // The tiles of a live provider are kept only while the engine has a subscriber.
    const stop = engine.subscribe(() => undefined);
    const measures = { n: count(), delay: avg('delay') };
    const query: Query = { source: 't', groupBy: 'origin', measures };
    await engine.prepare(query, { field: 'at', granularity: 'DAY' });
    const filters = [filter('at').ge('2024-03-10').lt('2024-03-11')];
    const result = engine.peek<Query>({ ...query, filters });
    stop();
    expect(result && rowValues(result)).toEqual([
      ['ORD', 2, 15],
      [null, 1, null],
    ]);
  });

  it('rounds a total of large integers once, with or without a tile', async () => {
    const { engine } = await open(
      table(
        { k: 'string', v: 'integer' },
        ['a', '9007199254740993'],
        ['b', '-9007199254740992'],
        ['c', 5],
      ),
    );
    const stop = engine.subscribe(() => undefined);
    const query: Query = { source: 't', measures: { total: sum('v'), mean: avg('v') } };
    const rolledUp = await engine.query<Query>({ ...query, groupBy: 'k', rollup: true });
    await engine.prepare(query, 'k');
    const selected = await engine.query<Query>({ ...query, filters: [filter('k').in('a', 'b')] });
    stop();
    expect(rolledUp.rows[0]).toMatchObject({ total: 6, mean: 2 });
    expect(rowValues(selected)).toEqual([[1, 0.5]]);
  });
};
