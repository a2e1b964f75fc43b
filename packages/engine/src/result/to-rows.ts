import type { Measure } from '../language/measure/measure';
import { overrideFormat } from '../language/measure/percent';
import type { ResultColumn, Row } from '../language/query/result';
import { listReader } from '../language/value/list';
import { toPublicValue } from '../language/value/public-value';
import { isTime, type FieldType, type Value } from '../language/value/value';
import type { Source } from '../model/source';
import type { ResultShape } from '../plan/layout/result-shape';
import { MEMBER, OTHER, TOTAL } from '../plan/layout/roles';
import { typeOfValues } from '../plan/measures/common/measure-column';
import type { PlannedMeasure } from '../plan/measures/common/planned-measure';
import type { Column } from '../scan/columns/column';
import type { ResultTable } from './result-table';

/** A column of a result: its name, and how to read its value at a position. */
export interface NamedReader {
  readonly name: string;
  readonly read: (position: number) => unknown;
}

/** A reader that converts scan values to result row form. */
export function readerOf(
  { name, type }: { readonly name: string; readonly type: FieldType },
  values: readonly unknown[],
): NamedReader {
  if (!isTime(type) && type !== 'vector') return { name, read: (position) => values[position] };
  return {
    name,
    read(position) {
      const value = values[position];
      return toPublicValue(value instanceof Date ? value.getTime() : value, type);
    },
  };
}

/** A reader that converts whole lists to arrays. A list with no element reads as null. */
export function arrayReader({ name, type }: ResultColumn, lists: readonly Value[]): NamedReader {
  const elementsOf = listReader(type);
  return {
    name,
    read(position) {
      const elements = elementsOf(lists[position] ?? null);
      return elements.length > 0 ? elements : null;
    },
  };
}

/** Caches the ISO text of each time dictionary, which all results from one tile share. */
const timeTexts = new WeakMap<readonly Value[], unknown[]>();

/** A reader that converts a group's members to result row form. */
export function memberReader(column: ResultColumn, { codes, dictionary }: Column): NamedReader {
  const { name, read } = readerOf(column, dictionary);
  // Each distinct time is formatted once, but every row needs its own array for a vector.
  if (!isTime(column.type)) return { name, read: (row) => read(codes[row]!) };
  const times = timeTexts.get(dictionary) ?? dictionary.map((_, code) => read(code));
  timeTexts.set(dictionary, times);
  return { name, read: (row) => times[codes[row]!] };
}

/** Result rows from the values at some positions of columns. */
export function toRows(
  columns: readonly NamedReader[],
  positions: Uint32Array,
): Record<string, unknown>[] {
  // Rows copied from one template share a hidden class, which makes them fast to fill and read.
  const template = Object.fromEntries(columns.map(({ name }) => [name, null]));
  const rows = new Array<Record<string, unknown>>(positions.length);
  for (let i = 0; i < positions.length; i++) {
    const row: Record<string, unknown> = (rows[i] = { ...template });
    for (const { name, read } of columns) row[name] = read(positions[i]!);
  }
  return rows;
}

/** The rows at some positions of a table, with totals and "Other" flagged, and their columns. */
export function resultRows(
  table: ResultTable,
  positions: Uint32Array,
  { levels, query, source }: ResultShape,
  planned: readonly PlannedMeasure[],
): { rows: Row[]; columns: ResultColumn[] } {
  const groups = levels.map(({ group: { column } }, level) => ({
    column,
    ...memberReader(column, table.members[level]!),
  }));
  const measures = Object.entries(query.measures ?? {}).map((named, position) => {
    const { values, type = typeOfValues(values) } = table.measure(position);
    const column = measureColumnOf(named, planned[position]!, type, source);
    return { column, ...readerOf(column, values) };
  });
  const all = [...groups, ...measures];
  const rows = toRows(all, positions);

  if (table.groupingSets.some((roles) => roles.some((role) => role !== MEMBER))) {
    groups.forEach(({ column: { name, type } }, level) => {
      const excludedAt = levels[level]!.top ? table.excludedAt(level) : [];
      rows.forEach((row: { $totals?: string[]; $other?: Record<string, Value[]> }, i) => {
        const role = table.roles[level]!.valueAt(positions[i]!);
        if (role === TOTAL) (row.$totals ??= []).push(name);
        if (role !== OTHER) return;
        (row.$other ??= {})[name] = excludedAt[positions[i]!]!.map((member) =>
          toPublicValue(member, type),
        );
      });
    });
  }
  return { rows: rows as Row[], columns: all.map(({ column }) => column) };
}

/** Builds the result column metadata of one of a query's measures. */
export function measureColumnOf(
  [name, { display, node }]: readonly [string, Measure],
  planned: PlannedMeasure,
  type: FieldType,
  source: Source,
): ResultColumn {
  const shown = node.kind === 'orElse' ? node.of : node;
  const named = shown.kind === 'named' ? source.measures.get(shown.name) : undefined;
  const { label = named?.display.label ?? name } = display;
  const format = overrideFormat(planned.format, display.format);
  return { name, label, role: 'measure', type, ...(format && { format }) };
}
