import { filter } from '@imkit/engine';
import { describe, expect, test } from 'vitest';
import {
  amountBy,
  at,
  BY_MONTH,
  chips,
  dashboard,
  highlighted,
  shown,
  total,
} from '../../test/dashboard';

const EVENTS = ['03-01T00:00', '03-20T09:30', '03-20T17:45', '04-01T00:00'].map((time, index) => ({
  day: `2024-${time}:00Z`,
  amount: 2 ** index,
}));
const drilling = (group1, { sales = EVENTS, ...rest } = {}) =>
  dashboard(
    { trend: amountBy(BY_MONTH) },
    { drill: { trend: { group1 } }, tables: { sales }, ...rest },
  );
const unit = (visual) => [visual.getState().query.groupBy].flat()[0].granularity;
const crumbs = (visual) => visual.getState().drill.breadcrumbs.map(({ label }) => label);
const window = (start, end) => filter('day').ge(start).lt(end);

describe('a path of granularities', () => {
  const PATH = ['MONTH', 'DAY', 'HOUR'];

  test('goes into all of the clicked month, then the day, and up again', async () => {
    const { im, trend, kpi } = await drilling(PATH);
    await trend.select({ day: at('03-01') });
    expect([shown(trend), total(kpi)]).toEqual([['2024-03-01 1', '2024-03-20 6'], 7]);
    await trend.select({ day: at('03-20') });
    expect([unit(trend), total(trend), crumbs(trend)]).toEqual([
      'HOUR',
      6,
      ['All', 'Mar 2024', 'Mar 20, 2024'],
    ]);
    await trend.drillUp();
    expect([unit(trend), total(kpi), crumbs(trend)]).toEqual(['DAY', 7, ['All', 'Mar 2024']]);
    await trend.drillUp();
    expect([unit(trend), chips(im)]).toEqual(['MONTH', []]);
  });

  test('returns to the top from any depth when the filter goes', async () => {
    const { im, trend } = await drilling(PATH);
    await im.updateFilters([filter('day').in('2024-03-20')]);
    expect(unit(trend)).toBe('HOUR');
    await im.deleteAllFilters();
    expect([unit(trend), total(trend)]).toEqual(['MONTH', 15]);
  });

  test('highlights at the last level, within the unit above', async () => {
    const { trend, kpi } = await drilling(['MONTH', 'DAY']);
    await trend.select({ day: at('03-01') });
    await trend.select({ day: at('03-20') }, { additive: true });
    expect([total(trend), highlighted(trend), total(kpi)]).toEqual([7, [at('03-20')], 6]);
    expect(crumbs(trend)).toEqual(['All', 'Mar 2024']);
  });

  test('goes one level down for a window of several units, and none for an open one', async () => {
    const { im, trend } = await drilling(PATH);
    await im.updateFilters([filter('day').ge('2024-01-01')]);
    expect(unit(trend)).toBe('MONTH');
    await im.updateFilters([filter('day').lt('2024-04-01')]);
    expect([unit(trend), total(trend)]).toEqual(['DAY', 7]);
  });

  test('takes a day of 25 hours for one day', async () => {
    const engineOptions = { timeZone: 'America/New_York' };
    const { im, trend } = await drilling(PATH, { engineOptions });
    await im.updateFilters([window('2024-11-03T04:00Z', '2024-11-04T05:00Z')]);
    expect(unit(trend)).toBe('HOUR');
  });

  test('has options at its levels', async () => {
    const { trend } = await drilling(['MONTH', { field: 'DAY', default: { area: true } }]);
    await trend.select({ day: at('03-01') });
    expect(trend.getState().options).toEqual({ area: true });
  });
});

