import type { Result } from '@imkit/engine';
import { useLabelOf, type MarkEvents } from '@imkit/frame';
import type { UseVisualResult } from '@imkit/hooks';
import type { ReactElement } from 'react';
import { describeRow, nameOf } from './describe-row';

interface RowListProps {
  readonly title: string;
  readonly visual: UseVisualResult;
  readonly result: Result;
  readonly events: MarkEvents;
}

/**
 * Replaces the canvas where there is no layout, as in jsdom, so that tests can read and click rows.
 */
export function RowList({ title, visual, result, events }: RowListProps): ReactElement {
  const labelOf = useLabelOf();
  return (
    <div role="listbox" aria-label={title} aria-multiselectable>
      {result.rows.map((row, i) => (
        <div
          key={i}
          role="option"
          aria-selected={visual.isSelected(row)}
          onClick={(event) => events.click(row, event)}
        >
          {nameOf(describeRow(row, result.columns, labelOf))}
        </div>
      ))}
    </div>
  );
}
