import type { CallOptions } from '@imkit/engine';
import { isFunction, isObject, isText, NAMES, SIZE, type Rules } from './check-options';
import type { DriverOptions } from './choose-driver';
import type { SqlParameter } from './cursor';
import type { TopicProgress } from './events';
import type { Topic } from './topic';

/** A source's database and topics. */
export interface SqlSourceOptions extends DriverOptions {
  /** Names the source in its health events. The default is `SQL_SOURCE`. */
  readonly name?: string | undefined;
  /** How many topics of a load run at once, each on its own connection. The default is 2. */
  readonly poolSize?: number | undefined;
  /** Whether `fetch` gives a report for each topic. The default is true. */
  readonly parsingReportEnabled?: boolean | undefined;
  readonly topics?: Readonly<Record<string, Topic>> | undefined;
}

/** What one load reads. */
export interface FetchOptions extends CallOptions {
  /** The topics, in the order in which they start. The default is all of them. */
  readonly topics?: readonly string[] | undefined;
  /** By topic, values in place of its own `parameters`. */
  readonly parameters?: Readonly<Record<string, readonly SqlParameter[]>> | undefined;
  /** Called after each fetch and each chunk. */
  readonly onProgress?: ((progress: TopicProgress) => void) | undefined;
}

const BY_TOPIC = [
  (value: unknown) => isObject(value) && !Array.isArray(value),
  'an object with an entry for each topic',
] as const;

export const SOURCE_RULES: Rules<SqlSourceOptions> = {
  url: undefined,
  postgres: undefined,
  mysql: undefined,
  name: [isText, 'text'],
  poolSize: SIZE,
  parsingReportEnabled: [(value) => typeof value === 'boolean', 'true or false'],
  topics: BY_TOPIC,
};

export const FETCH_RULES: Rules<FetchOptions> = {
  topics: NAMES,
  parameters: BY_TOPIC,
  onProgress: [isFunction, 'a function'],
  signal: [(value) => value instanceof AbortSignal, 'an AbortSignal'],
};
