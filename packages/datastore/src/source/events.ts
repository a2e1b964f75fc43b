/** The row counts of a topic that is loading. */
export interface TopicProgress {
  readonly topic: string;
  readonly store: string;
  /** The rows read from the database or the iterable. */
  readonly fetched: number;
  /** The rows written to the transaction, before duplicate keys are resolved. */
  readonly published: number;
  /** The rows that are fetched and waiting in the queue. */
  readonly queued: number;
}

/** The final counts and timings of one topic's load. Times are in milliseconds. */
export interface ParsingReport extends Omit<TopicProgress, 'queued'> {
  /** The names of the fetched columns. */
  readonly columns: readonly string[];
  readonly duration: number;
  /** How long fetching was paused because the queue was full. */
  readonly waited: number;
}

/** An event in the life of a connection test, a load or a topic. */
export type SourceEvent =
  | { readonly type: 'connection:tested' | 'load:finished'; readonly duration: number }
  | { readonly type: 'connection:failed' | 'load:failed'; readonly error: unknown }
  | { readonly type: 'load:started'; readonly topics: readonly string[] }
  | { readonly type: 'topic:started' | 'queue:full'; readonly topic: string }
  | { readonly type: 'topic:finished'; readonly topic: string; readonly report: ParsingReport }
  | { readonly type: 'topic:failed'; readonly topic: string; readonly error: unknown };

/** A monitoring event, with the source's name and tags to filter by. */
export type HealthEvent = SourceEvent & {
  readonly source: string;
  readonly tags: readonly ['sql', 'source'];
};
