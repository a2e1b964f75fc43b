import type { SqlParameter } from './cursor';

/** A row by column name. */
export type ObjectRow = Readonly<Record<string, unknown>>;

/** A row by position. */
export type ArrayRow = readonly unknown[];

/** Rows from anywhere: an array, a generator, a stream or another driver's cursor. */
export type TopicRows = Iterable<object> | AsyncIterable<object>;

/** What a topic's functions are told. The signal aborts when the load is stopped or fails. */
export interface TopicContext {
  readonly parameters: readonly SqlParameter[];
  readonly signal: AbortSignal;
}

/** How many rows each stage of a topic's pipeline holds. */
export interface TopicSizes {
  /** The rows of one fetch. The default is 2,000. */
  readonly fetchSize: number;
  /** The most rows that wait to be transformed. By default, four fetches or batches. */
  readonly queueSize: number;
  /** The most rows of one batch. The default is 1,000. */
  readonly batchSize: number;
  /** How many batches may be in `transform` at once. The default is 2. */
  readonly appendThreads: number;
  /** The rows of one write to the store. The default is 10,000. */
  readonly chunkSize: number;
}

interface TopicOf<Row> extends Partial<TopicSizes> {
  /** The store to fill. The default is the topic's name. */
  readonly store?: string;
  /** SQL with the database's own placeholders: `$1` in PostgreSQL, `?` in MySQL. */
  readonly query?: string;
  readonly parameters?: readonly SqlParameter[];
  /** In place of a query. Only an array or a function can be fetched more than once. */
  readonly rows?: TopicRows | ((context: TopicContext) => TopicRows | Promise<TopicRows>);
  /** The names of the values in array rows. By default the query's, or else the store's fields. */
  readonly columns?: readonly string[];
  /** Columns that are meant to fill no field. Any other such column fails the load. */
  readonly ignoredColumns?: readonly string[];
  /** Changes, drops or adds rows, a batch at a time. Batches keep their order. */
  readonly transform?: (
    batch: Row[],
    context: TopicContext,
  ) => readonly Row[] | Promise<readonly Row[]>;
  /** By field, a function that gives its value from the transformed row. */
  readonly columnCalculators?: Readonly<Record<string, (row: Row) => unknown>>;
}

/** A topic whose functions get rows by column name. */
export interface ObjectTopic extends TopicOf<ObjectRow> {
  readonly rowType?: 'object';
}

/** A topic whose functions get rows by position. */
export interface ArrayTopic extends TopicOf<ArrayRow> {
  readonly rowType: 'array';
}

/** A query or other rows, and how they become the rows of a store. */
export type Topic = ObjectTopic | ArrayTopic;

/** A topic with its defaults. */
export interface CheckedTopic extends Omit<TopicOf<object>, keyof TopicSizes>, TopicSizes {
  readonly name: string;
  readonly store: string;
  readonly rowType: 'object' | 'array';
  readonly parameters: readonly SqlParameter[];
}
