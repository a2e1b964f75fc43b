import { ImkitError } from '@imkit/engine';
import type { Result, ResultColumn, Row } from '@imkit/engine';
import { counted } from '@imkit/frame';
import { Undrawable, type DrawContext, type LegendEntry } from '../chart/drawing';
import { paletteColor, shade } from '../theme/category-colors';
import { headsOf, idOf, keyOf, type Key } from './key';

/** One line, or one colour of bars. */
export interface Series extends LegendEntry {
  readonly measure: ResultColumn;
  /** The rows by their value of the first group. */
  readonly rows: ReadonlyMap<Key, Row>;
}

/** The places along a group's axis. */
export interface Categories {
  readonly group: ResultColumn;
  readonly keys: readonly Key[];
  readonly nameOf: (key: Key) => string;
  /** Whether any mark at a place is selected. */
  readonly isChosen: (key: Key) => boolean;
}

/** A result as a chart with two axes sees it. Its keys are the first group's, in the rows' order. */
export interface SeriesTable extends Categories {
  readonly series: readonly Series[];
  /** Whether further groups split the series, so that each has rows of its own. */
  readonly split: boolean;
}

/** More than this many could not be told apart, and would freeze the page. */
const MOST_SERIES = 100;

const naturally = /* @__PURE__ */ new Intl.Collator('en', { numeric: true });

/** Makes a series of each measure, for each combination of the groups after the first. */
export function toSeries({ rows, columns }: Result, context: DrawContext): SeriesTable {
  const [group, ...others] = columns.filter(({ role }) => role === 'group');
  const measures = columns.filter(({ role }) => role === 'measure');
  if (!group || measures.length === 0) {
    const message = 'This chart needs a group and a measure. Give it groupBy and measures.';
    throw new ImkitError('INVALID_QUERY', message);
  }
  const { theme, text, labelOf, colorOf } = context;
  const split = others.length > 0;
  const parts = new Map<string, { head: Row; rows: Map<Key, Row> }>();
  for (const row of rows) {
    const id = split ? JSON.stringify(others.map((column) => idOf(keyOf(row, column)))) : '';
    const part = parts.get(id) ?? { head: row, rows: new Map<Key, Row>() };
    parts.set(id, part);
    part.rows.set(keyOf(row, group), row);
  }
  if (parts.size > MOST_SERIES)
    throw new Undrawable(text.tooManySeries(...counted(parts.size, context.formatterOf)));
  // Sorted, so that a series keeps its place when the order of the rows changes.
  const series = [...parts]
    .sort(([a], [b]) => naturally.compare(a, b))
    .flatMap(([, { head, rows }]) =>
      measures.map((measure, i) => {
        const names = others.map((column) => labelOf(head, column));
        const name = split && measures.length === 1 ? names : [...names, measure.label];
        const color = split ? shade(colorOf(head, others), i, theme) : paletteColor(theme, i);
        return { name: name.join(' · '), color, measure, rows };
      }),
    );
  return { ...categoriesOf(rows, group, rows, context), series, split };
}

/** The places that some headers have along a group. `rows` are those that may be selected. */
export function categoriesOf(
  headers: readonly Row[],
  group: ResultColumn,
  rows: readonly Row[],
  { labelOf, isSelected }: DrawContext,
): Categories {
  const heads = headsOf(headers, group);
  const chosen = headsOf(isSelected ? rows.filter(isSelected) : [], group);
  return {
    group,
    keys: [...heads.keys()],
    nameOf: (key) => labelOf(heads.get(key)!, group),
    isChosen: (key) => chosen.has(key),
  };
}

/** A row's number in a column; null where it has none that can be drawn. */
export function numberIn(row: Row | undefined, { name }: ResultColumn): number | null {
  const number = Number(row?.[name] ?? NaN);
  return Number.isFinite(number) ? number : null;
}

/** A series' number for a value of the first group; null where it has none. */
export function amountOf({ rows, measure }: Series, key: Key): number | null {
  return numberIn(rows.get(key), measure);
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
