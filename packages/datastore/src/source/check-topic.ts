import { quote } from '@imkit/engine';
import {
  checkOptions,
  isFunction,
  isIterable,
  isObject,
  isText,
  NAMES,
  refuse,
  SIZE,
  type Validators,
} from './check-options';
import type { CheckedTopic, Topic } from './topic';

const TOPIC_VALIDATORS: Validators<Topic> = {
  store: [isText, "a store's name"],
  query: [isText, 'SQL text'],
  parameters: [
    (value) => Array.isArray(value) && isParameter(value),
    'an array of text, numbers, booleans, valid dates, bytes, nulls or arrays',
  ],
  rows: [(value) => isFunction(value) || isIterable(value), 'an iterable, or a function for one'],
  rowType: [(value) => value === 'object' || value === 'array', '"object" or "array"'],
  columns: NAMES,
  ignoredColumns: NAMES,
  transform: [isFunction, 'a function'],
  columnCalculators: [
    (value) => isObject(value) && Object.values(value).every(isFunction),
    'an object of functions',
  ],
  fetchSize: SIZE,
  queueSize: SIZE,
  batchSize: SIZE,
  appendThreads: SIZE,
  chunkSize: SIZE,
};

/** Validates a topic, and fills in its defaults. */
export function checkTopic(name: string, topic: Topic): CheckedTopic {
  const where = `topic ${quote(name)}`;
  checkOptions(topic, TOPIC_VALIDATORS, where);
  if ((topic.query === undefined) === (topic.rows === undefined)) {
    refuse(`The ${where} needs exactly one of query and rows.`);
  }
  const queueLimit = topic.queueSize ?? Infinity;
  const { fetchSize = Math.min(2000, queueLimit), batchSize = Math.min(1000, queueLimit) } = topic;
  const minQueueSize = Math.max(fetchSize, batchSize);
  if (queueLimit < minQueueSize) {
    refuse(
      `The queueSize of ${where} must hold a fetch and a batch. Make it ${minQueueSize} or more.`,
    );
  }
  const { store = name, rowType = 'object', parameters = [] } = topic;
  const { queueSize = 4 * minQueueSize, appendThreads = 2, chunkSize = 10_000 } = topic;
  const sizes = { fetchSize, queueSize, batchSize, appendThreads, chunkSize };
  return { ...topic, name, store, rowType, parameters, ...sizes } as CheckedTopic;
}

function isParameter(value: unknown): boolean {
  if (Array.isArray(value)) return [...(value as unknown[])].every(isParameter);
  if (value instanceof Date) return !Number.isNaN(value.getTime());
  const isPlain = ['string', 'number', 'bigint', 'boolean'].includes(typeof value);
  return isPlain || value === null || value instanceof Uint8Array;
}
