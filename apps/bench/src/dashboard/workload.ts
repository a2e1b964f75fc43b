import type { DuckDBConnection } from '@duckdb/node-api';

/** A dashboard, the charts that the pointer uses, and SQL for the numbers that it should show. */
export interface Workload {
  readonly name: 'demo' | 'sales';
  /** The folder of the page's index.html, given the root of a checkout. */
  pageFolder(root: string): string;
  /** The histogram that is brushed. Its buckets start at 0. */
  readonly brushed: {
    readonly id: string;
    readonly column: string;
    readonly step: number;
    readonly buckets: number;
  };
  /** The bar chart that is clicked. */
  readonly clicked: { readonly id: string; readonly column: string };
  /** Hand-merged statements that hold all that the histogram's tiles need. */
  readonly mergedSql?: readonly string[];
  /** Makes the table `facts`, without imkit. */
  load(connection: DuckDBConnection): Promise<void>;
  /** By chart, SQL on the filtered rows, `kept`, for the names of all its marks. */
  readonly marks: Readonly<Record<string, string>>;
  /** By visual, SQL on `kept` for some texts that it shows. */
  readonly texts: Readonly<Record<string, string>>;
}
