import { count, type Query, type Result } from '@imkit/engine';
import { Icon, useFormatterOf, useText } from '@imkit/frame';
import type { ReactElement } from 'react';
import { useQueryResult } from '../control/use-async-query';
import { useWithLatestFields } from '../control/use-latest-parts';
import { summaryQuery } from './summary-query';

/** A table's current page, and the setter that changes it. */
export interface Paging {
  readonly limit: number;
  readonly offset: number;
  readonly setOffset: (offset: number) => void;
}

interface PagerProps {
  /** The id of the table's visual. */
  readonly id: string;
  readonly paging: Paging;
  readonly query: Query;
  readonly result: Result;
  /** Whether the rows wait for a drag to rest. So does the total, rather than ask at every step. */
  readonly isWaiting: boolean;
}

/**
 * Shows the current row range and the paging buttons. The total is queried only when there are
 * several pages, and rendering does not wait for it.
 */
export function Pager({ id, paging, query, result, isWaiting }: PagerProps): ReactElement {
  const { rows, truncated } = result;
  const { limit, offset, setOffset } = paging;
  const text = useText();
  const formatCount = useFormatterOf()({ type: 'integer' });
  const isPaged = truncated || offset > 0;
  const countQuery = useQueryResult(
    useWithLatestFields(
      id,
      isPaged && !isWaiting ? summaryQuery(query, { rows: count() }) : undefined,
    ),
  );
  const total = countQuery.isLoading ? undefined : countQuery.value?.rows[0]?.rows;
  if (!isPaged) return <p>{text.matches(rows.length, formatCount(rows.length))}</p>;

  const pageButton = (label: string, icon: 'left' | 'right', to: number | false): ReactElement => (
    <button
      type="button"
      className="imkit-button"
      aria-label={label}
      aria-disabled={to === false}
      onClick={() => to !== false && setOffset(to)}
    >
      <Icon name={icon} />
    </button>
  );
  return (
    <>
      <span>
        {text.page(
          formatCount(offset + 1),
          formatCount(offset + rows.length),
          total ? formatCount(total) : undefined,
        )}
      </span>
      {pageButton(text.previousPage, 'left', offset > 0 && Math.max(0, offset - limit))}
      {pageButton(text.nextPage, 'right', truncated && offset + limit)}
    </>
  );
}
