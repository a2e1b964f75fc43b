export type { SqlConnection } from './connection';
export type { SqlParameter } from './cursor';
export type { HealthEvent, ParsingReport, TopicProgress } from './events';
export type { FetchOptions, SqlSourceOptions } from './source-options';
export type { LoadTarget } from './load-target';
export { createSqlSource, type SqlSource } from './sql-source';
export type { Topic, TopicContext } from './topic';
export { TopicError } from './topic-error';
