import { benchmark, filter, rate, sum, timeOffset } from '@imkit/engine';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { amountBy, at, BY_MONTH, dashboard, SALES, total } from './dashboard';

const amount = sum('amount');
const sharesBy = (level) =>
  amountBy(level, {
    measures: {
      share: rate(amount, { using: level }),
      typical: benchmark(amount, { against: level }),
      running: sum(amount).over({ orderBy: level }),
      before: timeOffset(amount, { using: 'day', offset: '-1 month' }),
    },
    rollup: [level],
  });
const PATH = ['country', 'city', 'product'];

const VISUALS = {
  shares: sharesBy('country'),
  towns: amountBy('geo', { source: 'visits' }),
  january: {
    query: amountBy(),
    staticFilters: [filter('day').between('2024-01-01', '2024-01-31')],
  },
  products: amountBy('product'),
  geo: amountBy('country'),
  cells: amountBy('city', { pivotBy: 'product' }),
  auto: amountBy(BY_MONTH),
  days: amountBy(BY_MONTH),
  bins: amountBy({ field: 'amount', step: 10, as: 'bin' }),
  slicer: amountBy('country'),
  narrow: amountBy('product'),
  visits: amountBy('geo', { source: 'visits' }),
  fixed: { query: amountBy('city'), staticFilters: [filter('product').in('A', 'B')] },
  gated: { query: amountBy('city'), onlyWithFilters: [{ filter: 'Country' }] },
};
const IDS = Object.keys(VISUALS);
const OPTIONS = {
  rules: {
    slicer: { clientFilters: true },
    narrow: { clientFilters: false },
    gated: { serverFilters: ['geo', 'day'] },
  },
  restrictions: [{ filter: 'city', dependsOn: 'country' }],
  drill: {
    geo: {
      group1: ['country', { field: 'city', prevFilterValue: { FR: { color: 'red' } } }, 'product'],
    },
    shares: { group1: PATH },
    towns: { group1: ['geo', 'town'] },
    auto: { group1: 'AUTO' },
    days: { group1: ['MONTH', 'DAY'] },
  },
};

const pick = (list, index) => list[index % list.length];
const onFilter =
  (change) =>
  ({ im }, index) => {
    const stored = pick(im.getState().filters, index);
    return stored && change(im, stored);
  };
const clicking = (additive) => (board, index, other) => {
  const visual = board[pick(IDS, index)];
  const row = pick(visual.getState().result?.rows ?? [], other);
  return row && visual.select(row, { additive });
};

const STEPS = {
  click: clicking(false),
  clickAgain: clicking(false),
  shiftClick: clicking(true),
  drag(board, index, other) {
    const visual = board[pick(['auto', 'days'], index)];
    const range = [at('01-01'), at(pick(['02-01', '03-21', '05-01'], other))];
    void visual.brush([at('01-01'), at('03-01')], { dragging: true });
    void visual.brush(range, { dragging: true });
    return visual.brush(range);
  },
  update: ({ im }, index, other) =>
    im.updateFilters([filter(pick(['country', 'geo'], index)).in(pick(['FR', 'US'], other))]),
  drillUp: (board, index) =>
    board[pick(['geo', 'shares', 'towns', 'auto', 'days'], index)].drillUp(),
  prepare: (board, index) => board[pick(IDS, index)].prepare(),
  disable: onFilter((im, stored) => im.removeFilter(stored, { disable: true })),
  enable: onFilter((im, stored) => im.enableFilter(stored)),
  remove: onFilter((im, stored) => im.removeFilter(stored)),
  flip: onFilter((im, stored) => stored.operation.endsWith('IN') && im.flipFilter(stored)),
  undo: ({ im }) => im.undo(),
  redo: ({ im }) => im.redo(),
  restore: ({ im, links }, index) => im.restore(pick(links, index)),
};

function picture(visual) {
  const { isSelected, result, query, ...state } = visual.getState();
  // A blocked visual is not told of changes to a query that it does not run.
  return { ...state, result, query: result && query, selected: result?.rows.map(isSelected) };
}

/** The total of sales under some filters, worked out with no code of the kit. */
function expectedTotal(filters) {
  const passes = (row, { field, operation, values }) => {
    if (field === 'town') return true;
    const cell =
      field === 'day' ? `${row.day}T00:00:00.000Z` : row[field === 'geo' ? 'country' : field];
    if (operation !== 'GE,LT') return values.includes(cell) === (operation === 'IN');
    return values.some((start, i) => i % 2 === 0 && cell >= start && cell < values[i + 1]);
  };
  const rows = SALES.filter((row) => filters.every((each) => passes(row, each)));
  return rows.reduce((all, { amount }) => all + amount, 0);
}

/** A change of country, other than by history or a link, leaves nothing that a path made below it. */
function checkPaths(im) {
  const countryOf = (filters) => {
    const found = filters.find(({ label, disabled }) => label === 'Country' && !disabled);
    return found?.operation === 'IN' ? found.values.toSorted().join() : '';
  };
  const before = im.getState().filters;
  return () => {
    const after = im.getState().filters;
    if (countryOf(before) === countryOf(after)) return;
    const isBelow = ({ sender, label }) =>
      ['geo', 'shares', 'towns'].includes(sender) && label !== 'Country';
    expect(after.filter(isBelow)).toEqual([]);
  };
}

test('any sequence of steps leaves every visual as a fresh manager with the final filters has it', async () => {
  const step = fc.tuple(
    fc.constantFrom(...Object.keys(STEPS)),
    fc.nat(99),
    fc.nat(99),
    fc.boolean(),
  );
  const property = fc.asyncProperty(
    fc.array(step, { minLength: 5, maxLength: 25, size: 'max' }),
    async (steps) => {
      const board = { ...(await dashboard(VISUALS, OPTIONS)), links: ['1'] };
      for (const [name, index, other, waits] of steps) {
        const check = checkPaths(board.im);
        const done = STEPS[name](board, index, other);
        if (!['undo', 'redo', 'restore'].includes(name)) check();
        if (waits) await done;
        board.links.push(board.im.getLink());
      }
      await board.im.idle();

      const fresh = await dashboard(VISUALS, { ...OPTIONS, engineOptions: { tiles: false } });
      await fresh.im.updateFilters(board.im.getState().filters);
      for (const id of IDS) {
        expect(board[id].getState().error).toBeUndefined();
        expect(picture(board[id]), id).toEqual(picture(fresh[id]));
      }
      const filters = board.im.getFilters();
      expect(total(board.kpi)).toBe(expectedTotal(filters));
      const timeless = filters.filter(({ field }) => field !== 'day');
      const january = { field: 'day', operation: 'GE,LT', values: [at('01-01'), at('02-01')] };
      expect(total(board.january)).toBe(expectedTotal([...timeless, january]));

      const { drill, query, result } = board.shares.getState();
      const written = { ...sharesBy(PATH[drill.level]), filters: query.filters };
      expect(result.rows).toEqual((await fresh.engine.query(written)).rows);
    },
  );
  await fc.assert(property, { seed: 42, numRuns: 80 });
}, 90_000);
