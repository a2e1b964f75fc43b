import { filter } from '@imkit/engine';
import { describe, expect, test } from 'vitest';
import {
  amountBy,
  at,
  BY_MONTH,
  chips,
  dashboard,
  record,
  salesEngine,
  total,
} from '../test/dashboard';
import { createInteractionManager } from './manager';

const FR = filter('country').in('FR');
const A = filter('product').in('A');

describe('updateFilters', () => {
  test('stores plain JSON with the label and type of the field', async () => {
    const { im, kpi } = await dashboard();
    await im.updateFilters([FR, { field: 'product', values: ['A'] }]);
    const filters = im.getFilters();
    expect(filters[0]).toMatchObject({ ...FR, label: 'Country', type: 'string', disabled: false });
    expect(JSON.parse(JSON.stringify(filters))).toStrictEqual(filters);
    expect(total(kpi)).toBe(5);
  });

  test('keeps one filter of a kind for a field, in its place and with its id', async () => {
    const { im } = await dashboard();
    await im.updateFilters([FR, filter('amount').gt(1), filter('amount').lt(9)]);
    const { id } = im.getFilters()[0];
    await im.updateFilters([filter('country').notIn('US'), filter('country').contains('r')]);
    expect(chips(im)).toEqual([
      'Country NOT IN US',
      'amount GT 1',
      'amount LT 9',
      'Country CONTAINS r',
    ]);
    await im.updateFilters([filter('amount').between(2, 4)]);
    expect(chips(im)).toEqual(['Country NOT IN US', 'amount BETWEEN 2,4', 'Country CONTAINS r']);
    expect(im.getFilters()[0].id).toBe(id);
  });

  test('with a repeated filter causes no query, event or step', async () => {
    const { im, bars, provider } = await dashboard({ bars: amountBy('country') });
    await bars.select({ country: 'FR' });
    const events = record(im, 'filter:before-add', 'filter:added');
    const before = [bars.getState(), im.getState(), provider.calls.length];
    await im.updateFilters([FR]);
    expect([bars.getState(), im.getState(), provider.calls.length]).toEqual(before);
    expect(events).toEqual([]);
  });

  test('takes an empty list to mean no row, and its negation all', async () => {
    const { im, bars } = await dashboard({ bars: amountBy('product') });
    await im.updateFilters([filter('country').in()]);
    expect(total(bars)).toBe(0);
    await im.flipFilter(im.getFilters()[0]);
    expect(total(bars)).toBe(63);
  });

  test('reads a number that came as text', async () => {
    const { im, kpi } = await dashboard();
    await im.updateFilters([filter('amount').gt('9')]);
    expect(total(kpi)).toBe(48);
  });

  test('keeps the order of calls made before any source is described', async () => {
    const im = createInteractionManager({ engine: salesEngine().engine });
    void im.updateFilters([filter('depot').in('North')]);
    void im.deleteAllFilters();
    await im.updateFilters([FR]);
    expect(chips(im)).toEqual(['Country IN FR']);
  });

  test.each([
    [
      filter('contry').in('FR'),
      'Unknown field "contry" in source "sales". Did you mean "country"?',
    ],
    [filter('depto').in('x'), 'Unknown field "depto" in source "stock". Did you mean "depot"?'],
    [{ field: 'city', operation: 'INN', values: [] }, 'Unknown operation "INN"'],
    [filter('amount').gt('much'), 'has the value "much", but that field is of type integer'],
    [{ ...FR, source: 'sale' }, 'Unknown source "sale". Did you mean "sales"?'],
    [null, 'null is not a filter'],
  ])('rejects %j and changes nothing', async (bad, message) => {
    const { im } = await dashboard();
    await expect(im.updateFilters([A, bad])).rejects.toThrow(message);
    expect(im.getState()).toEqual({ filters: [], canUndo: false, canRedo: false });
  });

  test('rejects a filter that is not in an array', async () => {
    const { im } = await dashboard();
    await expect(im.updateFilters(FR)).rejects.toThrow('is not an array of filters');
  });
});

describe('setFilters', () => {
  test('reaches no visual until applyFilters, which is one step', async () => {
    const { im, kpi } = await dashboard();
    await im.setFilters([FR]);
    await im.setFilters([A]);
    expect([chips(im), total(kpi)]).toEqual([[], 63]);
    await im.applyFilters();
    expect(total(kpi)).toBe(5);
    await im.undo();
    expect(total(kpi)).toBe(63);
  });

  test('with clean replaces the other filters', async () => {
    const { im } = await dashboard();
    await im.updateFilters([FR]);
    void im.setFilters([A], true);
    await im.applyFilters();
    expect(chips(im)).toEqual(['product IN A']);
  });

  test('is applied by updateFilters, not by a click, and dropped by deleteAllFilters', async () => {
    const { im, bars } = await dashboard({ bars: amountBy('city') });
    await im.setFilters([FR]);
    await bars.select({ city: 'Lyon' });
    expect(chips(im)).toEqual(['city IN Lyon']);
    await im.updateFilters([A]);
    expect(chips(im)).toEqual(['city IN Lyon', 'Country IN FR', 'product IN A']);
    await im.setFilters([FR]);
    await im.deleteAllFilters();
    await im.applyFilters();
    expect(chips(im)).toEqual([]);
  });
});

