import { createEngine, filter } from '@imkit/engine';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  amountBy,
  at,
  BY_MONTH,
  chips,
  dashboard,
  highlighted,
  record,
  SALES,
  salesEngine,
  settle,
  total,
} from '../../test/dashboard';
import { describeFilter } from '../filter/describe-filter';
import { createInteractionManager } from '../manager';
import { toLink } from './link';

const FR = filter('country').in('FR');
const A = filter('product').in('A');
const saved = (...filters) => ({ version: 1, filters });

describe('a saved dashboard', () => {
  const tables = { sales: [...SALES, { city: null, day: '2024-02-02', amount: 64 }] };
  const visuals = { cities: amountBy('city'), trend: amountBy(BY_MONTH) };

  test.each([
    ['snapshot', (im) => JSON.parse(JSON.stringify(im.getSnapshot()))],
    ['JSON', (im) => JSON.stringify(im.getSnapshot())],
    ['link', (im) => im.getLink()],
  ])('comes back from its %s with the same chips, brush and totals', async (_, save) => {
    const first = await dashboard(visuals, { tables });
    await first.cities.select({ city: null });
    await first.trend.brush([at('02-01'), at('04-01')]);
    await first.im.updateFilters([{ ...filter('product').in('é/+ 😀.'), disabled: true }]);

    const opened = await dashboard(visuals, { tables, snapshot: save(first.im) });
    const restored = await dashboard(visuals, { tables });
    await restored.im.restore(save(first.im));
    for (const { im, kpi, cities, trend } of [opened, restored]) {
      expect(im.getState().filters).toEqual(first.im.getState().filters);
      expect([total(kpi), highlighted(cities)]).toEqual([64, [null]]);
      expect(trend.getState().range).toEqual([at('02-01'), at('04-01')]);
    }
    expect([opened, restored].map(({ im }) => im.getState().canUndo)).toEqual([false, true]);
  });
});

test('version 1 of the formats stays as it is', async () => {
  const { im, bars } = await dashboard({ bars: amountBy('country') });
  await bars.select({ country: 'FR' });
  const rest = { label: 'Country', source: 'sales', type: 'string', sender: 'bars' };
  expect(im.getSnapshot()).toStrictEqual(saved({ ...FR, ...rest }));
  const tuple = JSON.stringify(['country', 'IN', ['FR'], rest]);
  expect(im.getLink()).toBe(`1.${Buffer.from(tuple).toString('base64url')}`);
});

describe('restoring', () => {
  test.each([
    ['a field that is gone', saved(FR, filter('region').in('EU')), 'Unknown field "region"'],
    ['a value of another type', saved(FR, filter('amount').in('x')), 'of type integer'],
    ['an entry that is no filter', saved(null, FR), 'null is not a filter'],
    ['a link that is cut short', toLink(saved(FR, A)).slice(0, -5), 'Part of the link is damaged'],
    ['a restricted filter', saved(FR, filter('city').in('Lyon')), 'cannot be added'],
  ])('with %s keeps the rest and notifies', async (_, input, message) => {
    const { im, kpi } = await dashboard({}, { restrictions: [{ filter: 'city', add: false }] });
    const notices = record(im, 'notification');
    await im.restore(input);
    expect([chips(im), total(kpi), notices.length]).toEqual([['Country IN FR'], 7, 1]);
    expect(notices[0].message).toContain(message);
  });

  test.each([
    null,
    'nonsense',
    '{"version":',
    { filters: [] },
    { version: 2, filters: [] },
    '2.abc',
  ])('%j changes nothing and notifies', async (input) => {
    const { im } = await dashboard({}, { filters: [A] });
    const notices = record(im, 'notification');
    await im.restore(input);
    expect([chips(im), notices.map(({ reason }) => reason)]).toEqual([
      ['product IN A'],
      ['invalid'],
    ]);
  });

  test('finds a renamed field by its label, and a renamed source by the field', async () => {
    const { im, kpi } = await dashboard();
    await im.restore(
      saved({ field: 'nation', label: 'Country', values: ['FR'] }, { ...A, source: 'old' }),
    );
    expect(total(kpi)).toBe(5);
  });

  test('keeps the filter of a source that is down', async () => {
    const down = () => Promise.reject(new Error('Down'));
    const engine = createEngine({
      sources: { sales: { provider: { describe: down, scan: down } } },
    });
    const im = createInteractionManager({ engine });
    await im.restore(saved({ ...FR, source: 'sales' }));
    expect(chips(im)).toEqual(['country IN FR']);
  });
});

describe('the first filters', () => {
  test('show at once, and no unfiltered query runs before them', async () => {
    const { engine, provider } = salesEngine();
    const im = createInteractionManager({ engine, snapshot: saved({ ...FR, label: 'Country' }) });
    const kpi = im.register({ id: 'kpi', query: amountBy() });
    expect([chips(im), im.getState().canUndo]).toEqual([['Country IN FR'], false]);
    await im.idle();
    expect([total(kpi), provider.calls.length]).toEqual([7, 1]);
  });

  test('give way to a link, unless they are protected', async () => {
    const restrictions = [{ filter: 'Country', remove: false }];
    const filters = [FR, filter('city').in('Lyon')];
    const { im } = await dashboard({}, { restrictions, filters, snapshot: toLink(saved(A)) });
    expect(chips(im)).toEqual(['Country IN FR', 'product IN A']);
  });

  test('keep their notifications for the first to listen', async () => {
    const { im } = await dashboard({}, { snapshot: saved(FR, filter('region').in('EU')) });
    const notices = record(im, 'notification');
    await settle();
    expect([chips(im), notices.length]).toEqual([['Country IN FR'], 1]);
  });

  test('come from the URL that a server gives', async () => {
    const initial = `/report?tab=2&f=${toLink(saved(FR))}#top`;
    const { kpi } = await dashboard({}, { url: { param: 'f', initial } });
    expect(total(kpi)).toBe(7);
  });
});

test('no link can make creation, loading or a chip throw', async () => {
  const value = fc.oneof(
    fc.constantFrom(at('03-01'), '2024-02-30', '9999-12-31', '0000-01-01', 8.64e15, -8.64e15, null),
    fc.jsonValue({ maxDepth: 1 }),
  );
  const any = (...usual) =>
    fc.oneof({ weight: 9, arbitrary: fc.constantFrom(...usual) }, { weight: 1, arbitrary: value });
  const entry = fc.record({
    field: any('day', 'amount', 'country', '__proto__'),
    operation: any('IN', 'GE,LT', 'BETWEEN', 'LE', 'LIKE'),
    values: fc.array(value, { minLength: 1, maxLength: 2 }),
    type: any('timestamp', 'date', 'integer'),
    granularity: any('YEAR', 'DAY', undefined),
    sender: any('trend'),
    source: any('sales'),
  });
  const { engine } = salesEngine({}, { timeZone: 'Asia/Tokyo' });
  const property = fc.asyncProperty(fc.array(entry, { maxLength: 4 }), async (filters) => {
    engine.invalidate();
    const im = createInteractionManager({
      engine,
      snapshot: toLink(saved(...filters)),
      drill: { trend: { group1: 'AUTO' } },
    });
    const kpi = im.register({ id: 'kpi', query: amountBy() });
    im.register({ id: 'trend', query: amountBy(BY_MONTH) });
    im.getFilters().forEach((each) => describeFilter(each, engine));
    await im.idle();
    im.getFilters().forEach((each) => describeFilter(each, engine));
    expect(kpi.getState().error).toBeUndefined();
    im.dispose();
  });
  await fc.assert(property, { seed: 7, numRuns: 200 });
});
