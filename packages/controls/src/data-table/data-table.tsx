import type { Order } from '@imkit/engine';
import { Frame, Lazy, type VisualProps } from '@imkit/frame';
import type { Rule } from '@imkit/manager';
import { useState, type ReactElement } from 'react';
import { Pending } from '../control/pending';
import { Page } from './page';
import { useRowsBehind, type BehindOptions } from './use-rows-behind';

type Grouping =
  'groupBy' | 'pivotBy' | 'measures' | 'having' | 'rollup' | 'keep' | 'emptyCells' | 'at';

interface TableProps extends Omit<VisualProps, Grouping | 'source' | 'offset'> {
  /** The fields to list. The default is all. */
  readonly select?: VisualProps['select'];
  /** The rows on a page. The default is 200. */
  readonly limit?: number | undefined;
}

interface SourceProps extends TableProps {
  readonly source: string;
  readonly behind?: undefined;
}

interface BehindProps extends TableProps {
  /** Lists the rows behind another visual's selected marks, or behind one number in it. */
  readonly behind: string | BehindOptions;
}

/** What `DataTable` takes: a `source`, or the visual that it is `behind`. */
export type DataTableProps = SourceProps | BehindProps;

/** The other visual's query already has the filters that it accepts, and no others may be added. */
const TAKES_NO_FILTERS: Rule = { filterConditions: () => ({ client: true }) };

/** The rows of a source, or those behind another visual's marks. The provider sorts and pages them. */
export function DataTable(props: DataTableProps): ReactElement {
  return (
    <Lazy lazy={props.lazy}>
      {props.behind === undefined ? <Rows {...props} /> : <RowsBehind {...props} />}
    </Lazy>
  );
}

function RowsBehind({ behind, ...props }: BehindProps): ReactElement {
  const answer = useRowsBehind(typeof behind === 'string' ? { visual: behind } : behind);
  const query = answer.value;
  if (!query) return <Pending props={props} size="chart" answer={answer} />;
  const filters = [...(query.filters ?? []), ...(props.filters ?? [])];
  return (
    <Rows
      {...props}
      {...query}
      select={props.select}
      filters={filters}
      defaultRule={TAKES_NO_FILTERS}
    />
  );
}

function Rows(props: SourceProps): ReactElement {
  const { select = '*', limit = 200 } = props;
  const [sort, setSort] = useState<Order>();
  const [offset, setOffset] = useState(0);
  const orderBy = sort ? [sort] : props.orderBy;
  const own = {
    ...props,
    select,
    limit,
    offset,
    orderBy,
    firstOrder: props.orderBy,
    setSort,
    setOffset,
  };
  return <Frame props={own} content={Page} isPaged />;
}
