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
import { reasonOf } from '../duckdb/run-statement';
import { sqlTypeOf } from '../duckdb/stored-type';
import type { Connection } from './connection';
import { wasmDialect } from './dialect';

/** The rows that are copied at a time, between which the page can draw. */
const BATCH_ROWS = 100_000;

const STAGE = '(imkit stage)';

/** Copies data into a table. If that fails, a table that had the name is as it was. */
export async function loadTable(
  connection: Connection,
  name: string,
  data: TableData,
): Promise<void> {
  const refuse = (problem: string, cause?: unknown): ImkitError =>
    new ImkitError('INVALID_SOURCE', `Cannot load the table ${quote(name)}: ${problem}`, { cause });
  if (!isTableData(data)) throw refuse('Give an array of rows, or what readTable resolves to.');
  const table = tableOf(name, data);
  const columns = table.schema.columns.map((column): CodedColumn => {
    const { dictionary, codes } = table.column(column.name, column.type);
    return { ...column, dictionary, codes };
  });
  if (columns.length === 0) throw refuse('It has no columns. Give it a row, or typed columns.');

  const definitions = columns.map((column) => `${quoteName(column.name)} ${sqlTypeOf(column)}`);
  const staged = columns.map(stage);
  const copy = `INSERT INTO ${quoteName(name)} SELECT ${staged.map(({ sql }) => sql).join(', ')}
    FROM ${quoteName(STAGE)}; DROP TABLE ${quoteName(STAGE)}`;
  await connection.execute('BEGIN');
  try {
    await connection.execute(`CREATE OR REPLACE TABLE ${quoteName(name)} (${definitions.join()})`);
    for (let from = 0; from < table.rowCount; from += BATCH_ROWS) {
      await connection.insert(STAGE, toArrow(staged, from));
      await connection.execute(copy);
    }
    await connection.execute('COMMIT');
  } catch (cause) {
    await connection.execute('ROLLBACK');
    throw refuse(reasonOf(cause), cause);
  }
}

/** A column in a form that crosses to the worker exactly, and the SQL that reads it there. */
interface Staged extends Pick<CodedColumn, 'dictionary' | 'codes'> {
  readonly type: DataType;
  readonly sql: string;
}

function stage(column: CodedColumn, position: number): Staged {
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

function toArrow(columns: readonly Staged[], from: number): Uint8Array {
  const byName = <Part>(partOf: (column: Staged) => Part): Record<string, Part> =>
    Object.fromEntries(columns.map((column, position) => [`c${position}`, partOf(column)]));
  const values = byName(({ codes, dictionary }) =>
    Array.from(codes.subarray(from, from + BATCH_ROWS), (code) => dictionary[code]),
  );
  const table = tableFromArrays(values, { types: byName(({ type }) => type) });
  return tableToIPC(table, { format: 'stream' })!;
}
