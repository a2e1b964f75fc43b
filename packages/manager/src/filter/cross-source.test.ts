import { createEngine, filter, sum } from '@imkit/engine';
import { describe, expect, test } from 'vitest';
import { amountBy, at, chips, dashboard, record, shown, total } from '../../test/dashboard';
import { createInteractionManager } from '../manager';

const VISITS = amountBy('geo', { source: 'visits' });
const STOCK = { source: 'stock', measures: { units: sum('units') } };

test('a filter reaches the field with its label, and leaves a source without one alone', async () => {
  const visuals = { bars: amountBy('country'), visits: VISITS, stock: STOCK };
  const { im, bars, visits, stock, provider } = await dashboard(visuals);
  const finished = record(im, 'filter:viz-finish');
  const before = stock.getState();
  await bars.select({ country: 'FR' });
  expect(shown(visits)).toEqual(['FR 300']);
  expect(stock.getState()).toBe(before);
  expect(provider.calls.map(({ scan }) => scan.table)).toEqual(['sales', 'visits']);
  expect(finished.map(({ element }) => element)).toEqual(['kpi', 'visits']);
  expect(stock.getIgnoredFilters()).toEqual(im.getFilters());
  expect([visits, bars].flatMap((visual) => visual.getIgnoredFilters())).toEqual([]);
});

test('fields that share a label share one filter', async () => {
  const { im, bars, visits, kpi } = await dashboard({ bars: amountBy('country'), visits: VISITS });
  await bars.select({ country: 'FR' });
  await visits.select({ geo: 'US' }, { additive: true });
  expect([chips(im), total(kpi)]).toEqual([['Country IN FR,US'], 31]);
});

test('a label given to a filter takes it to a field of another name', async () => {
  const { im, visits, kpi } = await dashboard({ visits: VISITS });
  await im.updateFilters([filter('city').label('town').in('Paris')]);
  expect([total(kpi), total(visits)]).toEqual([3, 100]);
});

async function pair(from, to, options) {
  const engine = createEngine({ sources: { from, to }, ...options });
  const im = createInteractionManager({ engine });
  const visual = im.register({ id: 'to', query: amountBy([], { source: 'to' }) });
  return async (input) => {
    await im.updateFilters([{ ...input, source: 'from' }]);
    await im.idle();
    return total(visual);
  };
}

const column = (...values) => values.map((x, index) => ({ x, amount: 2 ** index }));

test('the name is the fallback, and the label wins over it', async () => {
  const from = { data: column('a'), fields: { x: { label: 'Key' } } };
  const data = [
    { x: 'a', y: 'b', amount: 1 },
    { x: 'b', y: 'a', amount: 2 },
  ];
  const byName = await pair(from, data);
  const byLabel = await pair(from, { data, fields: { y: { label: 'Key' } } });
  expect([await byName(filter('x').in('a')), await byLabel(filter('x').in('a'))]).toEqual([1, 2]);
});

test('two fields of one source with the same label keep their own filters', async () => {
  const fields = { from: { label: 'Airport' }, to: { label: 'Airport' } };
  const engine = createEngine({ sources: { t: { data: [{ from: 'a', to: 'b' }], fields } } });
  const im = createInteractionManager({ engine });
  await im.updateFilters([filter('from').in('a'), filter('to').in('b')]);
  expect(chips(im)).toEqual(['Airport IN a', 'Airport IN b']);
});

test('a number selects its digits in a text field, and text that is no number is ignored', async () => {
  expect(await (await pair(column(7), column('7', '8')))(filter('x').in(7))).toBe(1);
  expect(await (await pair(column('a'), column(7, 8)))(filter('x').in('a'))).toBe(3);
});

