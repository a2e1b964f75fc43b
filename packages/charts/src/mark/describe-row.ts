import type { ResultColumn, Row } from '@imkit/engine';
import type { LabelOf } from '@imkit/frame';
import type { LegendEntry } from '../chart/drawing';

/** A labelled value. In a stack it has its series' swatch, and says if it is the current mark's. */
export interface TextLine {
  readonly label: string;
  readonly value: string;
  readonly swatch?: { readonly color: string; readonly shape: LegendEntry['shape'] };
  readonly isCurrent?: boolean;
}

/** The text of a mark, for its tooltip and for screen readers. */
export interface RowText {
  readonly heading: string;
  readonly measures: readonly TextLine[];
  /** The lines that a tooltip sets apart, below the others. */
  readonly totals?: readonly TextLine[];
}

/** Formats a row's groups as a heading, and its measures as labelled values. */
export function describeRow(
  row: Row,
  columns: readonly ResultColumn[],
  labelOf: LabelOf,
  details: RowText['measures'] = [],
): RowText {
  return {
    heading: columns
      .filter(({ role }) => role === 'group')
      .map((column) => labelOf(row, column))
      .join(' · '),
    measures: columns
      .filter(({ role }) => role === 'measure')
      .map((column) => ({ label: column.label, value: labelOf(row, column) }))
      .concat(details),
  };
}

/** A mark's accessible name, such as "Lyon: Revenue 120". */
export function nameOf({ heading, measures }: RowText): string {
  const values = measures.map(({ label, value }) => `${label} ${value}`).join(', ');
  return heading ? `${heading}: ${values}` : values;
}
