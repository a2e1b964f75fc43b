import { cast } from '../compile/context';
import type { Dialect } from '../dialect';
import { duckdbDialect } from '../duckdb/dialect';
import { byWallClock, stepsOf, transitionsOf, type Steps } from './zone-steps';

/** What a zone's offsets are looked up by. */
type Clock = 'instant' | 'reading';

/**
 * DuckDB's SQL without ICU, which the Wasm build would have to download. A zone's offsets are read
 * from variables, which `defineZone` sets.
 */
export const wasmDialect: Dialect = {
  ...duckdbDialect,
  // The driver cannot cancel a statement that has parameters.
  inline,
  // Loaded tables have no collation, and DuckDB 1.4 fails to bind some groups that name one.
  binary: (text) => text,
  timeOfInstant: (instant) => cast(instant, 'TIMESTAMP'),
  instantOfTime: (time) => cast(time, 'TIMESTAMPTZ'),
  wallClock: (instant, zone) => shifted(cast(instant, 'TIMESTAMP'), '+', 'instant', zone),
  instantOfWallClock: (reading, zone) =>
    cast(shifted(cast(reading, 'TIMESTAMP'), '-', 'reading', zone), 'TIMESTAMPTZ'),
};

/** The statements that let a connection run this dialect's SQL for a zone. */
export function defineZone(timeZone: string): string {
  const transitions = transitionsOf(timeZone);
  const define = (clock: Clock, { start, period, offsets, edges }: Steps): string[] => {
    const list = (values: readonly number[]): string => `[${values.map(micro).join()}]`;
    return [
      ['start', micro(start), 'BIGINT'],
      ['period', micro(period), 'BIGINT'],
      ['last', edges.length - 1, 'BIGINT'],
      ['offsets', list(offsets), 'BIGINT[]'],
      ['edges', list(edges), 'BIGINT[]'],
    ].map(([part, value, type]) => {
      const name = duckdbDialect.quoteName(`${clock} ${part} ${timeZone}`);
      return `SET VARIABLE ${name} = CAST('${value}' AS ${type})`;
    });
  };
  return [
    ...define('instant', stepsOf(transitions)),
    ...define('reading', stepsOf(byWallClock(transitions))),
  ].join(';\n');
}

function shifted(time: string, sign: '+' | '-', clock: Clock, zone: string): string {
  const variable = (part: string): string => `getvariable('${clock} ${part} ' || ${zone})`;
  const micros = `epoch_us(${time})`;
  const periods = `(${micros} - ${variable('start')}) // ${variable('period')}`;
  const index = `(1 + least(greatest(${periods}, 0), ${variable('last')}))`;
  const isPast = cast(`${micros} >= ${variable('edges')}[${index}]`, 'BIGINT');
  return `make_timestamp(${micros} ${sign} ${variable('offsets')}[${index} + ${isPast}])`;
}

function micro(milliseconds: number): bigint {
  return BigInt(milliseconds) * 1000n;
}

/** In DuckDB's text only the quote is special, but a NUL would end the statement. */
function inline(text: string): string {
  const pieces = text.split('\0').map((piece) => `'${piece.replaceAll("'", "''")}'`);
  return pieces.length === 1 ? pieces[0]! : `concat_ws(chr(0), ${pieces.join(', ')})`;
}
