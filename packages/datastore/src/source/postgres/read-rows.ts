import { integerValue } from '@imkit/engine';
import { parse as parseArray } from 'postgres-array';
import type { Client } from './lease';

type Read = (text: string) => unknown;

const TIME = /^(\d+)(-\d\d-\d\d)(?: ([\d:.]+))?(\+00)?( BC)?$/;

const keep: Read = (text) => text;
const readLong: Read = (text) => (text.length < 16 ? Number(text) : integerValue(BigInt(text)));

/** Each type's id, the id of its array, and how its text is read. All others stay text. */
const TYPES: Record<string, readonly [number, number, Read]> = {
  boolean: [16, 1000, (text) => text === 't'],
  smallint: [21, 1005, Number],
  integer: [23, 1007, Number],
  bigint: [20, 1016, readLong],
  oid: [26, 1028, Number],
  real: [700, 1021, Number],
  double: [701, 1022, Number],
  numeric: [1700, 1231, keep],
  bit: [1560, 1561, (text) => integerValue(BigInt(`0b0${text}`))],
  bytea: [17, 1001, (text) => Buffer.from(text.slice(2), 'hex')],
  date: [1082, 1182, readTime],
  timestamp: [1114, 1115, readTime],
  timestamptz: [1184, 1185, readTime],
  char: [1042, 1014, (text) => text.replace(/ +$/, '')],
  varchar: [1043, 1015, keep],
  text: [25, 1009, keep],
  uuid: [2950, 2951, keep],
  json: [114, 199, keep],
  jsonb: [3802, 3807, keep],
};

/** The rows of a result, with values in place of their text. */
export function readRows({ rows, fields }: Awaited<ReturnType<Client['query']>>): unknown[][] {
  const readers = fields.map(({ dataTypeID }) => readerOf(dataTypeID));
  return rows.map((row) => row.map((text, i) => (text === null ? null : readers[i]!(text))));
}

function readerOf(id: number): Read {
  for (const [scalar, array, read] of Object.values(TYPES)) {
    if (id === scalar) return read;
    if (id === array) return (text) => parseArray(text, read);
  }
  return keep;
}

/** A time of a session in UTC as ISO text, with every digit. `infinity` stays as it is. */
function readTime(text: string): string {
  const [, digits, monthAndDay, clock, zone, era] = TIME.exec(text) ?? [];
  if (digits === undefined) return text;
  const year = era || digits.length > 4 ? signedYear(era ? 1 - +digits : +digits) : digits;
  return `${year}${monthAndDay}${clock ? `T${clock}` : ''}${zone ? 'Z' : ''}`;
}

function signedYear(year: number): string {
  return (year < 0 ? '-' : '+') + String(Math.abs(year)).padStart(6, '0');
}
