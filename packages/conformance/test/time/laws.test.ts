// Every row of a result, totals included, is compared with an oracle that knows only which half days
// the row covers. So the result cannot depend on how the filter is written, or on the other rows.
import { count, createEngine, groupFilter, rowKind, sum, timeOffset } from '@imkit/engine';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { table } from '../../src';
import { PROVIDERS } from '../providers';
import { seeded } from '../random/run';
import { queries, rangesOf, spell, tables } from './cases';
import { ALL_HALF_DAYS, bucketOf, halfDayOf } from './half-days';
import * as oracle from './oracle';

const v = sum('v');
const sevenDays = sum(v).over({ orderBy: 'at', rangeBetween: ['-6 days', 0] });
const FINEST_FIRST = ['DAY', 'WEEK', 'MONTH', 'YEAR'];

async function open(name, { type, timeZone, rows }) {
  const stored = rows.map((row) => ({
    ...row,
    at: row.at && (type === 'date' ? row.at.slice(0, 10) : row.at),
  }));
  const held = await PROVIDERS[name]({
    sales: table(
      { at: type, shop: 'string', v: 'integer' },
      ...stored.map(({ at, shop, v }) => [at, shop, v]),
    ),
  });
  const zone = type === 'date' ? 'UTC' : timeZone;
  const hierarchies = { snapshot: { levels: ['at'], slicing: 'last' } } as const;
  const { provider } = held;
  const sources = { sales: { provider }, stock: { provider, table: 'sales', hierarchies } };
  const engineWith = (tiles) =>
    createEngine({ timeZone, tiles, sources, onWarning: () => undefined });
  const facts = stored.map((row) => ({
    ...row,
    half: row.at === null ? null : halfDayOf(row.at, zone),
  }));
  return { ...held, type, zone, facts, engineWith };
}

/** The cell of a result row, or undefined if it has no date. */
function cellOf(row, { grains, byShop }, ranges, zone): oracle.Cell | undefined {
  const own = grains.filter((grain) => rowKind(row, grain) === 'member');
  if (own.some((grain) => row[grain] === null)) return undefined;
  const starts = own.map((grain) => halfDayOf(row[grain], zone));
  const isSelected = (half) =>
    ranges.length === 0 || ranges.some(([start, end]) => half >= start && half < end);
  return {
    halves: ALL_HALF_DAYS.filter(
      (half) => isSelected(half) && own.every((grain, i) => bucketOf(half, grain) === starts[i]),
    ),
    grain: FINEST_FIRST.find((grain) => own.includes(grain)),
    isBounded: own.length + ranges.length > 0,
    filterEnd: (ranges.at(-1)?.[1] ?? Infinity) - 1,
    shop: byShop && rowKind(row, 'shop') === 'member' ? row.shop : undefined,
  };
}

async function check({ type, zone, facts, engineWith }, given, answerers: Set<string>) {
  const { grains, offset, isOnMeasure } = given;
  const ranges = rangesOf(given.edges, type);
  const filters = spell(ranges, given.spelling);
  const fits = oracle.offsetAt(
    offset,
    FINEST_FIRST.find((grain) => grains.includes(grain)),
  );
  const options = { using: 'at', offset: offset.join(' ') };
  const placed = (measure) => (isOnMeasure ? measure.filter(...filters) : measure);
  const engine = engineWith(given.hasTiles);
  const groupBy = [
    ...grains.map((granularity) => ({ field: 'at', granularity, as: granularity })),
    ...(given.byShop ? ['shop'] : []),
  ];
  const run = async (source, measures) => {
    const query = { source, groupBy, rollup: true, measures: { ...measures, n: placed(count()) } };
    await engine.prepare(query, { field: 'at', granularity: 'DAY' });
    const { result, scans } = await engine.explain({
      ...query,
      filters: isOnMeasure ? [] : filters,
    });
    // Totals are merged from the query's finest scan even with tiles off, so only that one counts.
    const finest = scans.filter(({ scan }) => scan.groups.length === groupBy.length);
    for (const { answeredBy } of finest)
      answerers.add(`${answeredBy}, tiles ${given.hasTiles ? 'on' : 'off'}`);
    const cells = result.rows
      .filter(({ n }) => n)
      .map((row) => [row, cellOf(row, given, ranges, zone)] as const);
    return { ...result, cells };
  };

  const sales = await run('sales', {
    ...(fits && { before: placed(timeOffset(v, options)), inner: timeOffset(placed(v), options) }),
    running: placed(sum(v).over({ orderBy: 'at' })),
    sevenDays: placed(sevenDays),
  });
  for (const [row, cell] of sales.cells) {
    const before = cell ? oracle.before(facts, cell, offset) : null;
    expect(row).toEqual({
      ...row,
      ...(fits && { before, inner: before }),
      ...(grains.length === 1 && cell?.grain && { running: oracle.running(facts, cell) }),
      ...(!cell && { running: null }),
      sevenDays: cell ? oracle.sevenDays(facts, cell) : null,
    });
  }

  // A click on a cell filters the dashboard to it, which must not change its calendar window.
  const [clicked] = sales.cells.findLast(([row, cell]) => cell && !row.$totals) ?? [];
  if (clicked) {
    const click = sales.columns.flatMap((column) => groupFilter(clicked, column) ?? []);
    const { rows } = await engine.query({
      source: 'sales',
      groupBy,
      measures: { sevenDays },
      filters: [...filters, ...click],
    });
    expect(rows.map((row) => row.sevenDays)).toEqual([clicked.sevenDays]);
  }

  const stock = await run('stock', {
    now: placed(v),
    ...(fits && { before: placed(timeOffset(v, options)) }),
  });
  for (const [row, cell] of stock.cells) {
    if (!cell) continue;
    const before = fits && cell.isBounded && { before: oracle.stockBefore(facts, cell, offset) };
    expect(row).toEqual({ ...row, now: oracle.stock(facts, cell), ...before });
  }
  engine.dispose();
  return sales.cells.length + stock.cells.length;
}

it.each(Object.keys(PROVIDERS))(
  'gives in %s the offsets, windows and snapshots of the instants that each cell covers',
  { timeout: 180_000 },
  async (name) => {
    let checked = 0;
    const answerers = new Set<string>();
    const property = fc.asyncProperty(
      tables,
      fc.array(queries, { minLength: 1, maxLength: 4 }),
      async (rows, cases) => {
        const opened = await open(name, rows);
        try {
          for (const given of cases) checked += await check(opened, given, answerers);
        } finally {
          await opened.close();
        }
      },
    );
    await fc.assert(property, seeded(name === 'memory' ? 60 : 8));
    expect(checked).toBeGreaterThan(100);
    expect(answerers).toContain('tile, tiles on');
    expect(answerers).not.toContain('tile, tiles off');
  },
);
