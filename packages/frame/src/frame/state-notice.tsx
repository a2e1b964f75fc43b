import type { Result, Row } from '@imkit/engine';
import type { UseVisualResult } from '@imkit/hooks';
import type { ReactElement, ReactNode } from 'react';
import type { DashboardText } from '../text/text';
import type { BodySize } from './card';
import { EmptyNotice, ErrorNotice, Notice, Skeleton } from './notice';
import type { VisualProps } from './visual-props';

/** The error, blocked, loading or empty state that covers a visual's content, if any. */
export function noticeOf(
  visual: UseVisualResult,
  props: VisualProps<ReactNode>,
  size: BodySize,
  text: DashboardText,
): ReactElement | null {
  const { status, result, error } = visual;
  const { onlyWithFilters = [], onlyWithFiltersMsg, renderEmpty } = props;
  if (error) return <ErrorNotice error={error} retry={() => void visual.retry()} />;
  if (status === 'blocked')
    return <Notice message={onlyWithFiltersMsg ?? text.blocked(onlyWithFilters)} />;
  if (!result) return <Skeleton paused={status === 'paused'} />;
  const hasGroups = result.columns.some(({ role }) => role !== 'measure');
  // A lone figure with no value shows as a dash, unless the app has an empty state for it.
  const needsValue = hasGroups ? size === 'chart' : renderEmpty !== undefined;
  return result.rows.length === 0 || (needsValue && hasNoValues(result)) ? <EmptyNotice /> : null;
}

/** Whether a result has only totals or null measures, which a chart would draw as empty axes. */
function hasNoValues({ rows, columns }: Result): boolean {
  const measures = columns.filter(({ role }) => role === 'measure');
  const hasValue = (row: Row): boolean =>
    !row.$totals && measures.some(({ name }) => row[name] !== null);
  return measures.length > 0 && !rows.some(hasValue);
}
