import type { Measure } from '../language/measure/measure';
import type { ResultColumn, Row } from '../language/query/result';
import { toPublicValue } from '../language/value/public-value';
import { isTime, type FieldType, type Value } from '../language/value/value';
import type { Source } from '../model/source';
import type { ResultShape } from '../plan/layout/result-shape';
import { MEMBER, OTHER, TOTAL } from '../plan/layout/roles';
import { typeOfValues } from '../plan/measures/measure-column';
import type { Planned } from '../plan/measures/planned';
import type { Column } from '../scan/columns/column';
import type { ResultTable } from './result-table';

/** A column of a result: its name, and how to read its value at a position. */
export interface NamedReader {
  readonly name: string;
  readonly read: (position: number) => unknown;
}

/** Reads values in the form that result rows have them. */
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

/** The text of the times in each dictionary, which all the answers of a tile share. */
const written = new WeakMap<readonly Value[], unknown[]>();

/** Reads the members of a group in the form that result rows have them. */
export function memberReader(column: ResultColumn, { codes, dictionary }: Column): NamedReader {
  const { name, read } = readerOf(column, dictionary);
  // A time is written once for all the rows that have it, but each row gets a vector of its own.
  if (!isTime(column.type)) return { name, read: (row) => read(codes[row]!) };
  const times = written.get(dictionary) ?? dictionary.map((_, code) => read(code));
  written.set(dictionary, times);
  return { name, read: (row) => times[codes[row]!] };
}

/** Result rows from the values at some positions of columns. */
export function toRows(
  columns: readonly NamedReader[],
  positions: Uint32Array,
): Record<string, unknown>[] {
  // Rows that start from one template share a shape, and so are quick to fill and to read.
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
  planned: readonly Planned[],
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

  if (table.blocks.some((roles) => roles.some((role) => role !== MEMBER))) {
    groups.forEach(({ column: { name, type } }, level) => {
      const leftOut = levels[level]!.top ? table.leftOut(level) : [];
      rows.forEach((row: { $totals?: string[]; $other?: Record<string, Value[]> }, i) => {
        const role = table.roles[level]!.valueAt(positions[i]!);
        if (role === TOTAL) (row.$totals ??= []).push(name);
        if (role !== OTHER) return;
        (row.$other ??= {})[name] = leftOut[positions[i]!]!.map((member) =>
          toPublicValue(member, type),
        );
      });
    });
  }
  return { rows: rows as Row[], columns: all.map(({ column }) => column) };
}

/** What a result says about one of its query's measures. */
export function measureColumnOf(
  [name, { display, node }]: readonly [string, Measure],
  planned: Planned,
  type: FieldType,
  source: Source,
): ResultColumn {
  const named = node.kind === 'named' ? source.measures.get(node.name) : undefined;
  const { label = named?.display.label ?? name, format = planned.format } = display;
  return { name, label, role: 'measure', type, ...(format && { format }) };
}
