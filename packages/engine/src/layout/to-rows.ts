import { typeOfValues } from '../calculate/measure-column';
import { toPublicValue } from '../calculate/user-function';
import type { Planned } from '../calculate/planned';
import type { Measure } from '../measure/measure';
import type { ResultColumn, Row } from '../query/result';
import type { Source } from '../source/source';
import { isTime, type FieldType, type Value } from '../value/value';
import type { Outline } from './outline';
import { MEMBER, OTHER, TOTAL } from './roles';
import type { Sheet } from './sheet';

/** A value for each row of a result, under a name. */
export interface NamedValues {
  readonly name: string;
  readonly type: FieldType;
  readonly values: readonly unknown[];
}

/** Result rows from the values at some positions of columns. */
export function toRows(
  columns: readonly NamedValues[],
  positions: Uint32Array,
): Record<string, unknown>[] {
  // Rows that start from one template share a shape, and so are quick to fill and to read.
  const template = Object.fromEntries(columns.map(({ name }) => [name, null]));
  const rows = Array.from(positions, (): Record<string, unknown> => ({ ...template }));
  for (const { name, type, values } of columns) {
    const isEncoded = isTime(type) || type === 'vector';
    for (let row = 0; row < rows.length; row++) {
      const value = values[positions[row]!];
      rows[row]![name] = isEncoded
        ? toPublicValue(value instanceof Date ? value.getTime() : value, type)
        : value;
    }
  }
  return rows;
}

/** The rows at some positions of a sheet, with totals and "Other" flagged, and their columns. */
export function sheetRows(
  sheet: Sheet,
  positions: Uint32Array,
  { levels, query, source }: Outline,
  planned: readonly Planned[],
): { rows: Row[]; columns: ResultColumn[] } {
  const groups = levels.map(({ group: { column } }, level) => {
    const members = sheet.members[level]!;
    const written = isTime(column.type)
      ? members.map('string', (time) => toPublicValue(time, column.type))
      : members;
    return { column, values: written.toArray() };
  });
  const measures = Object.entries(query.measures ?? {}).map(([name, measure], position) => {
    const { values, type = typeOfValues(values) } = sheet.measure(position);
    const { format = planned[position]!.format } = measure.display;
    const label = labelOf(measure, source) ?? name;
    const column: ResultColumn = { name, label, role: 'measure', type, ...(format && { format }) };
    return { column, values };
  });
  const all = [...groups, ...measures];
  const rows = toRows(
    all.map(({ column, values }) => ({ ...column, values })),
    positions,
  );

  if (sheet.blocks.some((roles) => roles.some((role) => role !== MEMBER))) {
    groups.forEach(({ column: { name, type } }, level) => {
      const leftOut = levels[level]!.top ? sheet.leftOut(level) : [];
      rows.forEach((row: { $totals?: string[]; $other?: Record<string, Value[]> }, i) => {
        const role = sheet.roles[level]!.valueAt(positions[i]!);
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

function labelOf({ display, node }: Measure, source: Source): string | undefined {
  return (
    display.label ??
    (node.kind === 'named' ? source.measures.get(node.name)?.display.label : undefined)
  );
}
