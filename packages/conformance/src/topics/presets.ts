import { filter, growth, count } from '@imkit/engine';
import type { Topic } from '../fixture';
import { day } from '../result-rows';
import { expect, it } from '../runner';
import { column } from '../table';

const x = filter('x');
const DAYS = [
  '2023-12-31',
  '2024-02-29',
  '2024-03-03',
  '2024-03-04',
  '2024-03-09',
  '2024-03-10',
  '2024-03-11',
];

export const presets: Topic = (open) => {
  it('resolves presets by the clock, in any letter case', async () => {
    const t = await open(column('date', ...DAYS), { now: '2024-03-10T12:00Z' });
    const cases = {
      Today: DAYS.slice(5, 6),
      yesterday: DAYS.slice(4, 5),
      'THIS WEEK': DAYS.slice(3, 6),
      'This month': DAYS.slice(2),
      'Previous week': DAYS.slice(1, 3),
      'Previous quarter': DAYS.slice(0, 1),
      'Last 7 days': DAYS.slice(3, 6),
      'Year to date': DAYS.slice(1, 6),
    };
    for (const [preset, days] of Object.entries(cases)) {
      expect([preset, await t.matchingValues(x.relative(preset))]).toEqual([preset, days.map(day)]);
    }
  });

  it('reads the clock at each query, so a cached result never shows the previous day', async () => {
    let now = '2024-03-09T23:59Z';
    const t = await open(column('date', ...DAYS), { now: () => now });
    expect(await t.matchingValues(x.relative('Today'))).toEqual([day('2024-03-09')]);
    now = '2024-03-10T00:00Z';
    expect(await t.matchingValues(x.relative('Today'))).toEqual([day('2024-03-10')]);
  });

  it("takes today from the engine's zone, for dates and for instants", async () => {
    const setup = { now: '2024-03-11T02:00Z', timeZone: 'America/New_York' };
    const dates = await open(column('date', ...DAYS), setup);
    const instants = await open(
      column(
        'timestamp',
        '2024-03-10T04:59Z',
        '2024-03-10T05:00Z',
        '2024-03-11T03:59Z',
        '2024-03-11T04:00Z',
      ),
      setup,
    );
    expect(await dates.matchingValues(x.relative('Today'))).toEqual([day('2024-03-10')]);
    expect(await instants.matchingValues(x.relative('Today'))).toEqual([
      '2024-03-10T05:00:00.000Z',
      '2024-03-11T03:59:00.000Z',
    ]);
  });

  it('follows the start of the week and of the fiscal year', async () => {
    const t = await open(column('date', ...DAYS), {
      now: '2024-03-10T12:00Z',
      weekStart: 'Sunday',
      fiscalYearStart: 3,
    });
    expect(await t.matchingValues(x.relative('This week'))).toEqual(DAYS.slice(5).map(day));
    expect(await t.matchingValues(x.relative('Previous year'))).toEqual(DAYS.slice(0, 2).map(day));
    const measures = { growth: growth(count(), { using: 'x', offset: '-1 quarter' }) };
    expect(await t.rows({ groupBy: { field: 'x', granularity: 'QUARTER' }, measures })).toEqual([
      [day('2023-12-01'), null],
      [day('2024-03-01'), 150],
    ]);
  });
};
