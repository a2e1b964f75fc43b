import { count, QUERY_KEYS, type Query, type Result } from '@imkit/engine';
import type { UseVisualOptions } from '@imkit/hooks';
import type { ReactNode } from 'react';
import type { MarkProps } from '../mark/mark-events';
import type { DashboardText } from '../text/text';
import type { CardOptions } from './card';
import type { StateRenderers } from './notice';

/**
 * The props of every visual: an id, the keys of its query, and the appearance of its card. A visual
 * takes any `ReactNode` as its `Title`. The default is text, so that a wrapper can read it as such.
 */
export interface VisualProps<Title extends ReactNode = string>
  extends
    Omit<UseVisualOptions, 'query' | 'follows'>,
    Query,
    CardOptions<Title>,
    StateRenderers,
    MarkProps {
  /** Whether the card has a menu for downloading it as CSV or PNG. The default is true. */
  readonly exportable?: boolean | undefined;
}

/** Builds a query from a visual's props. Without `measures` or `select`, it counts rows. */
export function queryOf(props: VisualProps<ReactNode>, text: DashboardText): Query {
  const {
    source,
    select,
    collate = true,
    measures = select ? undefined : { count: count().label(text.count) },
  } = props;
  const parts = Object.entries(props).filter(([key]) => QUERY_KEYS.includes(key));
  return { ...Object.fromEntries(parts), source, collate, ...(measures && { measures }) };
}

/** A title such as "Flights by City". It comes from the result, so it follows a drill. */
export function titleOf({ columns }: Pick<Result, 'columns'>, text: DashboardText): string {
  const labels = (role: 'measure' | 'group'): string =>
    columns.flatMap((column) => (column.role === role ? column.label : [])).join(', ');
  const [measures, groups] = [labels('measure'), labels('group')];
  return measures ? text.title(measures, groups) : groups || text.rows;
}
