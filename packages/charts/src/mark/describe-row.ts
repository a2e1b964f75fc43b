import type { ResultColumn, Row } from '@imkit/engine';
import type { LabelOf } from '@imkit/frame';

/** The text of a mark, for its tooltip and for screen readers. */
export interface RowText {
  readonly heading: string;
  readonly measures: readonly { readonly label: string; readonly value: string }[];
}

/** Formats a row's groups as a heading, and its measures as labelled values. */
export function describeRow(row: Row, columns: readonly ResultColumn[], labelOf: LabelOf): RowText {
  return {
    heading: columns
      .filter(({ role }) => role === 'group')
      .map((column) => labelOf(row, column))
      .join(' · '),
    measures: columns
      .filter(({ role }) => role === 'measure')
      .map((column) => ({ label: column.label, value: labelOf(row, column) })),
  };
}

/** A mark's accessible name, such as "Lyon: Revenue 120". */
export function nameOf({ heading, measures }: RowText): string {
  const values = measures.map(({ label, value }) => `${label} ${value}`).join(', ');
  return heading ? `${heading}: ${values}` : values;
}
