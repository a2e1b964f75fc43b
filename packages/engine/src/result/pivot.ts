import type { Result, ResultColumn, Row } from '../query/result';
import type { Value } from '../value/value';
import { allRows } from '../memory/select-rows';
import { sortRows } from '../memory/sort-rows';
import { headerOf, keysOf, placeOf } from './headers';

/** How a result is laid out as a pivot. */
export interface PivotOptions {
  /** Leaves out the columns in which every value is null. The default is true. */
  readonly minify?: boolean | undefined;
}

/** A column of a pivot: one measure, under one combination of the `pivotBy` groups. */
export interface PivotColumn {
  readonly header: Row;
  readonly measure: ResultColumn;
}

/** A result as a grid. Headers are rows with only the groups of their axis, and their flags. */
export interface Pivot {
  readonly rowGroups: readonly ResultColumn[];
  readonly columnGroups: readonly ResultColumn[];
  readonly rows: readonly Row[];
  readonly columns: readonly PivotColumn[];
  /** The values by row, then by column. */
  readonly cells: readonly (readonly Value[])[];
  readonly truncated: boolean;
}

/** Lays a result out with its `groupBy` groups down the side and its `pivotBy` groups on top. */
export function toPivot(result: Result, { minify = true }: PivotOptions = {}): Pivot {
  const groups = result.columns.filter(({ role }) => role === 'group');
  const measures = result.columns.filter(({ role }) => role === 'measure');
  const rowGroups = groups.filter(({ pivoted }) => !pivoted);
  const columnGroups = groups.filter(({ pivoted }) => pivoted);
  const down = axisOf(result.rows, rowGroups);
  const across = axisOf(result.rows, columnGroups);
  const keys = columnGroups.flatMap((group) => keysOf(across.headers, group));
  // The line of totals has every column, in the query's order. Without it, they go by value.
  const order = sortRows(
    allRows(across.headers.length),
    down.lengths[0] === across.headers.length ? [] : keys,
  );

  const filled = across.headers.map(() => measures.map(() => !minify));
  result.rows.forEach((row, i) => {
    measures.forEach(({ name }, m) => (filled[across.positions[i]!]![m] ||= row[name] !== null));
  });
  const columns: PivotColumn[] = [];
  const slots = across.headers.map((): number[] => []);
  for (const position of order) {
    measures.forEach((measure, m) => {
      if (filled[position]![m])
        slots[position]![m] = columns.push({ header: across.headers[position]!, measure }) - 1;
    });
  }
  const cells = down.headers.map(() => Array<Value>(columns.length).fill(null));
  result.rows.forEach((row, i) => {
    slots[across.positions[i]!]!.forEach(
      (slot, m) => (cells[down.positions[i]!]![slot] = row[measures[m]!.name] ?? null),
    );
  });
  return {
    rowGroups,
    columnGroups,
    rows: down.headers,
    columns,
    cells,
    truncated: result.truncated,
  };
}

function axisOf(
  rows: readonly Row[],
  groups: readonly ResultColumn[],
): { headers: Row[]; positions: number[]; lengths: number[] } {
  const known = new Map<string, number>();
  const headers: Row[] = [];
  const lengths: number[] = [];
  const positions = rows.map((row) => {
    const place = placeOf(row, groups);
    if (!known.has(place)) known.set(place, headers.push(headerOf(row, groups)) - 1);
    const position = known.get(place)!;
    lengths[position] = (lengths[position] ?? 0) + 1;
    return position;
  });
  return { headers, positions, lengths };
}
