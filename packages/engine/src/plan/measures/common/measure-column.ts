import type { FieldType, Value } from '../../../language/value/value';
import { Column } from '../../../scan/columns/column';
import { commonType, readCell, typeOfCell } from '../../../scan/columns/read-cell';

/** Infers the type of a user function's results. Strings are never inferred to be times. */
export function typeOfValues(values: readonly unknown[]): FieldType {
  let type: FieldType | undefined;
  for (const value of values) {
    if (value === null) continue;
    const valueType = typeof value === 'string' ? 'string' : typeOfCell(value);
    type = type ? commonType(type, valueType) : valueType;
  }
  return type ?? 'number';
}

/** A measure's values as a column, to sort, filter or aggregate them. */
export function measureColumn(values: readonly unknown[], type: FieldType | undefined): Column {
  if (type && type !== 'vector') return Column.of(type, values as readonly Value[]);
  const found = type ?? typeOfValues(values);
  return Column.encode(found, values.length, (cell) => readCell(values[cell], found) ?? null);
}
