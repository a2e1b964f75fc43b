import type { CallOptions } from '@imkit/engine';
import { isFunction, isObject, isText, NAMES, SIZE, type Validators } from './check-options';
import type { DriverOptions } from './choose-driver';
import type { SqlParameter } from './cursor';
import type { TopicProgress } from './events';
import type { Topic } from './topic';

/** The options of `createSqlSource`. */
export interface SqlSourceOptions extends DriverOptions {
  /** Names the source in its health events. The default is `SQL_SOURCE`. */
  readonly name?: string | undefined;
  /** How many topics of a load run at once, each on its own connection. The default is 2. */
  readonly poolSize?: number | undefined;
  /** Whether `fetch` returns a report for each topic. The default is true. */
  readonly parsingReportEnabled?: boolean | undefined;
  /** The topics by name. `addTopic` adds more later. */
  readonly topics?: Readonly<Record<string, Topic>> | undefined;
}

/** The options of `fetch`. */
export interface FetchOptions extends CallOptions {
  /** The topics to load, in the order in which they start. The default is all topics. */
  readonly topics?: readonly string[] | undefined;
  /** Query parameters by topic name, which replace the topic's own `parameters` for this load. */
  readonly parameters?: Readonly<Record<string, readonly SqlParameter[]>> | undefined;
  /** Called after each fetch of rows, and after each chunk is written to the store. */
  readonly onProgress?: ((progress: TopicProgress) => void) | undefined;
}

const BY_TOPIC = [
  (value: unknown) => isObject(value) && !Array.isArray(value),
  'an object with an entry for each topic',
] as const;

export const SOURCE_VALIDATORS: Validators<SqlSourceOptions> = {
  url: undefined,
  postgres: undefined,
  mysql: undefined,
  name: [isText, 'text'],
  poolSize: SIZE,
  parsingReportEnabled: [(value) => typeof value === 'boolean', 'true or false'],
  topics: BY_TOPIC,
};

export const FETCH_VALIDATORS: Validators<FetchOptions> = {
  topics: NAMES,
  parameters: BY_TOPIC,
  onProgress: [isFunction, 'a function'],
  signal: [(value) => value instanceof AbortSignal, 'an AbortSignal'],
};
