import type * as DuckDB from '@duckdb/node-api';
import {
  checkColumns,
  ImkitError,
  quote,
  type CodedColumn,
  type ColumnTable,
  type Value,
} from '@imkit/engine';
import { quoteName } from '../compile/quote-name';
import { errorSummary } from './run-statement';
import { decimalWidth, needsHugeInt } from './stored-type';

type ColumnEncoding = [
  type: DuckDB.DuckDBType,
  convert: (value: NonNullable<Value>) => DuckDB.DuckDBValue,
];

/** The maximum number of rows in a DuckDB data chunk. */
const CHUNK_ROWS = 2048;
const DAY = 86_400_000;

/** Copies typed columns into a new table, converting each distinct value once. */
export async function appendTable(
  connection: DuckDB.DuckDBConnection,
  name: string,
  table: ColumnTable,
): Promise<void> {
  checkColumns(name, table);
  const driver = await import('@duckdb/node-api');
  try {
    if (table.columns.length === 0) throw new Error('It has no columns.');
    const columns = table.columns.map((column) => {
      const [type, convert] = encodingOf(column, driver);
      const values = column.dictionary.map((value) => (value === null ? null : convert(value)));
      return { ...column, type, values };
    });
    const definitions = columns.map(({ name, type }) => `${quoteName(name)} ${type.toString()}`);
    await connection.run(`CREATE TABLE ${quoteName(name)} (${definitions.join(', ')})`);
    const appender = await connection.createAppender(name);
    try {
      for (let from = 0; from < table.rowCount; from += CHUNK_ROWS) {
        const chunk = driver.DuckDBDataChunk.create(columns.map(({ type }) => type));
        chunk.setColumns(
          columns.map(({ codes, values }) =>
            Array.from(codes.subarray(from, from + CHUNK_ROWS), (code) => values[code] ?? null),
          ),
        );
        appender.appendDataChunk(chunk);
      }
    } finally {
      appender.closeSync();
    }
  } catch (cause) {
    const message = `Cannot load the table ${quote(name)}: ${errorSummary(cause)}`;
    throw new ImkitError('INVALID_SOURCE', message, { cause });
  }
}

function encodingOf(column: CodedColumn, driver: typeof DuckDB): ColumnEncoding {
  const { type, scale } = column;
  switch (type) {
    case 'string':
      return [driver.VARCHAR, String];
    case 'boolean':
      return [driver.BOOLEAN, Boolean];
    case 'integer':
      return [needsHugeInt(column) ? driver.HUGEINT : driver.BIGINT, BigInt];
    case 'number': {
      if (scale === undefined) return [driver.DOUBLE, Number];
      const width = decimalWidth(column, scale);
      return [
        driver.DECIMAL(width, scale),
        (value) => driver.decimalValue(toScaledInteger(Number(value), scale), width, scale),
      ];
    }
    case 'date':
      return [driver.DATE, (value) => driver.dateValue(Math.floor(Number(value) / DAY))];
    case 'datetime':
      return [driver.TIMESTAMP, (value) => driver.timestampValue(BigInt(value) * 1000n)];
    case 'timestamp':
      return [driver.TIMESTAMPTZ, (value) => driver.timestampTZValue(BigInt(value) * 1000n)];
    case 'vector':
      return [
        driver.LIST(driver.DOUBLE),
        (value) => driver.listValue(JSON.parse(String(value)) as number[]),
      ];
  }
}

/**
 * A decimal as an integer count of 10^-scale. It is built from the digits, since multiplying a
 * float would round.
 */
function toScaledInteger(value: number, scale: number): bigint {
  const [mantissa = '', exponent] = value.toExponential().split('e');
  const [whole = '', fraction = ''] = mantissa.split('.');
  const shift = BigInt(Number(exponent) - fraction.length + scale);
  const digits = BigInt(whole + fraction);
  return shift < 0 ? digits / 10n ** -shift : digits * 10n ** shift;
}
