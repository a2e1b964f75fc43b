import type { SqlParameter } from './cursor';

/** A row as an object keyed by column name. */
export type ObjectRow = Readonly<Record<string, unknown>>;

/** A row as an array of values in column order. */
export type ArrayRow = readonly unknown[];

/** Rows from anywhere: an array, a generator, a stream or another driver's cursor. */
export type TopicRows = Iterable<object> | AsyncIterable<object>;

/**
 * Passed to a topic's `rows` and `transform`. The signal aborts if the load is aborted or fails.
 */
export interface TopicContext {
  readonly parameters: readonly SqlParameter[];
  readonly signal: AbortSignal;
}

/** How many rows each stage of a topic's pipeline holds. */
export interface TopicSizes {
  /** The number of rows to fetch at a time. The default is 2,000. */
  readonly fetchSize: number;
  /**
   * The maximum number of fetched rows that wait to be transformed. The default is four times the
   * larger of `fetchSize` and `batchSize`.
   */
  readonly queueSize: number;
  /** The maximum number of rows in one call of `transform`. The default is 1,000. */
  readonly batchSize: number;
  /** How many batches may be in `transform` at once. The default is 2. */
  readonly appendThreads: number;
  /** The number of rows to write to the store at a time. The default is 10,000. */
  readonly chunkSize: number;
}

interface TopicOf<Row> extends Partial<TopicSizes> {
  /** The store to fill. The default is the topic's name. */
  readonly store?: string;
  /** SQL with the database's own placeholders: `$1` in PostgreSQL, `?` in MySQL. */
  readonly query?: string;
  /** The values for the query's placeholders. The topic's functions get them too. */
  readonly parameters?: readonly SqlParameter[];
  /**
   * Rows to load instead of a query's. Only an array or a function can be loaded more than once.
   */
  readonly rows?: TopicRows | ((context: TopicContext) => TopicRows | Promise<TopicRows>);
  /**
   * The column names for array rows. The default is the query's columns, or else the store's
   * fields.
   */
  readonly columns?: readonly string[];
  /** Columns to skip. Any other column that matches no field fails the load. */
  readonly ignoredColumns?: readonly string[];
  /** Changes, drops or adds rows, a batch at a time. Batches keep their order. */
  readonly transform?: (
    batch: Row[],
    context: TopicContext,
  ) => readonly Row[] | Promise<readonly Row[]>;
  /** Computed fields: for each field, a function from the transformed row to its value. */
  readonly columnCalculators?: Readonly<Record<string, (row: Row) => unknown>>;
}

/** A topic whose `transform` and `columnCalculators` get rows as objects. This is the default. */
export interface ObjectTopic extends TopicOf<ObjectRow> {
  readonly rowType?: 'object';
}

/** A topic whose `transform` and `columnCalculators` get rows as arrays. */
export interface ArrayTopic extends TopicOf<ArrayRow> {
  readonly rowType: 'array';
}

/** One input of a source: a query or an iterable of rows, and how to map them to a store. */
export type Topic = ObjectTopic | ArrayTopic;

/** A validated topic, with its defaults filled in. */
export interface CheckedTopic extends Omit<TopicOf<object>, keyof TopicSizes>, TopicSizes {
  readonly name: string;
  readonly store: string;
  readonly rowType: 'object' | 'array';
  readonly parameters: readonly SqlParameter[];
}
