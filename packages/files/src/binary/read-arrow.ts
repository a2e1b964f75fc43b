import type { CodedColumn } from '@imkit/engine';
import {
  CompressionType,
  getCompressionCodec,
  setCompressionCodec,
  tableFromIPC,
  type Table,
} from '@uwdata/flechette';
import lz4 from 'lz4js';
import { uniqueNames } from '../column/names';
import { startsWith } from '../input/read-bytes';
import type { Job } from '../job';
import { arrowType } from './arrow-type';
import { StoredColumn } from './stored-column';
import { unpackZstd } from './zstd';

type Unpack = (bytes: Uint8Array, length: number) => Uint8Array;

const CODECS: readonly [type: Parameters<typeof getCompressionCodec>[0] & number, Unpack][] = [
  [CompressionType.LZ4_FRAME, (bytes, length) => lz4.decompress(bytes, length)],
  [CompressionType.ZSTD, unpackZstd],
];

/** Reads Arrow IPC, as a file or as a stream. */
export async function readArrow(bytes: Uint8Array, job: Job): Promise<CodedColumn[]> {
  try {
    const table = decode(bytes, job);
    const { fields } = table.schema;
    job.checkSize(table.numRows, fields.length);
    const names = uniqueNames(fields.map(({ name }) => name));
    const columns: CodedColumn[] = [];
    for (const [i, { type }] of fields.entries()) {
      const column = new StoredColumn(names[i]!, arrowType(type), table.numRows, job);
      for (const batch of table.getChildAt(i).data) await column.add({ values: [...batch] });
      columns.push(await column.finish());
      job.advance('parsing', columns.length / fields.length);
    }
    return columns;
  } catch (cause) {
    throw job.damaged('Arrow', cause);
  }
}

function decode(bytes: Uint8Array, job: Job): Table {
  const isWhole = startsWith(bytes, 'ARROW1')
    ? bytes.length > 16 && startsWith(bytes.subarray(-6), 'ARROW1')
    : bytes.length > 0 && bytes.length % 8 === 0;
  if (!isWhole) throw new Error('its end is missing');

  // The library keeps codecs for the whole page, so the app's own are put back afterwards.
  const before = CODECS.map(([type]) => getCompressionCodec(type));
  let unpacked = 0;
  for (const [type, unpack] of CODECS) {
    const decode: Unpack = (packed, length) => {
      job.checkLimit('bytes', (unpacked += length));
      return unpack(packed, length);
    };
    setCompressionCodec(type, { decode, encode: (plain) => plain });
  }
  try {
    // Columns are views of the bytes, and views of 64-bit numbers must be aligned.
    const aligned = bytes.byteOffset % 8 === 0 ? bytes : bytes.slice();
    const table = tableFromIPC(aligned, {
      useBigInt: true,
      useDecimalInt: true,
      useBigIntTimestamp: true,
    });
    if (table.schema.fields.length === 0) throw new Error('it has no columns');
    return table;
  } finally {
    CODECS.forEach(([type], i) => setCompressionCodec(type, before[i]!));
  }
}
