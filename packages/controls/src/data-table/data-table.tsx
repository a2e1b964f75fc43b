import type { Order } from '@imkit/engine';
import { Frame, Lazy, type VisualProps } from '@imkit/frame';
import type { Rule } from '@imkit/manager';
import { useState, type ReactElement, type ReactNode } from 'react';
import { PendingCard } from '../control/pending-card';
import type { TableColumnProps } from '../grid/columns/column-options';
import { useTableLayout } from '../grid/columns/use-table-layout';
import { ExportStatus } from './export-status';
import { Page, type TableState } from './page';
import { useDetailQuery, type BehindOptions } from './use-detail-query';
import { useRowExport } from './use-row-export';

type Grouping =
  'groupBy' | 'pivotBy' | 'measures' | 'having' | 'rollup' | 'keep' | 'emptyCells' | 'at';

interface TableProps<Title extends ReactNode>
  extends Omit<VisualProps<Title>, Grouping | 'source' | 'offset'>, TableColumnProps {
  /** The fields to show as columns. The default is all fields. */
  readonly select?: VisualProps['select'];
  /** The number of rows per page. The default is 200. */
  readonly limit?: number | undefined;
  /**
   * The field, or fields, that a click on a row filters the dashboard by. They need not be among the
   * columns. By default a row sends no filter.
   */
  readonly filterBy?: string | readonly string[] | undefined;
}

interface SourceProps<Title extends ReactNode> extends TableProps<Title> {
  readonly source: string;
  readonly behind?: undefined;
}

interface BehindProps<Title extends ReactNode> extends TableProps<Title> {
  /**
   * The id of another visual, to list the source rows of its selected marks. Give an object to list
   * the rows that make up one of its values.
   */
  readonly behind: string | BehindOptions;
}

/** The props of `DataTable`. Give either `source` or `behind`. */
export type DataTableProps<Title extends ReactNode = string> =
  SourceProps<Title> | BehindProps<Title>;

/** Ignores the dashboard's filters: the other visual's query already includes those that apply. */
const IGNORE_DASHBOARD_FILTERS: Rule = { filterConditions: () => ({ client: true }) };

/**
 * A table of a source's rows, or of the rows that make up another visual's marks. Sorting and
 * paging run in the provider.
 */
export function DataTable(given: DataTableProps<ReactNode>): ReactElement {
  const rowExport = useRowExport();
  const tableLayout = useTableLayout(given);
  const { progress, cancel } = rowExport;
  // The same tree with and without an export keeps the app's own footer mounted.
  const footer = (progress || given.footer || given.footer === 0) && (
    <>
      {progress && <ExportStatus progress={progress} cancel={cancel} />}
      {given.footer}
    </>
  );
  const props = { ...given, footer, rowExport, tableLayout };
  return (
    <Lazy lazy={props.lazy}>
      {props.behind === undefined ? <Rows {...props} /> : <DetailRows {...props} />}
    </Lazy>
  );
}

function DetailRows({ behind, ...props }: BehindProps<ReactNode> & TableState): ReactElement {
  const queryState = useDetailQuery(typeof behind === 'string' ? { visual: behind } : behind);
  const query = queryState.value;
  if (!query) return <PendingCard props={props} size="chart" queryState={queryState} />;
  const filters = [...(query.filters ?? []), ...(props.filters ?? [])];
  return (
    <Rows
      {...props}
      {...query}
      select={props.select}
      filters={filters}
      defaultRule={IGNORE_DASHBOARD_FILTERS}
    />
  );
}

function Rows(props: SourceProps<ReactNode> & TableState): ReactElement {
  const { select = '*', limit = 200, filterBy = [] } = props;
  const [sort, setSort] = useState<Order>();
  const [offset, setOffset] = useState(0);
  const orderBy = sort ? [sort] : props.orderBy;
  const rowFields = [...new Set([filterBy].flat())];
  const unlisted = select === '*' ? [] : rowFields.filter((field) => !select.includes(field));
  const frameProps = {
    ...props,
    select: unlisted.length > 0 ? [...select, ...unlisted] : select,
    rowFields: rowFields.length > 0 ? rowFields : undefined,
    unlistedCount: unlisted.length,
    limit,
    offset,
    orderBy,
    defaultOrder: props.orderBy,
    setSort,
    setOffset,
  };
  return <Frame props={frameProps} content={Page} isPaged />;
}
