import { didYouMean, quote, type CallOptions } from '@imkit/engine';
import { createEmitter } from '../emitter';
import { checkOptions, refuse } from './check-options';
import { checkTopic } from './check-topic';
import { chooseDriver } from './choose-driver';
import type { HealthEvent, ParsingReport, SourceEvent } from './events';
import { checkTarget, inTransaction, type LoadTarget } from './load-target';
import { loadTopics } from './load-topics';
import {
  FETCH_VALIDATORS,
  SOURCE_VALIDATORS,
  type FetchOptions,
  type SqlSourceOptions,
} from './source-options';
import type { CheckedTopic, Topic } from './topic';

/**
 * Loads rows into stores from a database or from iterables. It holds connections only during a
 * load.
 */
export interface SqlSource {
  readonly name: string;
  /** Adds a topic. Throws if it is invalid or its name is taken. */
  addTopic(name: string, topic: Topic): void;
  /**
   * Rejects if the database cannot run a query. A load calls this first if any topic has a query.
   */
  testConnection(options?: CallOptions): Promise<void>;
  /** Loads topics in one transaction, and returns their reports by topic name. */
  fetch(target: LoadTarget, options?: FetchOptions): Promise<Record<string, ParsingReport>>;
  /** Calls `listener` with each health event. Returns a function that unsubscribes. */
  subscribe(listener: (event: HealthEvent) => void): () => void;
}

/**
 * Creates a source that loads rows into a datastore. It needs the package `pg` for PostgreSQL, and
 * `mysql2` for MySQL or MariaDB.
 */
export function createSqlSource(options: SqlSourceOptions = {}): SqlSource {
  checkOptions(options, SOURCE_VALIDATORS, 'createSqlSource');
  const { name = 'SQL_SOURCE', poolSize = 2, parsingReportEnabled = true } = options;
  const openCursor = chooseDriver(options);
  const health = createEmitter<HealthEvent>(`the source ${quote(name)}`);
  const emit = (event: SourceEvent): void =>
    health.emit({ ...event, source: name, tags: ['sql', 'source'] });
  const topics = new Map<string, Topic>();

  function addTopic(name: string, topic: Topic): void {
    if (topics.has(name)) refuse(`There is already a topic ${quote(name)}. Choose another name.`);
    if (checkTopic(name, topic).query !== undefined && !openCursor) {
      refuse(`The query of topic ${quote(name)} needs a source with url, postgres or mysql.`);
    }
    topics.set(name, topic);
  }

  async function testConnection({ signal = neverAborted() }: CallOptions = {}): Promise<void> {
    if (!openCursor) return;
    const start = performance.now();
    try {
      const cursor = openCursor({ query: 'SELECT 1', parameters: [], fetchSize: 2, signal });
      while (!(await cursor.next()).done);
    } catch (error) {
      if (!signal.aborted) emit({ type: 'connection:failed', error });
      throw error;
    }
    emit({ type: 'connection:tested', duration: performance.now() - start });
  }

  async function load(target: LoadTarget, call: FetchOptions): Promise<ParsingReport[]> {
    const chosen = selectTopics(topics, call);
    const { signal = neverAborted(), onProgress } = call;
    emit({ type: 'load:started', topics: chosen.map(({ name }) => name) });
    if (chosen.some(({ query }) => query !== undefined)) await testConnection({ signal });
    return inTransaction(target, signal, (tx) =>
      loadTopics(chosen, poolSize, { tx, openCursor, signal, emit, onProgress }),
    );
  }

  const fetch: SqlSource['fetch'] = async (target, call = {}) => {
    checkTarget(target);
    const start = performance.now();
    const reports = await load(target, call).catch((error: unknown) => {
      // Abort the caller's transaction. Otherwise a caller that catches the error would commit an
      // emptied or half-filled store.
      if (!('transaction' in target)) target.abort(error);
      emit({ type: 'load:failed', error });
      throw error;
    });
    emit({ type: 'load:finished', duration: performance.now() - start });
    const entries = reports.map((report) => [report.topic, report] as const);
    return parsingReportEnabled ? Object.fromEntries(entries) : {};
  };

  for (const entry of Object.entries(options.topics ?? {})) addTopic(...entry);
  return { name, addTopic, testConnection, fetch, subscribe: health.subscribe };
}

/** The validated topics of one load, with that load's parameters applied. */
function selectTopics(topics: ReadonlyMap<string, Topic>, call: FetchOptions): CheckedTopic[] {
  checkOptions(call, FETCH_VALIDATORS, 'fetch');
  const names = [...new Set(call.topics ?? topics.keys())];
  const given = new Map(Object.entries(call.parameters ?? {}));
  const unknown = [...names, ...given.keys()].find((name) => !topics.has(name));
  if (unknown !== undefined) {
    refuse(`Unknown topic ${quote(unknown)}.${didYouMean(unknown, topics.keys())}`);
  }
  return names.map((name) => {
    const parameters = given.get(name);
    return checkTopic(name, { ...topics.get(name)!, ...(parameters && { parameters }) });
  });
}

function neverAborted(): AbortSignal {
  return new AbortController().signal;
}
