import type { FieldType, Value } from '../../language/value/value';
import { Column } from '../../scan/columns/column';
import { commonType, readCell, typeOfCell } from '../../scan/columns/read-cell';

/** The type of what a user's function gave. Text stays text, even if it reads like a time. */
export function typeOfValues(values: readonly unknown[]): FieldType {
  let type: FieldType | undefined;
  for (const value of values) {
    if (value === null) continue;
    const own = typeof value === 'string' ? 'string' : typeOfCell(value);
    type = type ? commonType(type, own) : own;
  }
  return type ?? 'number';
}

/** A measure's values as a column, to sort, filter or aggregate them. */
export function measureColumn(values: readonly unknown[], type: FieldType | undefined): Column {
  if (type && type !== 'vector') return Column.of(type, values as readonly Value[]);
  const found = type ?? typeOfValues(values);
  return Column.encode(found, values.length, (cell) => readCell(values[cell], found) ?? null);
}