describe('removing', () => {
  test.each([
    ['the stored filter', (im) => im.getFilters()[0]],
    ['its id', (im) => im.getFilters()[0].id],
    ['one like it', () => filter('country').in('any')],
  ])('takes %s', async (_, refOf) => {
    const { im, kpi } = await dashboard();
    await im.updateFilters([FR, A]);
    await im.removeFilter(refOf(im));
    expect([chips(im), total(kpi)]).toEqual([['product IN A'], 13]);
  });

  test('a filter that is not there changes nothing', async () => {
    const { im } = await dashboard();
    await im.removeFilter(FR);
    expect(im.getState().canUndo).toBe(false);
  });

  test('with disable keeps the filter for enableFilter', async () => {
    const { im, kpi } = await dashboard();
    await im.updateFilters([FR]);
    await im.removeFilter(FR, { disable: true });
    expect([im.getFilters(), chips(im), total(kpi)]).toEqual([[], ['Country IN FR (off)'], 63]);
    await im.enableFilter(FR);
    expect(total(kpi)).toBe(7);
  });

  test('with debounce leaves the visuals until applyFilters', async () => {
    const { im, kpi } = await dashboard();
    await im.updateFilters([FR, A]);
    const events = record(im, 'filter:before-remove', 'filter:removed');
    await im.removeFilter(FR, { debounce: true });
    expect([chips(im), total(kpi)]).toEqual([['product IN A'], 5]);
    expect(events).toMatchObject([{ name: 'filter:removed', affectedVisuals: [] }]);
    await im.applyFilters();
    expect(total(kpi)).toBe(13);
  });

  test('one value or range leaves the rest, and the last takes the filter', async () => {
    const { im, kpi } = await dashboard();
    await im.updateFilters([{ field: 'amount', operation: 'GE,LT', values: [0, 2, 8, 9, null] }]);
    const seen = [];
    for (let i = 0; i < 3; i++) {
      await im.removeFilterValue(im.getFilters()[0], 0);
      seen.push(chips(im));
    }
    expect(seen).toEqual([['amount GE,LT 8,9,null'], ['amount IN null'], []]);
    expect(total(kpi)).toBe(63);
  });
});

test('only IN and NOT IN flip', async () => {
  const { im } = await dashboard();
  await im.updateFilters([filter('amount').gt(1)]);
  await expect(im.flipFilter(im.getFilters()[0])).rejects.toThrow('Only IN and NOT IN flip');
});

test('getFiltersAppliedToSource names the fields of that source', async () => {
  const { im } = await dashboard();
  await im.updateFilters([FR, A]);
  expect(await im.getFiltersAppliedToSource('visits')).toMatchObject([
    { field: 'geo', values: ['FR'] },
  ]);
  expect(await im.getFiltersAppliedToSource('stock')).toEqual([]);
  await expect(im.getFiltersAppliedToSource('nope')).rejects.toThrow('Unknown source "nope"');
});

test('getFiltersConditions tells query filters from client filters', async () => {
  const { im, trend } = await dashboard({ trend: amountBy(BY_MONTH) });
  await im.updateFilters([FR]);
  await trend.select({ day: at('03-01') });
  expect(await im.getFiltersConditions(trend)).toMatchObject({
    filters: [{ field: 'country' }],
    clientFilters: [{ field: 'day' }],
  });
  await expect(im.getFiltersConditions('trnd')).rejects.toThrow('Did you mean "trend"?');
});

test('getFilterTemplate escapes labels and values', async () => {
  const { im } = await dashboard();
  await im.updateFilters([filter('city').label('<b>').in('<img src="x">', "A&B's")]);
  expect(im.getFilterTemplate()).toBe(
    '<ul class="imkit-filters"><li class="imkit-filter">' +
      '<span class="imkit-filter-label">&#60;b&#62;</span> ' +
      '<span class="imkit-filter-operation">in</span> ' +
      '<span class="imkit-filter-values">&#60;img src=&#34;x&#34;&#62;, A&#38;B&#39;s</span></li></ul>',
  );
});

test('a misspelt option or a missing engine is refused at creation', () => {
  const { engine } = salesEngine();
  expect(() => createInteractionManager({ engine, rule: {} })).toThrow('Did you mean "rules"?');
  expect(() => createInteractionManager({})).toThrow('needs an engine');
});

test('deleteAllFilters brings the visuals up to date after a debounced removal of the last', async () => {
  const { im, kpi } = await dashboard({}, { filters: [filter('country').in('FR')] });
  await im.removeFilter(im.getFilters()[0], { debounce: true });
  await im.deleteAllFilters();
  expect(total(kpi)).toBe(63);
});
