import { ImkitError } from '@imkit/engine';
import type { Result, ResultColumn, Row } from '@imkit/engine';
import { countArgs } from '@imkit/frame';
import { group as groupRows } from 'd3-array';
import { UndrawableError, type DrawContext, type LegendEntry, type Series } from '../chart/drawing';
import { categoryId } from '../legend/category-id';
import { seriesColors } from '../theme/series-colors';
import { firstRowByKey, keyOf, type GroupKey } from './key';
import { legendOrder } from './legend-order';

export type { Series };

/** The categories on a group's axis. */
export interface Categories {
  readonly group: ResultColumn;
  readonly keys: readonly GroupKey[];
  readonly nameOf: (key: GroupKey) => string;
  /** Whether any mark in the category is selected. */
  readonly hasSelection: (key: GroupKey) => boolean;
}

/** A result arranged for a chart with two axes. Its keys are the first group's, in row order. */
export interface SeriesTable extends Categories {
  readonly series: readonly Series[];
  /** Whether further groups split the series, so that each has rows of its own. */
  readonly split: boolean;
}

/** More series than this could not be told apart, and would freeze the page. */
const MAX_SERIES = 100;

/**
 * Makes one series per measure, for each combination of values of the groups after the first. It
 * leaves out those that the viewer has hidden.
 */
export function toSeries(result: Result, context: DrawContext): SeriesTable {
  const { rows, columns } = result;
  const { panel } = context;
  const ownOf = (all: readonly Row[]): readonly Row[] => (panel ? all.filter(panel.has) : all);
  const [group, ...others] = columns.filter(
    ({ role, name }) => role === 'group' && name !== panel?.group.name,
  );
  const measures = columns.filter(({ role }) => role === 'measure');
  if (!group || measures.length === 0) {
    const message = 'This chart needs a group and a measure. Give it groupBy and measures.';
    throw new ImkitError('INVALID_QUERY', message);
  }
  const { text, labelOf, shownSeries } = context;
  const split = others.length > 0;
  const parts = groupRows(rows, (row) => (split ? categoryId(row, others) : ''));
  if (parts.size > MAX_SERIES)
    throw new UndrawableError(text.tooManySeries(...countArgs(parts.size, context.formatterOf)));
  // Sorted, so that a series keeps its place when the order of the rows changes.
  const compare = legendOrder(result, others);
  const sorted = [...parts].sort(([, [a]], [, [b]]) => compare(a!, b!));
  const firstRows = sorted.map(([, [first]]) => first!);
  const colors = seriesColors(firstRows, others, measures, context);
  const series = sorted.flatMap(([partId, partRows], part) => {
    const rows = new Map(ownOf(partRows).map((row) => [keyOf(row, group), row]));
    const names = others.map((column) => labelOf(firstRows[part]!, column));
    return measures.flatMap((measure, i) => {
      const id = partId + measure.name;
      const name = (split && measures.length === 1 ? names : [...names, measure.label]).join(' · ');
      // A comparison keeps the legend's colour, which is that of a series that may be hidden.
      const color = shownSeries ? shownSeries.get(id)?.color : colors[part]![i];
      return color === undefined ? [] : { id, name, color, measure, splitBy: others, rows };
    });
  });
  return { ...categoriesOf(rows, group, ownOf(rows), context), series, split };
}

/** Makes a group's categories from `headers`. `rows` are checked for selected marks. */
export function categoriesOf(
  headers: readonly Row[],
  group: ResultColumn,
  rows: readonly Row[],
  { labelOf, isSelected }: DrawContext,
): Categories {
  const firstRows = firstRowByKey(headers, group);
  const selected = firstRowByKey(isSelected ? rows.filter(isSelected) : [], group);
  return {
    group,
    keys: [...firstRows.keys()],
    nameOf: (key) => labelOf(firstRows.get(key)!, group),
    hasSelection: (key) => selected.has(key),
  };
}

/** A row's value in a column as a number, or null if it is missing or not finite. */
export function numberIn(row: Row | undefined, { name }: ResultColumn): number | null {
  const number = Number(row?.[name] ?? NaN);
  return Number.isFinite(number) ? number : null;
}

/** A series' value at a key of the first group, or null if it has none. */
export function seriesValue({ rows, measure }: Series, key: GroupKey): number | null {
  return numberIn(rows.get(key), measure);
}

/**
 * The first series of each set of rows. Only they get marks, since a row is one mark however many
 * measures it has.
 */
export function markedSeries({ series }: SeriesTable): Series[] {
  return series.filter(({ rows }, i) => rows !== series[i - 1]?.rows);
}

/**
 * The legend entries and the top margin of the plot. A single series needs no legend, since the
 * title names it.
 */
export function legendOf({ series, split }: SeriesTable): {
  legend: readonly LegendEntry[] | undefined;
  top: number;
} {
  return { legend: split || series.length > 1 ? series : undefined, top: 8 };
}
