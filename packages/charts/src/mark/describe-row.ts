import { bucketBounds, type ResultColumn, type Row, type Value } from '@imkit/engine';
import type { FormatterOf } from '@imkit/frame';

/** A mark in words, for its tooltip and for screen readers. */
export interface RowText {
  readonly heading: string;
  readonly measures: readonly { readonly label: string; readonly value: string }[];
}

/** Writes a group's values, with both ends of a numeric bucket. */
export function groupWriter(
  column: ResultColumn,
  formatterOf: FormatterOf,
): (value: Value) => string {
  const write = formatterOf(column);
  const { bucket } = column;
  if (bucket?.kind !== 'step') return write;
  return (value) =>
    value === null ? write(value) : bucketBounds(Number(value), bucket).map(write).join(' – ');
}

/** Puts a row into words. */
export function describeRow(
  row: Row,
  columns: readonly ResultColumn[],
  formatterOf: FormatterOf,
): RowText {
  const cell = ({ name }: ResultColumn): Value => row[name] ?? null;
  return {
    heading: columns
      .filter(({ role }) => role === 'group')
      .map((column) => groupWriter(column, formatterOf)(cell(column)))
      .join(' · '),
    measures: columns
      .filter(({ role }) => role === 'measure')
      .map((column) => ({ label: column.label, value: formatterOf(column)(cell(column)) })),
  };
}
