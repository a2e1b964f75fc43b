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

const SHIFT = { additive: true };

/** Bars of the values of one column, beside a count of the rows. */
async function column(values, group = 'x') {
  const measures = { rows: count() };
  const setup = await dashboard(
    { bars: { source: 't', groupBy: group, measures }, kpi: { source: 't', measures } },
    { tables: { t: values.map((x) => ({ x })) } },
  );
  const rows = () => setup.kpi.getState().result.rows[0].rows;
  return { ...setup, rows, marks: setup.bars.getState().result.rows };
}

describe('a click', () => {
  test('filters the others, and highlights on its own visual with no query', async () => {
    const { im, bars, kpi, provider } = await dashboard({ bars: amountBy('country') });
    const { result } = bars.getState();
    await bars.select({ country: 'FR' });
    expect(total(kpi)).toBe(7);
    expect(chips(im)).toEqual(['Country IN FR']);
    expect(bars.getState().result).toBe(result);
    expect(highlighted(bars)).toEqual(['FR']);
    expect(provider.calls).toHaveLength(1);
  });

  test('replaces the last one, and clears the sole selected mark', async () => {
    const { im, bars, kpi } = await dashboard({ bars: amountBy('country') });
    await bars.select({ country: 'FR' });
    await bars.select({ country: 'US' });
    expect(total(kpi)).toBe(24);
    await bars.select({ country: 'US' });
    expect([chips(im), total(kpi), highlighted(bars)]).toEqual([[], 63, []]);
  });

  test('on one of several selected marks keeps only that one', async () => {
    const { im, bars } = await dashboard({ bars: amountBy('country') });
    await bars.select({ country: 'FR' });
    await bars.select({ country: 'US' }, SHIFT);
    await bars.select({ country: 'US' });
    expect(chips(im)).toEqual(['Country IN US']);
  });

  test('on the value of a disabled or excluding filter selects it', async () => {
    const { im, bars } = await dashboard({ bars: amountBy('country') });
    await im.updateFilters([{ ...filter('country').in('FR'), disabled: true }]);
    await bars.select({ country: 'FR' });
    expect(chips(im)).toEqual(['Country IN FR']);
    await im.flipFilter(im.getFilters()[0]);
    await bars.select({ country: 'FR' });
    expect(chips(im)).toEqual(['Country IN FR']);
  });

  test('before the first result waits for the source', async () => {
    const { im } = await dashboard();
    await im
      .register({ id: 'late', query: amountBy('geo', { source: 'visits' }) })
      .select({ geo: 'US' });
    expect(chips(im)).toEqual(['Country IN US']);
  });

  test('narrows another visual on the same field', async () => {
    const { bars, twin } = await dashboard({
      bars: amountBy('country'),
      twin: amountBy('country'),
    });
    await bars.select({ country: 'FR' });
    expect(shown(twin)).toEqual(['FR 7']);
  });

  test('keeps the marks of a top N, with values chosen elsewhere in the total', async () => {
    const top = amountBy('country', { orderBy: [{ field: 'amount', desc: true }], limit: 2 });
    const { bars, kpi } = await dashboard({ bars: top });
    await bars.select({ country: 'DE' });
    await bars.select({ country: 'FR' }, SHIFT);
    expect([shown(bars), total(kpi)]).toEqual([['DE 32', 'US 24', 'FR 7'], 39]);
  });
});

describe('an additive click', () => {
  test('adds a value, and the chip can then exclude both', async () => {
    const { im, bars, kpi } = await dashboard({ bars: amountBy('product') });
    await bars.select({ product: 'A' });
    await bars.select({ product: 'B' }, SHIFT);
    expect([highlighted(bars), total(kpi)]).toEqual([['A', 'B'], 47]);
    await im.flipFilter(im.getFilters()[0]);
    expect([highlighted(bars), total(kpi)]).toEqual([['C'], 16]);
  });

  test('takes a value out, and the filter with its last value', async () => {
    const { im, bars, kpi } = await dashboard({ bars: amountBy('product') });
    for (const product of ['A', 'B', 'A']) await bars.select({ product }, SHIFT);
    expect(chips(im)).toEqual(['product IN B']);
    await bars.select({ product: 'B' }, SHIFT);
    expect([chips(im), total(kpi)]).toEqual([[], 63]);
  });

  test('adds to an exclusion', async () => {
    const { im, bars } = await dashboard({ bars: amountBy('product') });
    await im.updateFilters([filter('product').notIn('A')]);
    await bars.select({ product: 'B' }, SHIFT);
    expect(chips(im)).toEqual(['product NOT IN A,B']);
  });

  test('collects buckets that lie apart', async () => {
    const { trend, kpi } = await dashboard({ trend: amountBy(BY_MONTH) });
    await trend.select({ day: at('04-01') });
    await trend.select({ day: at('01-01') }, SHIFT);
    expect([highlighted(trend), total(kpi)]).toEqual([[at('01-01'), at('04-01')], 17]);
    expect(trend.getState().range).toBeUndefined();
  });

  test('cuts a bucket out of a brush', async () => {
    const { trend, kpi } = await dashboard({ trend: amountBy(BY_MONTH) });
    await trend.brush([at('01-01'), at('04-01')]);
    await trend.select({ day: at('02-01') }, SHIFT);
    expect(total(kpi)).toBe(15);
  });

  test('mixes the null bucket with ranges', async () => {
    const { im, bars, rows } = await column([1, 11, 12, null, null, null, null], {
      field: 'x',
      step: 10,
    });
    const counts = [];
    for (const x of [null, 10, null, null, 10, 0]) {
      await bars.select({ x }, x === 0 ? {} : SHIFT);
      counts.push(rows());
    }
    expect(counts).toEqual([4, 6, 2, 6, 4, 1]);
    expect(chips(im)).toEqual(['x GE,LT 0,10']);
  });
});

