import { cast } from '../compile/context';
import type { Dialect } from '../dialect';
import { duckdbDialect } from '../duckdb/dialect';
import { byWallClock, offsetTableOf, transitionsOf, type OffsetTable } from '../zone-offsets';

/** Whether a zone's offset is looked up by UTC instant or by wall-clock reading. */
type OffsetKey = 'instant' | 'reading';

/**
 * The DuckDB dialect without the ICU extension, which the Wasm build would have to download. Time
 * zone offsets are read from SQL variables, which `defineZone` sets.
 */
export const wasmDialect: Dialect = {
  ...duckdbDialect,
  // The driver cannot cancel a statement that has parameters.
  inlineText,
  // Loaded tables have no collation, and DuckDB 1.4 fails to bind some groups that name one.
  binaryCollation: (text) => text,
  timeOfInstant: (instant) => cast(instant, 'TIMESTAMP'),
  instantOfTime: (time) => cast(time, 'TIMESTAMPTZ'),
  wallClock: (instant, zone) => applyOffset(cast(instant, 'TIMESTAMP'), '+', 'instant', zone),
  instantOfWallClock: (reading, zone) =>
    cast(applyOffset(cast(reading, 'TIMESTAMP'), '-', 'reading', zone), 'TIMESTAMPTZ'),
};

/**
 * The statements that set a zone's offset variables. A connection must run them before it uses that
 * zone.
 */
export function defineZone(timeZone: string): string {
  const transitions = transitionsOf(timeZone);
  const define = (key: OffsetKey, { start, period, offsets, edges }: OffsetTable): string[] => {
    const list = (values: readonly number[]): string => `[${values.map(toMicroseconds).join()}]`;
    return [
      ['start', toMicroseconds(start), 'BIGINT'],
      ['period', toMicroseconds(period), 'BIGINT'],
      ['last', edges.length - 1, 'BIGINT'],
      ['offsets', list(offsets), 'BIGINT[]'],
      ['edges', list(edges), 'BIGINT[]'],
    ].map(([part, value, type]) => {
      const name = duckdbDialect.quoteName(`${key} ${part} ${timeZone}`);
      return `SET VARIABLE ${name} = CAST('${value}' AS ${type})`;
    });
  };
  return [
    ...define('instant', offsetTableOf(transitions)),
    ...define('reading', offsetTableOf(byWallClock(transitions))),
  ].join(';\n');
}

function applyOffset(time: string, sign: '+' | '-', key: OffsetKey, zone: string): string {
  const variable = (part: string): string => `getvariable('${key} ${part} ' || ${zone})`;
  const micros = `epoch_us(${time})`;
  const periods = `(${micros} - ${variable('start')}) // ${variable('period')}`;
  const index = `(1 + least(greatest(${periods}, 0), ${variable('last')}))`;
  const isPast = cast(`${micros} >= ${variable('edges')}[${index}]`, 'BIGINT');
  return `make_timestamp(${micros} ${sign} ${variable('offsets')}[${index} + ${isPast}])`;
}

function toMicroseconds(milliseconds: number): bigint {
  return BigInt(milliseconds) * 1000n;
}

/**
 * A string literal. Only quotes need escaping, but a NUL would end the statement, so it is written
 * as `chr(0)`.
 */
function inlineText(text: string): string {
  const pieces = text.split('\0').map((piece) => `'${piece.replaceAll("'", "''")}'`);
  return pieces.length === 1 ? pieces[0]! : `concat_ws(chr(0), ${pieces.join(', ')})`;
}
