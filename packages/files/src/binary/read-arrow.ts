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
import { startsWith } from '../input/bytes';
import type { ReadContext } from '../read-context';
import { arrowType } from './arrow-type';
import { StoredColumnBuilder } from './stored-column';
import { decompressZstd } from './zstd';

type Decompress = (bytes: Uint8Array, length: number) => Uint8Array;

const CODECS: readonly [type: Parameters<typeof getCompressionCodec>[0] & number, Decompress][] = [
  [CompressionType.LZ4_FRAME, (bytes, length) => lz4.decompress(bytes, length)],
  [CompressionType.ZSTD, decompressZstd],
];

/** Reads Arrow IPC, as a file or as a stream. */
export async function readArrow(bytes: Uint8Array, context: ReadContext): Promise<CodedColumn[]> {
  try {
    const table = decode(bytes, context);
    const { fields } = table.schema;
    context.checkSize(table.numRows, fields.length);
    const names = uniqueNames(fields.map(({ name }) => name));
    const columns: CodedColumn[] = [];
    for (const [i, { type }] of fields.entries()) {
      const column = new StoredColumnBuilder(names[i]!, arrowType(type), table.numRows, context);
      for (const batch of table.getChildAt(i).data) await column.add({ values: [...batch] });
      columns.push(await column.finish());
      context.setProgress('parsing', columns.length / fields.length);
    }
    return columns;
  } catch (cause) {
    throw context.damagedError('Arrow', cause);
  }
}

function decode(bytes: Uint8Array, context: ReadContext): Table {
  const isComplete = startsWith(bytes, 'ARROW1')
    ? bytes.length > 16 && startsWith(bytes.subarray(-6), 'ARROW1')
    : bytes.length > 0 && bytes.length % 8 === 0;
  if (!isComplete) throw new Error('its end is missing');

  // Flechette's codec registry is global, so the app's own codecs are restored afterwards.
  const previous = CODECS.map(([type]) => getCompressionCodec(type));
  let decompressedBytes = 0;
  for (const [type, decompress] of CODECS) {
    const decode: Decompress = (compressed, length) => {
      context.checkLimit('bytes', (decompressedBytes += length));
      return decompress(compressed, length);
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
    CODECS.forEach(([type], i) => setCompressionCodec(type, previous[i]!));
  }
}
