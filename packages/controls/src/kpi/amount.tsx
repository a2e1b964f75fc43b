import type { ResultColumn, Value } from '@imkit/engine';
import { compactColumn, useFormatterOf } from '@imkit/frame';
import type { ReactElement } from 'react';

interface AmountProps {
  readonly column: ResultColumn;
  readonly value: Value;
  /** Puts the formatted value into words, as in "vs 120". */
  readonly phrase: (value: string) => string;
}

/** A phrase with a number, which stays on one line. `useFit` abbreviates it if it is too wide. */
export function Amount({ column, value, phrase }: AmountProps): ReactElement {
  const formatterOf = useFormatterOf();
  return (
    <span className="imkit-amount" data-short={phrase(formatterOf(compactColumn(column))(value))}>
      <span>{phrase(formatterOf(column)(value))}</span>
    </span>
  );
}