describe('the length of the window', () => {
  const custom = { breakpoints: { YEAR: '3 years', MONTH: '3 months', DAY: '3 days' } };
  const weekly = { breakpoints: { DAY: '1 day', WEEK: '2 Weeks' } };

  test.each([
    ['AUTO', '2027-01-02', 'MONTH'],
    ['AUTO', '2027-01-01', 'MONTH'],
    ['AUTO', '2024-04-02', 'MONTH'],
    ['AUTO', '2024-04-01', 'DAY'],
    ['AUTO', '2024-01-04', 'HOUR'],
    ['AUTO', '2024-01-01T03:00Z', 'MINUTE'],
    [['AUTO'], '2024-01-01T00:03Z', 'SECOND'],
    [custom, '2024-04-02', 'MONTH'],
    [custom, '2024-04-01', 'DAY'],
    [custom, '2024-01-03', 'HOUR'],
    [weekly, '2030-01-01', 'WEEK'],
    [weekly, '2024-01-15', 'DAY'],
  ])('under %j from 1 January 2024 to %s gives %s', async (path, end, expected) => {
    const { im, trend } = await drilling(path);
    await im.updateFilters([window('2024-01-01', end)]);
    expect(unit(trend)).toBe(expected);
  });

  test.each([
    ['AUTO', 'DAY', '2024-05-01', 'DAY'],
    ['AUTO', 'WEEK', '2024-05-01', 'WEEK'],
    [custom, 'DAY', '2030-01-01', 'DAY'],
    ['AUTO', 'YEAR', '2027-01-02', 'YEAR'],
    ['AUTO', 'YEAR', '2027-01-01', 'MONTH'],
  ])('under %j never coarsens a trend by %s', async (group1, granularity, end, expected) => {
    const { trend } = await dashboard(
      { trend: amountBy({ field: 'day', granularity }) },
      { drill: { trend: { group1 } } },
    );
    await trend.brush(['2024-01-01', end]);
    expect(unit(trend)).toBe(expected);
  });

  test('counts the last day of BETWEEN', async () => {
    const { im, trend } = await drilling('AUTO');
    await im.updateFilters([filter('day').between('2024-01-01', '2024-01-04')]);
    expect(unit(trend)).toBe('DAY');
  });

  test('never takes a date field below days', async () => {
    const { im, trend } = await drilling('AUTO', { sales: [{ day: '2024-03-20', amount: 1 }] });
    await im.updateFilters([window('2024-03-20', '2024-03-21')]);
    expect(unit(trend)).toBe('DAY');
  });
});

test('a drag drills on release, and holds its axis still until then', async () => {
  const { trend, kpi } = await drilling('AUTO');
  await trend.brush([at('03-01'), at('04-01')], { dragging: true });
  expect([unit(trend), total(trend), total(kpi)]).toEqual(['MONTH', 15, 7]);
  await trend.brush([at('03-01'), at('04-01')]);
  expect([unit(trend), total(trend), trend.getState().range]).toEqual(['DAY', 7, undefined]);

  const { query } = trend.getState();
  await trend.brush([at('03-20'), at('03-22')], { dragging: true });
  expect(trend.getState().query).toBe(query);
  expect([trend.getState().range, total(kpi)]).toEqual([[at('03-20'), at('03-22')], 6]);
  await trend.brush([at('03-20'), at('03-22')]);
  expect([unit(trend), crumbs(trend)]).toEqual(['HOUR', ['All', 'Mar 20, 2024 – Mar 21, 2024']]);
});

test.each([
  [{ group1: 'AUTO', group2: ['country', 'city'] }, ['2024-03-01 Lyon 4', '2024-03-01 Paris 2']],
  [{ group1: 'AUTO' }, ['2024-03-01 FR 2', '2024-03-20 FR 4']],
])('with a field and a time, %j shows %j', async (drill, rows) => {
  const { im, mixed } = await dashboard(
    { mixed: amountBy([BY_MONTH, 'country']) },
    { drill: { mixed: drill } },
  );
  await im.updateFilters([filter('country').in('FR'), window('2024-03-01', '2024-04-01')]);
  expect(shown(mixed)).toEqual(rows);
});

test('columns named like granularities make a path of fields', async () => {
  const tables = { sales: [{ YEAR: 2024, MONTH: 3, amount: 1 }] };
  const { bars } = await dashboard(
    { bars: amountBy('YEAR') },
    { tables, drill: { bars: { group1: ['YEAR', 'MONTH'] } } },
  );
  await bars.select({ YEAR: 2024 });
  expect(shown(bars)).toEqual(['3 1']);
});
