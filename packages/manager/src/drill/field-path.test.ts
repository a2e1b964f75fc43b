import { count, filter } from '@imkit/engine';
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

const PATH = ['country', 'city', 'product'];
const FR = filter('country').in('FR');
const PARIS = filter('city').in('Paris');
const drilling = (drill, query = amountBy('country'), rest) =>
  dashboard({ geo: query }, { drill: { geo: drill }, ...rest });
const crumbs = (visual) => visual.getState().drill.breadcrumbs.map(({ label }) => label);

describe('a path of fields', () => {
  test('goes down by clicks, highlights at the bottom, and comes up with no filter left', async () => {
    const { im, geo, kpi } = await drilling({ group1: PATH });
    await geo.select({ country: 'FR' });
    expect([shown(geo), crumbs(geo)]).toEqual([
      ['Lyon 4', 'Paris 3'],
      ['All', 'FR'],
    ]);
    await geo.select({ city: 'Paris' });
    await geo.select({ product: 'B' });
    expect([shown(geo), highlighted(geo), total(kpi)]).toEqual([['A 1', 'B 2'], ['B'], 2]);
    expect(geo.getState().drill).toMatchObject({ level: 2, path: PATH });
    await geo.drillUp();
    expect(chips(im)).toEqual(['Country IN FR']);
    await geo.select({ city: 'Lyon' });
    await geo.drillUp(0);
    expect([shown(geo), chips(im)]).toEqual([['DE 32', 'FR 7', 'US 24'], []]);
  });

  test.each([
    ['goes', (im) => im.removeFilter(FR)],
    ['is disabled', (im) => im.removeFilter(FR, { disable: true })],
    ['excludes', (im) => im.flipFilter(FR)],
    ['is undone', (im) => im.undo()],
  ])('follows a filter from elsewhere, and comes up when it %s', async (_, change) => {
    const { im, geo } = await drilling({ group1: PATH });
    await im.updateFilters([FR]);
    expect(geo.getState().drill.level).toBe(1);
    await change(im);
    expect(geo.getState().query.groupBy).toBe('country');
  });

  test('starts clean below a new choice', async () => {
    const { im, geo } = await drilling({ group1: PATH });
    await geo.select({ country: 'FR' });
    await geo.select({ city: 'Paris' });
    await im.removeFilter(FR);
    await geo.select({ country: 'FR' });
    expect(chips(im)).toEqual(['Country IN FR']);
  });

  test('ignores a second click on the old marks while the next level loads', async () => {
    const { im, geo } = await drilling({ group1: PATH });
    await Promise.all([geo.select({ country: 'FR' }), geo.select({ country: 'FR' })]);
    expect([chips(im), geo.getState().drill.level]).toEqual([['Country IN FR'], 1]);
  });

  test('keeps the order and the name of the group', async () => {
    const sorted = await drilling(
      { group1: PATH },
      amountBy('country', { orderBy: [{ field: 'country', desc: true }] }),
    );
    const named = await drilling({ group1: PATH }, amountBy({ field: 'country', as: 'place' }));
    await sorted.geo.select({ country: 'FR' });
    await named.geo.select({ place: 'DE' });
    expect(shown(sorted.geo)).toEqual(['Paris 3', 'Lyon 4']);
    expect(named.geo.getState().result.rows).toEqual([{ place: 'Berlin', amount: 32 }]);
  });

  test('can start at a bucket', async () => {
    const { geo } = await drilling({ group1: ['day', 'city'] }, amountBy(BY_MONTH));
    await geo.select({ day: at('03-01') });
    expect([crumbs(geo), total(geo)]).toEqual([['All', 'Mar 2024'], 14]);
  });

  test('is not followed for a filter that the rule keeps out', async () => {
    const { im, geo } = await drilling({ group1: PATH }, undefined, {
      rules: { geo: { receive: false } },
    });
    await im.updateFilters([FR]);
    expect(geo.getState().drill.level).toBe(0);
  });

  test('can be set and taken away later', async () => {
    const { im, geo } = await drilling({});
    await im.updateFilters([FR]);
    im.drill({ geo: { group1: PATH } });
    await im.idle();
    expect(shown(geo)).toEqual(['Lyon 4', 'Paris 3']);
    im.drill({});
    expect([shown(geo), geo.getState().drill]).toEqual([['FR 7'], undefined]);
  });
});

describe('addressing a group', () => {
  const path = ['country', 'city'];
  test.each([
    [{ group2: path }, amountBy(['product', 'country'])],
    [{ rows: { 2: path } }, amountBy(['product', 'country'])],
    [{ colGroup1: path }, amountBy('product', { pivotBy: 'country' })],
    [{ columns: { 1: path } }, amountBy('product', { pivotBy: 'country' })],
  ])('by %j', async (drill, query) => {
    const { geo } = await drilling(drill, query);
    await geo.select({ country: 'US' });
    expect(shown(geo)).toEqual(['A Boston 8', 'C Austin 16']);
  });

  test('two paths go down and up on their own', async () => {
    const drill = { rows: { 1: path }, columns: { 1: ['product', 'day'] } };
    const { im, geo } = await drilling(drill, amountBy('country', { pivotBy: 'product' }));
    await geo.select({ country: 'FR', product: 'B' });
    expect(shown(geo)).toEqual(['Paris 2024-03-01 2']);
    await geo.drillUp(0, 'group1');
    expect(chips(im)).toEqual(['product IN B']);
    expect(geo.getState().drill).toMatchObject({
      group: 'colGroup1',
      paths: [{ level: 0 }, { level: 1 }],
    });
  });
});

