import type { Result } from '@imkit/engine';
import { isAdditive, useLabelOf } from '@imkit/frame';
import type { UseVisualResult } from '@imkit/hooks';
import type { ReactElement } from 'react';
import { describeRow, nameOf } from './describe-row';

interface RowListProps {
  readonly title: string;
  readonly visual: UseVisualResult;
  readonly result: Result;
}

/**
 * Replaces the canvas where there is no layout, as in jsdom, so that tests can read and click rows.
 */
export function RowList({ title, visual, result }: RowListProps): ReactElement {
  const labelOf = useLabelOf();
  return (
    <div role="listbox" aria-label={title} aria-multiselectable>
      {result.rows.map((row, i) => (
        <div
          key={i}
          role="option"
          aria-selected={visual.isSelected(row)}
          onClick={(event) => void visual.select(row, { additive: isAdditive(event) })}
        >
          {nameOf(describeRow(row, result.columns, labelOf))}
        </div>
      ))}
    </div>
  );
}
