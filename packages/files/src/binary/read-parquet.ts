import type { CodedColumn } from '@imkit/engine';
import { parquetMetadataAsync, parquetScan, parquetSchema, type AsyncBuffer } from 'hyparquet';
import { uniqueNames } from '../column/names';
import type { Job } from '../job';
import { compressors } from './codecs';
import { parquetType, takeDecimals } from './parquet-type';
import { StoredColumn } from './stored-column';
import { millisecondsOf } from './stored-type';

/** Plain times as milliseconds, which spares a `Date` for each. Nested ones stay dates. */
const TIME_PARSERS = {
  timestampFromMilliseconds: Number,
  timestampFromMicroseconds: (ticks: bigint) => millisecondsOf(ticks, 1e6),
  timestampFromNanoseconds: (ticks: bigint) => millisecondsOf(ticks, 1e9),
  dateFromDays: (days: number) => days * 86_400_000,
};

/** Reads Parquet, one column of one row group at a time. */
export async function readParquet(bytes: Uint8Array, job: Job): Promise<CodedColumn[]> {
  const file: AsyncBuffer = {
    byteLength: bytes.length,
    slice: (start, end) => bytes.slice(start, end).buffer,
  };
  try {
    const metadata = await parquetMetadataAsync(file);
    const chunks = metadata.row_groups.flatMap(({ columns }) => columns);
    const unpacked = chunks.map(({ meta_data }) => Number(meta_data?.total_uncompressed_size ?? 0));
    job.checkLimit(
      'bytes',
      unpacked.reduce((sum, size) => sum + size, 0),
    );
    for (const { meta_data } of chunks)
      job.checkLimit('depth', meta_data?.path_in_schema.length ?? 0);
    const fields = parquetSchema(metadata).children;
    const rowCount = Number(metadata.num_rows);
    job.checkSize(rowCount, fields.length);

    const types = fields.map(parquetType);
    const options = { file, metadata: takeDecimals(metadata, fields), compressors, utf8: false };
    const plain = await parquetScan({ ...options, parsers: TIME_PARSERS });
    const nested = await parquetScan(options);
    const names = uniqueNames(fields.map(({ element }) => element.name));
    const columns: CodedColumn[] = [];
    for (const [i, { element, children }] of fields.entries()) {
      const column = new StoredColumn(names[i]!, types[i]!, rowCount, job);
      const scan = children.length > 0 ? nested : plain;
      for (const range of scan.ranges) {
        await column.add(await scan.readColumn({ column: element.name, ...range }));
        job.advance('parsing', (i + range.rowEnd / rowCount) / fields.length);
      }
      columns.push(await column.finish());
    }
    return columns;
  } catch (cause) {
    throw job.damaged('Parquet', cause);
  }
}