describe('the options of a level', () => {
  const levels = [
    { field: 'country', default: { color: 'grey', zoom: 1 } },
    { field: 'city', default: { color: 'blue' }, prevFilterValue: { FR: { color: 'red' } } },
    {
      field: 'product',
      prevFilterValue: {
        Paris: { pin: true, requires: { filter: 'country', FR: { shape: 'paris-fr' } } },
      },
    },
  ];
  const country = filter('country');

  test.each([
    [[], { color: 'grey', zoom: 1 }],
    [[country.in('US')], { color: 'blue', zoom: 1 }],
    [[country.in('constructor')], { color: 'blue', zoom: 1 }],
    [[FR], { color: 'red', zoom: 1 }],
    [[country.in('FR', 'US')], { color: 'blue', zoom: 1 }],
    [[FR, PARIS], { color: 'red', zoom: 1, pin: true, shape: 'paris-fr' }],
    [[country.in('US'), PARIS], { color: 'blue', zoom: 1, pin: true }],
  ])('under %j are %j', async (filters, options) => {
    const { im, geo } = await drilling({ group1: levels });
    await im.updateFilters(filters);
    expect(geo.getState().options).toEqual(options);
  });

  test('change the query when they are keys of one', async () => {
    const changes = {
      measures: { rows: count() },
      limit: 1,
      filters: [filter('city').notIn('Lyon')],
    };
    const { geo } = await drilling({ group1: ['country', { field: 'city', default: changes }] });
    await geo.select({ country: 'FR' });
    expect([shown(geo), geo.getState().options]).toEqual([['Paris 2'], {}]);
  });

  test('switch the source, and pass map options through with the values above', async () => {
    const map = {
      shape: '{name}.json',
      prevShape: { opacity: 0.2 },
      onceOnDrill: { fitBounds: true },
    };
    const { im, geo } = await drilling({
      group1: ['country', { field: 'town', default: { source: 'visits', ...map } }],
    });
    await geo.select({ country: 'FR' });
    expect([shown(geo), geo.getState().options]).toEqual([['Nice 200', 'Paris 100'], map]);
    expect(geo.getState().drill.breadcrumbs[1].values).toEqual(['FR']);
    await geo.select({ town: 'Nice' });
    expect(highlighted(geo)).toEqual(['Nice']);
    await geo.drillUp();
    expect([total(geo), chips(im)]).toEqual([63, []]);
  });
});

describe('a malformed path', () => {
  test.each([
    [{ group1: ['MONTH', 'YEAR'] }, 'out of order. Write them coarsest first: ["YEAR","MONTH"]'],
    [{ group1: ['country'] }, 'Give two or more levels'],
    [{ group1: 'auto' }, '"AUTO" or { breakpoints }'],
    [{ group1: ['country', 'country'] }, 'has "country" twice'],
    [{ group0: PATH }, 'addresses no group'],
    [{ rows: { 0: PATH } }, 'from 1'],
    [{ group1: PATH, rows: { 1: PATH } }, 'addresses group1 a second time'],
    [{ group1: ['country', { field: 'city', defaults: {} }] }, 'Did you mean "default"?'],
    [{ group1: ['country', { field: 'city', source: {} }] }, "Give a source's name"],
    [
      { group1: ['country', { field: 'city', prevFilterValue: { FR: { requires: {} } } }] },
      '"requires"',
    ],
    [{ group1: { breakpoints: { MONTH: 'three' } } }, 'Give a length such as "3 months"'],
    [{ group1: { breakpoints: { MONTHS: '3 months' } } }, 'Did you mean "MONTH"?'],
    [PATH, 'needs its paths by group'],
  ])('%j is refused at creation', async (drill, message) => {
    const error = await drilling(drill).catch((thrown) => thrown);
    expect(error.code).toBe('INVALID_DRILL');
    expect(error.message).toContain('of visual "geo"');
    expect(error.message).toContain(message);
  });

  test.each([
    [{ group1: ['cuntry', 'city'] }, 'country', 'Did you mean "country"?'],
    [{ group1: ['country', 'cty'] }, 'country', 'Did you mean "city"?'],
    [{ group1: ['MONTH', 'DAYS'] }, BY_MONTH, 'Did you mean "DAY"?'],
  ])('%j is the error of its visual alone', async (drill, group, message) => {
    const { geo, kpi } = await drilling(drill, amountBy(group));
    expect(geo.getState().error.message).toContain('of visual "geo"');
    expect(geo.getState().error.message).toContain(message);
    expect(total(kpi)).toBe(63);
  });
});
