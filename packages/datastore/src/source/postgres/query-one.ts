import type { Client } from './lease';

type QueryResult = Awaited<ReturnType<Client['query']>>;

/** The class of queries that a pg client's own class exposes. */
type QueryClass = new (
  config: object,
  callback: (error: Error | null, result: QueryResult) => void,
) => object;

/**
 * Runs one statement in the extended protocol, which rejects a second one. On its own, pg uses that
 * protocol only for a statement that has values.
 */
export function queryOne(client: Client, statement: object): Promise<QueryResult> {
  const config = { ...statement, queryMode: 'extended' };
  const { Query } = client.constructor as { Query?: QueryClass };
  // A query takes the callback that is in its config, so the test gets a copy.
  if (!Query || 'queryMode' in new Query({ ...config }, () => {})) return client.query(config);
  // Before version 8.12, pg has no `queryMode`.
  return new Promise((resolve, reject) => {
    const query = new Query(config, (error, result) => (error ? reject(error) : resolve(result)));
    void client.query(Object.assign(query, { requiresPreparation: () => true }));
  });
}
