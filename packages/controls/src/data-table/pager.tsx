import { count, type Query, type Result } from '@imkit/engine';
import { Icon, useFormatterOf, useText } from '@imkit/frame';
import type { ReactElement } from 'react';
import { useResult } from '../control/use-answer';

/** Which page a table is on, and how to turn it. */
export interface Paging {
  readonly limit: number;
  readonly offset: number;
  readonly setOffset: (offset: number) => void;
}

interface PagerProps {
  readonly paging: Paging;
  readonly query: Query;
  readonly result: Result;
}

/** Says which rows show. They are only counted when they do not fit one page, and never waited for. */
export function Pager({ paging, query, result: { rows, truncated } }: PagerProps): ReactElement {
  const { limit, offset, setOffset } = paging;
  const text = useText();
  const write = useFormatterOf()({ type: 'integer' });
  const isPaged = truncated || offset > 0;
  const unlisted = { select: undefined, orderBy: undefined, limit: undefined, offset: undefined };
  const counted = useResult(
    isPaged ? { ...query, ...unlisted, measures: { rows: count() } } : undefined,
  );
  const total = counted.isLoading ? undefined : counted.value?.rows[0]?.rows;
  if (!isPaged) {
    return <p className="imkit-table-foot">{text.matches(rows.length, write(rows.length))}</p>;
  }

  const turner = (label: string, icon: 'left' | 'right', to: number | false): ReactElement => (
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
    <div className="imkit-table-foot">
      <span>
        {text.page(
          write(offset + 1),
          write(offset + rows.length),
          total ? write(total) : undefined,
        )}
      </span>
      {turner(text.previousPage, 'left', offset > 0 && Math.max(0, offset - limit))}
      {turner(text.nextPage, 'right', truncated && offset + limit)}
    </div>
  );
}
