import type { HoldTables } from '../../src';
import { holdInClickHouse } from './clickhouse';
import { holdInDuckDB } from './duckdb';
import { holdBehindHttp } from './http';
import { holdInMemory } from './memory';
import { holdInMysql } from './mysql';
import { holdInPostgres } from './postgres';
import { withoutNul } from './without-nul';

/** Every provider. One that is listed here runs the suite, and is compared with the others. */
export const PROVIDERS: Record<string, HoldTables> = process.env.SERVICES
  ? { memory: holdInMemory, clickhouse: holdInClickHouse, mysql: holdInMysql }
  : {
      memory: holdInMemory,
      duckdb: holdInDuckDB,
      postgres: withoutNul(holdInPostgres),
      http: holdBehindHttp,
    };