describe('a mark with several groups', () => {
  const heat = amountBy('country', { pivotBy: 'product' });

  test('sends the values of its fields, as one step', async () => {
    const tables = { t: [{ city: 'Paris, TX', tier: 1, amount: 5 }] };
    const query = amountBy([{ field: 'city', as: 'Town' }, 'tier'], { source: 't' });
    const { im, cells } = await dashboard({ cells: query }, { tables });
    await cells.select(cells.getState().result.rows[0]);
    expect(im.getFilters().map(({ field, values }) => [field, values])).toEqual([
      ['city', ['Paris, TX']],
      ['tier', [1]],
    ]);
    await im.undo();
    expect(chips(im)).toEqual([]);
  });

  test('filters by fewer when its row has fewer, as a header does', async () => {
    const { im, cells } = await dashboard({ cells: heat });
    await cells.select({ product: 'A' });
    expect(chips(im)).toEqual(['product IN A']);
  });

  test('is taken out without losing the value that it shares', async () => {
    const { im, cells } = await dashboard({ cells: heat });
    for (const country of ['FR', 'US', 'FR']) await cells.select({ country, product: 'A' }, SHIFT);
    expect(chips(im)).toEqual(['Country IN US', 'product IN A']);
  });

  test("does not clear another visual's filter", async () => {
    const { im, cells, bars } = await dashboard({ cells: heat, bars: amountBy('country') });
    await bars.select({ country: 'FR' });
    await cells.select({ country: 'FR', product: 'A' });
    await cells.select({ country: 'FR', product: 'A' });
    expect(chips(im)).toEqual(['Country IN FR']);
  });

  test('on one field selects by the finest', async () => {
    const pivotBy = { field: 'day', granularity: 'YEAR', as: 'year' };
    const { cells, kpi } = await dashboard({ cells: amountBy(BY_MONTH, { pivotBy }) });
    await cells.select({ day: at('03-01'), year: at('01-01') });
    expect([total(kpi), highlighted(cells)]).toEqual([14, [at('03-01')]]);
  });
});

describe('values keep their identity', () => {
  test('null, empty text and a look-alike are three marks', async () => {
    const { bars, rows } = await column([null, null, '', 'null']);
    const counts = [];
    for (const x of [null, '', 'null']) {
      await bars.select({ x });
      counts.push(rows());
    }
    await bars.select({ x: null }, SHIFT);
    expect([...counts, rows()]).toEqual([2, 1, 1, 3]);
  });

  test('an exclusion keeps nulls unless it names them', async () => {
    const { im, bars, rows } = await column(['a', 'b', null]);
    await bars.select({ x: 'a' });
    await im.flipFilter(im.getFilters()[0]);
    expect([rows(), highlighted(bars)]).toEqual([2, ['b', null]]);
    await bars.select({ x: null }, SHIFT);
    expect([rows(), highlighted(bars)]).toEqual([1, ['b']]);
  });

  test('false stays a boolean', async () => {
    const { im, bars, rows } = await column([true, false, null]);
    await bars.select({ x: false });
    expect([im.getFilters()[0].values, rows()]).toEqual([[false], 1]);
  });

  test('an integer past 2^53 keeps its digits, through a link too', async () => {
    const ids = [9007199254740992n, 9007199254740993n];
    const { im, bars, marks } = await column(ids);
    await bars.select(marks[1]);
    const fresh = await column(ids);
    await fresh.im.restore(im.getLink());
    expect([fresh.rows(), highlighted(fresh.bars)]).toEqual([1, ['9007199254740993']]);
  });

  test('each bucket selects exactly its own rows', async () => {
    const { bars, marks, rows } = await column([0, 10, 20], { field: 'x', step: 10 });
    for (const mark of marks) {
      await bars.select(mark);
      expect(rows()).toBe(1);
    }
    await bars.brush([0, 30]);
    expect([marks.length, rows()]).toEqual([3, 3]);
  });
});

describe('a brush', () => {
  test('is one half-open range, whichever way it was dragged', async () => {
    const { im, trend, kpi } = await dashboard({ trend: amountBy(BY_MONTH) });
    await trend.brush([new Date(at('04-01')), '2024-02-01']);
    expect(chips(im)).toEqual([`day GE,LT ${at('02-01')},${at('04-01')}`]);
    expect(trend.getState().range).toEqual([at('02-01'), at('04-01')]);
    expect([total(kpi), total(trend)]).toEqual([46, 63]);
  });

  test.each([null, [10, 10]].map((range) => [range]))('of %j clears', async (range) => {
    const { im, bins } = await dashboard({
      bins: amountBy({ field: 'amount', step: 10, as: 'bin' }),
    });
    await bins.brush([0, 10]);
    await bins.brush(range);
    expect([chips(im), bins.getState().range]).toEqual([[], undefined]);
  });

  test('is refused without a group, two ends or the right type', async () => {
    const { trend, kpi } = await dashboard({ trend: amountBy(BY_MONTH) });
    await expect(kpi.brush([0, 1])).rejects.toThrow('Visual "kpi" has no group to brush along');
    await expect(trend.brush([1])).rejects.toThrow('Give [from, to], or null');
    await expect(trend.brush(['a', 'b'])).rejects.toMatchObject({ code: 'INVALID_VALUE' });
  });
});
