import { ImkitError } from '@imkit/engine';
import type { ResultCell } from '../database';
import { errorNumber } from './errors';
import { quoteName, textLiteral } from './escape';

type Path = readonly [database: string, table: string];
type FetchRows = (sql: string) => Promise<ResultCell[][]>;

/** The engines that keep superseded rows until a merge removes them. */
const MERGES_ROWS = /(Replacing|Collapsing|Summing|Aggregating|Coalescing|Graphite)MergeTree$/;

/** The engines that read other tables. A plain view is read as it is written. */
const READS_OTHERS = /^(Distributed|MaterializedView|Merge|Buffer)$/;

const DISTRIBUTED = /^Distributed\([^,]+, '?([^',]+)'?, '?([^',)]+)'?[,)]/;
const ILLEGAL_FINAL = 181;

/** Whether a table must be read with FINAL, so that no superseded row is counted. */
export async function needsFinal(path: Path, fetchRows: FetchRows): Promise<boolean> {
  const [engine, definition] = await engineOf(path, fetchRows);
  if (!READS_OTHERS.test(engine)) return MERGES_ROWS.test(engine);
  const [, database, table] = DISTRIBUTED.exec(definition) ?? [];
  const [local] = database && table ? await engineOf([database, table], fetchRows) : [];
  if (local && !READS_OTHERS.test(local)) return MERGES_ROWS.test(local);
  // The rows are on other servers, or in tables that this user cannot see.
  try {
    await fetchRows(`SELECT 1 AS _0 FROM ${quoteName(...path)} FINAL LIMIT 1`);
    return true;
  } catch (error) {
    if (!(error instanceof ImkitError) || error.code !== 'PROVIDER_FAILED') throw error;
    // ClickHouse checks FINAL before it applies limits such as `force_primary_key`.
    return errorNumber(error.cause) !== ILLEGAL_FINAL;
  }
}

async function engineOf(
  [database, table]: Path,
  fetchRows: FetchRows,
): Promise<[name: string, definition: string]> {
  const [[name, definition] = []] = await fetchRows(`
    SELECT engine AS _0, engine_full AS _1 FROM system.tables
    WHERE database = ${textLiteral(database)} AND name = ${textLiteral(table)}`);
  return [String(name ?? ''), String(definition ?? '')];
}
