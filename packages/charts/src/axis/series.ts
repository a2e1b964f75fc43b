import { ImkitError } from '@imkit/engine';
import type { Result, ResultColumn, Row } from '@imkit/engine';
import type { DrawContext, LegendEntry } from '../chart/drawing';
import { paletteColor } from '../theme/category-colors';
import { headsOf, idOf, keyOf, type Key } from './key';

/** One line, or one colour of bars. */
export interface Series extends LegendEntry {
  readonly measure: ResultColumn;
  /** The rows by their value of the first group. */
  readonly rows: ReadonlyMap<Key, Row>;
}

/** A result as a chart with two axes sees it. */
export interface SeriesTable {
  readonly group: ResultColumn;
  /** The values of the first group, in the result's order. */
  readonly keys: readonly Key[];
  readonly nameOf: (key: Key) => string;
  readonly series: readonly Series[];
  /** Whether further groups split the series, so that each has rows of its own. */
  readonly split: boolean;
}

/** Makes a series of each measure, for each combination of the groups after the first. */
export function toSeries({ rows, columns }: Result, context: DrawContext): SeriesTable {
  const [group, ...others] = columns.filter(({ role }) => role === 'group');
  const measures = columns.filter(({ role }) => role === 'measure');
  if (!group || measures.length === 0) {
    const message = 'This chart needs a group and a measure. Give it groupBy and measures.';
    throw new ImkitError('INVALID_QUERY', message);
  }
  const { theme, labelOf, colorOf } = context;
  const parts = new Map<string, { head: Row; rows: Map<Key, Row> }>();
  for (const row of rows) {
    const id = JSON.stringify(others.map((column) => idOf(keyOf(row, column))));
    const part = parts.get(id) ?? { head: row, rows: new Map<Key, Row>() };
    parts.set(id, part);
    part.rows.set(keyOf(row, group), row);
  }
  const split = others.length > 0;
  // Sorted, so that a series keeps its place when the order of the rows changes.
  const series = [...parts]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .flatMap(([, { head, rows }]) =>
      measures.map((measure, i) => {
        const names = others.map((column) => labelOf(head, column));
        const name = split && measures.length === 1 ? names : [...names, measure.label];
        const color = split ? colorOf(head, others) : paletteColor(theme, i);
        return { name: name.join(' · '), color, measure, rows };
      }),
    );
  const heads = headsOf(rows, group);
  const nameOf = (key: Key): string => labelOf(heads.get(key)!, group);
  return { group, keys: [...heads.keys()], nameOf, series, split };
}

/** A series' number for a value of the first group; null where it has none. */
export function amountOf({ rows, measure }: Series, key: Key): number | null {
  const amount = Number(rows.get(key)?.[measure.name] ?? NaN);
  return Number.isNaN(amount) ? null : amount;
}

/** The series that have marks: one row is one mark, however many measures it shows. */
export function markedSeries({ series }: SeriesTable): Series[] {
  return series.filter(({ measure }) => measure === series[0]?.measure);
}

/** The legend, unless the title says it all, and the height to leave above the plot. */
export function legendOf({ series, split }: SeriesTable): {
  legend: readonly LegendEntry[] | undefined;
  top: number;
} {
  return split || series.length > 1 ? { legend: series, top: 30 } : { legend: undefined, top: 8 };
}
