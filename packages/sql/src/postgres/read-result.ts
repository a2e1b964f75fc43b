import type { ResultCell } from '../database';
import type { PostgresClient } from './pool';

type DriverResult = Awaited<ReturnType<PostgresClient['query']>>;

const [BOOLEAN, DATE, TIMESTAMP] = [16, 1082, 1114];
const TIME = /^(\d+)-(\d\d)-(\d\d)(?: (\d\d:\d\d:\d\d)(?:\.(\d{1,3}))?\d*)?( BC)?$/;

/** Converts a result's text rows to columns. Numbers stay strings, so that no digits are lost. */
export function readResult({ rows, fields }: DriverResult): ResultCell[][] {
  return fields.map(({ dataTypeID }, column) => {
    const texts = rows.map((row) => row[column] ?? null);
    if (dataTypeID === BOOLEAN) return texts.map((text) => text && text === 't');
    const isTime = dataTypeID === DATE || dataTypeID === TIMESTAMP;
    return isTime ? texts.map((text) => text && readTime(text)) : texts;
  });
}

function readTime(text: string): number {
  const [, digits, month, day, clock = '00:00:00', fraction = '', era] = TIME.exec(text) ?? [];
  const year = era ? 1 - Number(digits) : Number(digits);
  const signed = (year < 0 ? '-' : '+') + String(Math.abs(year)).padStart(6, '0');
  return Date.parse(`${signed}-${month}-${day}T${clock}.${fraction.padEnd(3, '0')}Z`);
}
