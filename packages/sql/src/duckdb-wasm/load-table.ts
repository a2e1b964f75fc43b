import {
  ImkitError,
  isTableData,
  isTime,
  quote,
  tableOf,
  type CodedColumn,
  type TableData,
} from '@imkit/engine';
import { bool, float64, tableFromArrays, tableToIPC, utf8, type DataType } from '@uwdata/flechette';
import { cast } from '../compile/context';
import { quoteName } from '../compile/quote-name';
import { errorSummary } from '../duckdb/run-statement';
import { sqlTypeOf } from '../duckdb/stored-type';
import type { WasmConnection } from './connection';
import { wasmDialect } from './dialect';

/** The number of rows to copy at a time. The page can render between batches. */
const BATCH_ROWS = 100_000;

const STAGING_TABLE = '(imkit stage)';

/** Creates or replaces a table from data. On failure, an existing table is left unchanged. */
export async function loadTable(
  connection: WasmConnection,
  name: string,
  data: TableData,
): Promise<void> {
  const loadError = (problem: string, cause?: unknown): ImkitError =>
    new ImkitError('INVALID_SOURCE', `Cannot load the table ${quote(name)}: ${problem}`, { cause });
  if (!isTableData(data)) throw loadError('Give an array of rows, or what readTable resolves to.');
  const table = tableOf(name, data);
  const columns = table.schema.columns.map((column): CodedColumn => {
    const { dictionary, codes } = table.column(column.name, column.type);
    return { ...column, dictionary, codes };
  });
  if (columns.length === 0) throw loadError('It has no columns. Give it a row, or typed columns.');

  const definitions = columns.map((column) => `${quoteName(column.name)} ${sqlTypeOf(column)}`);
  const staged = columns.map(stageColumn);
  const copy = `INSERT INTO ${quoteName(name)} SELECT ${staged.map(({ sql }) => sql).join(', ')}
    FROM ${quoteName(STAGING_TABLE)}; DROP TABLE ${quoteName(STAGING_TABLE)}`;
  await connection.execute('BEGIN');
  try {
    await connection.execute(`CREATE OR REPLACE TABLE ${quoteName(name)} (${definitions.join()})`);
    for (let from = 0; from < table.rowCount; from += BATCH_ROWS) {
      await connection.insert(STAGING_TABLE, toArrow(staged, from));
      await connection.execute(copy);
    }
    await connection.execute('COMMIT');
  } catch (cause) {
    await connection.execute('ROLLBACK');
    throw loadError(errorSummary(cause), cause);
  }
}

/**
 * A column in an Arrow type that transfers it without loss, and the SQL that reads it from the
 * staging table.
 */
interface StagedColumn extends Pick<CodedColumn, 'dictionary' | 'codes'> {
  readonly type: DataType;
  readonly sql: string;
}

function stageColumn(column: CodedColumn, position: number): StagedColumn {
  const { type, scale, dictionary, codes } = column;
  const sql = `c${position}`;
  if (type === 'boolean') return { type: bool(), dictionary, codes, sql };
  if (isTime(type)) {
    return {
      type: float64(),
      dictionary,
      codes,
      sql: wasmDialect.timeOfEpoch(cast(sql, 'BIGINT')),
    };
  }
  if (scale === undefined && dictionary.every((value) => typeof value !== 'string')) {
    return { type: float64(), dictionary, codes, sql };
  }
  const texts = dictionary.map((value) => (value === null ? null : String(value)));
  return { type: utf8(), dictionary: texts, codes, sql };
}

function toArrow(columns: readonly StagedColumn[], from: number): Uint8Array {
  const byName = <Part>(partOf: (column: StagedColumn) => Part): Record<string, Part> =>
    Object.fromEntries(columns.map((column, position) => [`c${position}`, partOf(column)]));
  const values = byName(({ codes, dictionary }) =>
    Array.from(codes.subarray(from, from + BATCH_ROWS), (code) => dictionary[code]),
  );
  const table = tableFromArrays(values, { types: byName(({ type }) => type) });
  return tableToIPC(table, { format: 'stream' })!;
}
