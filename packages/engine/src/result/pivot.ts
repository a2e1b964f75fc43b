import type { Result, ResultColumn, Row } from '../language/query/result';
import type { Value } from '../language/value/value';
import { allRows } from '../scan/columns/select-rows';
import { sortRows } from '../scan/columns/sort-rows';
import { headerOf, keysOf, rowKeyOf } from './headers';
import { memberRanks } from './text-order';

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

/** A result as a grid. Each header is a row with only its axis's groups, `$totals` and `$other`. */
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
  const keys = columnGroups.flatMap((group) =>
    keysOf(across.headers, group, false, memberRanks(result, group)),
  );
  const order = orderColumns(sortRows(allRows(across.headers.length), keys), down, across);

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

/** The distinct headers along some groups, and the position among them of each row of a result. */
interface Axis {
  readonly headers: Row[];
  readonly positions: number[];
}

/**
 * Orders the pivot's columns. Each pivot row lists its own columns in the query's order, so this is
 * a topological sort. Columns that no row orders are sorted by value.
 */
function orderColumns(byValue: Uint32Array, down: Axis, across: Axis): Set<number> {
  const earlier = across.headers.map((): number[] => []);
  const latest: number[] = [];
  across.positions.forEach((column, row) => {
    const pivotRow = down.positions[row]!;
    if (pivotRow in latest) earlier[column]!.push(latest[pivotRow]!);
    latest[pivotRow] = column;
  });
  const order = new Set<number>();
  for (const waiting = [...byValue].reverse(); waiting.length > 0;) {
    const before = earlier[waiting.at(-1)!]!.pop();
    if (before === undefined) order.add(waiting.pop()!);
    else if (!order.has(before)) waiting.push(before);
  }
  return order;
}

function axisOf(rows: readonly Row[], groups: readonly ResultColumn[]): Axis {
  const known = new Map<string, number>();
  const headers: Row[] = [];
  const positions = rows.map((row) => {
    const place = rowKeyOf(row, groups);
    if (!known.has(place)) known.set(place, headers.push(headerOf(row, groups)) - 1);
    return known.get(place)!;
  });
  return { headers, positions };
}
