import { didYouMean, quote, type CallOptions } from '@imkit/engine';
import { createListeners } from '../listeners';
import { checkOptions, refuse } from './check-options';
import { checkTopic } from './check-topic';
import { chooseDriver } from './choose-driver';
import type { HealthEvent, ParsingReport, SourceEvent } from './events';
import { checkTarget, inTransaction, type LoadTarget } from './load-target';
import { loadTopics } from './load-topics';
import {
  FETCH_RULES,
  SOURCE_RULES,
  type FetchOptions,
  type SqlSourceOptions,
} from './source-options';
import type { CheckedTopic, Topic } from './topic';

/** Fills stores from a database or from iterables. It holds connections only while it loads. */
export interface SqlSource {
  readonly name: string;
  addTopic(name: string, topic: Topic): void;
  /** Rejects unless the database answers. A load that has a query starts with this. */
  testConnection(options?: CallOptions): Promise<void>;
  /** Loads topics in one transaction, and gives their reports by name. */
  fetch(target: LoadTarget, options?: FetchOptions): Promise<Record<string, ParsingReport>>;
  /** Listens to health events. Gives the function that stops it. */
  subscribe(listener: (event: HealthEvent) => void): () => void;
}

/** A source of rows for a datastore. PostgreSQL needs the package `pg`, and MySQL `mysql2`. */
export function createSqlSource(options: SqlSourceOptions = {}): SqlSource {
  checkOptions(options, SOURCE_RULES, 'createSqlSource');
  const { name = 'SQL_SOURCE', poolSize = 2, parsingReportEnabled = true } = options;
  const openCursor = chooseDriver(options);
  const health = createListeners<HealthEvent>(`the source ${quote(name)}`);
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

  async function testConnection({ signal = never() }: CallOptions = {}): Promise<void> {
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
    const chosen = choose(topics, call);
    const { signal = never(), onProgress } = call;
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
      // Its owner may catch the error, and would then commit an emptied or half-filled store.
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

/** The topics of one load, with its parameters. */
function choose(topics: ReadonlyMap<string, Topic>, call: FetchOptions): CheckedTopic[] {
  checkOptions(call, FETCH_RULES, 'fetch');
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

function never(): AbortSignal {
  return new AbortController().signal;
}