describe('between fields with and without a zone, a day stays that day', () => {
  const timeZone = 'America/New_York';
  // In New York these are 23:30 on 9 March, then 00:30 and 23:30 on the 10th, then 00:30 on the 11th.
  const instants = column(
    '2024-03-10T04:30Z',
    '2024-03-10T05:30Z',
    '2024-03-11T03:30Z',
    '2024-03-11T04:30Z',
  );
  const readings = column(
    '2024-03-09T23:30',
    '2024-03-10T00:30',
    '2024-03-10T23:30',
    '2024-03-11T00:30',
  );
  const dates = column('2024-03-09', '2024-03-10', '2024-03-11');
  const range = (start, end) => filter('x').ge(start).lt(end);

  test.each([
    ['date range to timestamp', dates, instants, range(at('03-10'), at('03-11')), 6],
    ['date to timestamp', dates, instants, filter('x').in(at('03-10')), 6],
    ['date to datetime', dates, readings, filter('x').in(at('03-10')), 6],
    ['datetime to timestamp', readings, instants, range(at('03-10'), at('03-11')), 6],
    [
      'timestamp to datetime',
      instants,
      readings,
      range('2024-03-10T05:00Z', '2024-03-11T04:00Z'),
      6,
    ],
    ['timestamp to date', instants, dates, range('2024-03-10T05:00Z', '2024-03-11T04:00Z'), 2],
    ['an hour to date', instants, dates, range('2024-03-11T02:00Z', '2024-03-11T03:00Z'), 2],
  ])('%s', async (_, from, to, input, expected) => {
    expect(await (await pair(from, to, { timeZone }))(input)).toBe(expected);
  });
});

describe('one field in several sources', () => {
  test('a field with no label shares its filter with the labelled field of its name', async () => {
    const { im, kpi, bars, plain } = await dashboard(
      { bars: amountBy('country'), plain: amountBy('country', { source: 'plain' }) },
      { tables: { plain: [{ country: 'US', amount: 1 }] } },
    );
    await bars.select({ country: 'FR' });
    await plain.select({ country: 'US' });
    expect([chips(im), total(kpi)]).toEqual([['country IN US'], 24]);
  });

  test('a filter with a label of its own is replaced from another source', async () => {
    const { im, kpi, visits } = await dashboard({ visits: VISITS });
    await im.updateFilters([filter('country').label('Market').in('FR')]);
    await visits.select({ geo: 'US' });
    expect([chips(im), total(kpi)]).toEqual([['Country IN US'], 24]);
  });

  test('fields of one name with different labels keep a filter each', async () => {
    const named = (label) => ({ data: [{ name: 'x' }], fields: { name: { label } } });
    const engine = createEngine({ sources: { people: named('Person'), shops: named('Shop') } });
    const im = createInteractionManager({ engine });
    await im.updateFilters(
      ['people', 'shops'].map((source) => ({ ...filter('name').in('x'), source })),
    );
    await im.removeFilter(im.getFilters()[0]);
    expect(chips(im)).toEqual(['Shop IN x']);
  });
});

describe('fields of one name with different labels', () => {
  const named = (label) => ({ data: column('a', 'b'), fields: { x: { label } } });

  test('do not filter each other', async () => {
    expect(await (await pair(named('Product'), named('Customer')))(filter('x').in('a'))).toBe(3);
  });

  test('are told apart by the label or the source of a filter', async () => {
    const engine = createEngine({ sources: { people: named('Person'), shops: named('Shop') } });
    const im = createInteractionManager({ engine });
    const people = im.register({ id: 'people', query: amountBy([], { source: 'people' }) });
    await im.updateFilters([filter('x').label('Shop').in('a')]);
    await im.idle();
    expect([im.getFilters()[0].source, total(people)]).toEqual(['shops', 3]);
    await im.removeFilter({ ...filter('x').in(), source: 'people' });
    await im.removeFilter(filter('x').label('Person').in());
    expect(chips(im)).toEqual(['Shop IN a']);
  });
});

describe('a filter on a derived field', () => {
  const MEMBERS = { EU: ['FR', 'DE'], NA: 'US' };
  const region = {
    dependencies: ['country'],
    function: (country) => (country === 'US' ? 'NA' : 'EU'),
    reverse: (label) => MEMBERS[label],
  };

  test.each([
    [filter('region').in('EU'), 3],
    [filter('region').equal('NA'), 4],
    [filter('region').notIn('EU'), 4],
    [filter('region').contains('E'), 7],
  ])('%j reaches the field with the label of its base', async (input, expected) => {
    const from = { data: [{ country: 'FR' }], fields: { country: { label: 'Land' }, region } };
    const to = { data: column('FR', 'DE', 'US'), fields: { x: { label: 'Land' } } };
    expect(await (await pair(from, to))(input)).toBe(expected);
  });

  test('reaches the other visuals if only its own query adds the field', async () => {
    const { im, bars, kpi, visits } = await dashboard({
      bars: amountBy('region', { fields: { region } }),
      visits: VISITS,
    });
    await bars.select({ region: 'EU' });
    expect([total(kpi), total(visits)]).toEqual([39, 300]);
    await im.flipFilter(im.getFilters()[0]);
    expect([total(kpi), total(visits)]).toEqual([24, 400]);
  });
});
