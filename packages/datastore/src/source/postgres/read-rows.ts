import { integerValue } from '@imkit/engine';
import { parse as parseArray } from 'postgres-array';
import type { Client } from './lease';

type TextParser = (text: string) => unknown;

const TIME = /^(\d+)(-\d\d-\d\d)(?: ([\d:.]+))?(\+00)?( BC)?$/;

const asText: TextParser = (text) => text;
const readLong: TextParser = (text) =>
  text.length < 16 ? Number(text) : integerValue(BigInt(text));

/** For each type: its OID, the OID of its array type, and its parser. Other types stay text. */
const TYPES: Record<string, readonly [number, number, TextParser]> = {
  boolean: [16, 1000, (text) => text === 't'],
  smallint: [21, 1005, Number],
  integer: [23, 1007, Number],
  bigint: [20, 1016, readLong],
  oid: [26, 1028, Number],
  real: [700, 1021, Number],
  double: [701, 1022, Number],
  numeric: [1700, 1231, asText],
  bit: [1560, 1561, (text) => integerValue(BigInt(`0b0${text}`))],
  bytea: [17, 1001, (text) => Buffer.from(text.slice(2), 'hex')],
  date: [1082, 1182, readTime],
  timestamp: [1114, 1115, readTime],
  timestamptz: [1184, 1185, readTime],
  char: [1042, 1014, (text) => text.replace(/ +$/, '')],
  varchar: [1043, 1015, asText],
  text: [25, 1009, asText],
  uuid: [2950, 2951, asText],
  json: [114, 199, asText],
  jsonb: [3802, 3807, asText],
};

/** Parses the text values of a result's rows. */
export function readRows({ rows, fields }: Awaited<ReturnType<Client['query']>>): unknown[][] {
  const readers = fields.map(({ dataTypeID }) => readerOf(dataTypeID));
  return rows.map((row) => row.map((text, i) => (text === null ? null : readers[i]!(text))));
}

function readerOf(id: number): TextParser {
  for (const [scalar, array, read] of Object.values(TYPES)) {
    if (id === scalar) return read;
    if (id === array) return (text) => parseArray(text, read);
  }
  return asText;
}

/** Converts a time from a UTC session to ISO text, keeping every digit. `infinity` is unchanged. */
function readTime(text: string): string {
  const [, digits, monthAndDay, clock, zone, era] = TIME.exec(text) ?? [];
  if (digits === undefined) return text;
  const year = era || digits.length > 4 ? signedYear(era ? 1 - +digits : +digits) : digits;
  return `${year}${monthAndDay}${clock ? `T${clock}` : ''}${zone ? 'Z' : ''}`;
}

function signedYear(year: number): string {
  return (year < 0 ? '-' : '+') + String(Math.abs(year)).padStart(6, '0');
}
