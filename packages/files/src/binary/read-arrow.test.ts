import { readFile } from 'node:fs/promises';
import { createEngine } from '@imkit/engine';
import * as arrow from '@uwdata/flechette';
import lz4 from 'lz4js';
import { expect, onTestFinished, test, vi } from 'vitest';
import { failure, read, typesOf, valuesOf } from '../../test/read';

const write = (values, type, options = {}) =>
  arrow.tableToIPC(
    arrow.tableFromArrays({ x: values }, { types: { x: type }, maxBatchRows: 1000 }),
    options,
  );
const time = Date.UTC(2024, 0, 2, 3);

test.each([
  [arrow.int64(), 9007199254740993n, 'integer', '9007199254740993'],
  [arrow.decimal(10, 2), -12.34, 'number(2)', -12.34],
  [arrow.float32(), 0.1, 'number', 0.1],
  [arrow.float32(), 10.0000105, 'number', 10.0000105],
  [arrow.float32(), 1e-45, 'number', 1e-45],
  [arrow.bool(), true, 'boolean', true],
  [arrow.dictionary(arrow.utf8()), 'NA', 'string', 'NA'],
  [arrow.dateDay(), new Date('2024-01-02'), 'date', '2024-01-02'],
  [arrow.timestamp(arrow.TimeUnit.SECOND), time, 'datetime', '2024-01-02T03:00:00.000'],
  [
    arrow.timestamp(arrow.TimeUnit.NANOSECOND, 'UTC'),
    time,
    'timestamp',
    '2024-01-02T03:00:00.000Z',
  ],
  [arrow.list(arrow.float64()), [1, 2.5], 'vector', '[1,2.5]'],
  [arrow.struct({ a: arrow.decimal(5, 1) }), { a: 1.5 }, 'string', '{"a":1.5}'],
  [arrow.list(arrow.dateDay()), [new Date('2024-01-02')], 'string', '["2024-01-02"]'],
  [arrow.map(arrow.utf8(), arrow.int32()), [['k', 1]], 'string', '[{"key":"k","value":1}]'],
])('a column of Arrow type %#, holding %o', async (stored, value, type, expected) => {
  const table = await read(write([value, null], stored));
  expect([typesOf(table).x, valuesOf(table).x]).toEqual([type, [expected, null]]);
});

test('a file that Apache Arrow 12 wrote is read', async () => {
  const bytes = await readFile(new URL('../../test/apache-arrow-12.arrow', import.meta.url));
  expect(valuesOf(await read(bytes))).toEqual({ city: ['Oslo', 'Köln'], qty: [3, null] });
});

test('an Arrow table is no source until it is read, and the error says so', () => {
  const sources = { x: arrow.tableFromArrays({ x: [1, 2] }) };
  expect(() => createEngine({ sources })).toThrow('what readTable resolves to');
});

const numbers = Array.from({ length: 2500 }, (_, i) => i % 7);

test.each(['file', 'stream'])(
  'a %s is read whole from any offset, or is said to be cut short',
  async (format) => {
    const bytes = write(numbers, arrow.float64(), { format });
    const shifted = new Uint8Array([0, ...bytes]).subarray(1);
    expect(valuesOf(await read(shifted)).x).toEqual(numbers);
    expect((await failure(bytes.subarray(0, 4000))).message).toContain('cut short');
  },
);

test('LZ4 is unpacked within the limit, and the codec of the page is left as it was', async () => {
  const codec = { encode: lz4.compress, decode: () => expect.unreachable() };
  arrow.setCompressionCodec(arrow.CompressionType.LZ4_FRAME, codec);
  const bytes = write(numbers, arrow.float64(), { codec: arrow.CompressionType.LZ4_FRAME });
  expect(valuesOf(await read(bytes)).x).toEqual(numbers);
  expect(await failure(bytes, { limits: { bytes: 10_000 } })).toMatchObject({
    code: 'FILE_TOO_LARGE',
  });
  expect(arrow.getCompressionCodec(arrow.CompressionType.LZ4_FRAME)).toBe(codec);
});

test('Zstandard is unpacked within the limit, and its bytes are never made into text', async () => {
  // A frame of one block that repeats a byte, which is all that a column of equal bytes needs.
  const encode = ({ 0: byte, length }) => {
    const block = (length << 3) | 0b011;
    return Uint8Array.of(0x28, 0xb5, 0x2f, 0xfd, 0, 0x38, block, block >> 8, block >> 16, byte);
  };
  arrow.setCompressionCodec(arrow.CompressionType.ZSTD, { encode, decode: expect.unreachable });
  const sevens = Array(3000).fill(7);
  const bytes = write(sevens, arrow.uint8(), { codec: arrow.CompressionType.ZSTD });
  const join = vi.spyOn(Object.getPrototypeOf(Uint8Array.prototype), 'join');
  onTestFinished(() => join.mockRestore());
  expect(valuesOf(await read(bytes)).x).toEqual(sevens);
  expect(join.mock.calls.length).toBe(0);
  expect(bytes.length).toBeLessThan(2000);
  expect(await failure(bytes, { limits: { bytes: 2000 } })).toMatchObject({
    code: 'FILE_TOO_LARGE',
  });
});

test('a schema with no rows keeps its columns', async () => {
  const table = await read(write([], arrow.int32()));
  expect([table.rowCount, typesOf(table)]).toEqual([0, { x: 'integer' }]);
});
