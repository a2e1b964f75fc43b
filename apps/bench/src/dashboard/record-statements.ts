import { inspect } from 'node:util';
import type * as DuckDB from '@duckdb/node-api';

/** The queries that reached DuckDB, each with its parameters, and the last connection used. */
export interface StatementLog {
  readonly statements: string[];
  connection?: DuckDB.DuckDBConnection;
}

/** Records queries at the driver, below whatever imkit merges, shares or caches. */
export function recordStatements({ DuckDBConnection }: typeof DuckDB): StatementLog {
  const log: StatementLog = { statements: [] };
  // eslint-disable-next-line @typescript-eslint/unbound-method -- It is called on its connection.
  const { prepare } = DuckDBConnection.prototype;
  DuckDBConnection.prototype.prepare = async function (this: DuckDB.DuckDBConnection, sql) {
    log.connection = this;
    const prepared = await prepare.call(this, sql);
    const bind = prepared.bind.bind(prepared);
    prepared.bind = (values, types) => {
      if (/^(SELECT|WITH)\b/.test(sql))
        log.statements.push(sql + inspect(values, { maxArrayLength: null }));
      bind(values, types);
    };
    return prepared;
  };
  return log;
}
