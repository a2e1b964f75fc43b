/** How far a topic has come. */
export interface TopicProgress {
  readonly topic: string;
  readonly store: string;
  /** The rows read from the database or the iterable. */
  readonly fetched: number;
  /** The rows written to the transaction, before duplicate keys are settled. */
  readonly published: number;
  /** The rows that wait in the queue. */
  readonly queued: number;
}

/** What the load of one topic did. Times are in milliseconds. */
export interface ParsingReport extends Omit<TopicProgress, 'queued'> {
  /** The names of the fetched columns. */
  readonly columns: readonly string[];
  readonly duration: number;
  /** How long fetching stood still because the queue was full. */
  readonly waited: number;
}

/** Something that happened in a source. */
export type SourceEvent =
  | { readonly type: 'connection:tested' | 'load:finished'; readonly duration: number }
  | { readonly type: 'connection:failed' | 'load:failed'; readonly error: unknown }
  | { readonly type: 'load:started'; readonly topics: readonly string[] }
  | { readonly type: 'topic:started' | 'queue:full'; readonly topic: string }
  | { readonly type: 'topic:finished'; readonly topic: string; readonly report: ParsingReport }
  | { readonly type: 'topic:failed'; readonly topic: string; readonly error: unknown };

/** An event for monitoring, with the source's name and tags to sort it by. */
export type HealthEvent = SourceEvent & {
  readonly source: string;
  readonly tags: readonly ['sql', 'source'];
};
