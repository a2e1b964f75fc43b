import type { CodedColumn, FieldType } from '@imkit/engine';

const TYPES: Record<FieldType, string> = {
  string: 'VARCHAR',
  boolean: 'BOOLEAN',
  integer: 'BIGINT',
  number: 'DOUBLE',
  date: 'DATE',
  datetime: 'TIMESTAMP',
  timestamp: 'TIMESTAMPTZ',
  vector: 'DOUBLE[]',
};

/** The DuckDB type that holds all of a column's values exactly. */
export function sqlTypeOf(column: CodedColumn): string {
  const { type, scale } = column;
  if (type === 'integer' && needsHugeInt(column)) return 'HUGEINT';
  if (type !== 'number' || scale === undefined) return TYPES[type];
  return `DECIMAL(${decimalWidth(column, scale)}, ${scale})`;
}

/** Whether a column has an integer that may not fit in 64 bits. */
export function needsHugeInt({ dictionary }: CodedColumn): boolean {
  return dictionary.some((value) => Math.abs(Number(value)) >= 2 ** 63);
}

/** The precision that a decimal column needs. Sums are much faster with up to 18 digits. */
export function decimalWidth({ dictionary }: CodedColumn, scale: number): number {
  const isWide = dictionary.some((value) => Math.abs(Number(value)) >= 10 ** (17 - scale));
  return isWide || scale > 18 ? 38 : 18;
}
