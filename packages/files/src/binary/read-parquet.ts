import type { CodedColumn } from '@imkit/engine';
import {
  parquetMetadataAsync,
  parquetScan,
  parquetSchema,
  type AsyncBuffer,
  type FileMetaData,
  type SchemaTree,
} from 'hyparquet';
import { DEFAULT_PARSERS } from 'hyparquet/src/convert.js';
import { uniqueNames } from '../column/names';
import type { ReadContext } from '../read-context';
import { compressors } from './codecs';
import { IndexPageReader, pagesOf } from './parquet-pages';
import { parquetType, withoutDecimal } from './parquet-type';
import { StoredColumnBuilder, type RowBatch } from './stored-column';
import { millisecondsOf } from './stored-type';

/**
 * Decodes top-level times as milliseconds, to avoid a `Date` for each. Nested times stay `Date`s.
 */
const FLAT_PARSERS = {
  ...DEFAULT_PARSERS,
  timestampFromMilliseconds: Number,
  timestampFromMicroseconds: (ticks: bigint) => millisecondsOf(ticks, 1e6),
  timestampFromNanoseconds: (ticks: bigint) => millisecondsOf(ticks, 1e9),
  dateFromDays: (days: number) => days * 86_400_000,
};

/** Reads Parquet, a column at a time. */
export async function readParquet(bytes: Uint8Array, context: ReadContext): Promise<CodedColumn[]> {
  const file: AsyncBuffer = {
    byteLength: bytes.length,
    slice: (start, end) => bytes.slice(start, end).buffer,
  };
  try {
    const metadata = await parquetMetadataAsync(file);
    const chunks = metadata.row_groups.flatMap(({ columns }) => columns);
    const uncompressedSizes = chunks.map(({ meta_data }) =>
      Number(meta_data?.total_uncompressed_size ?? 0),
    );
    context.checkLimit(
      'bytes',
      uncompressedSizes.reduce((sum, size) => sum + size, 0),
    );
    for (const { meta_data } of chunks)
      context.checkLimit('depth', meta_data?.path_in_schema.length ?? 0);
    const root = parquetSchema(metadata);
    const fields = root.children;
    const rowCount = Number(metadata.num_rows);
    context.checkSize(rowCount, fields.length);

    const names = uniqueNames(fields.map(({ element }) => element.name));
    const columns: CodedColumn[] = [];
    for (const [i, field] of fields.entries()) {
      const column = new StoredColumnBuilder(names[i]!, parquetType(field), rowCount, context);
      const isNested = field.children.length > 0 || field.element.repetition_type === 'REPEATED';
      const batches = isNested
        ? nestedBatches(file, metadata, field)
        : flatBatches(bytes, metadata, root, field);
      for await (const batch of batches) {
        await column.add(batch);
        context.setProgress('parsing', (i + column.length / rowCount) / fields.length);
      }
      columns.push(await column.finish());
    }
    return columns;
  } catch (cause) {
    throw context.damagedError('Parquet', cause);
  }
}

function* flatBatches(
  bytes: Uint8Array,
  metadata: FileMetaData,
  root: SchemaTree,
  field: SchemaTree,
): Generator<RowBatch> {
  const element = withoutDecimal(field.element);
  const schemaPath = [root, field];
  const shared = { element, schemaPath, pathInSchema: field.path, compressors, utf8: false };
  const indexPages = new IndexPageReader();
  for (const { columns } of metadata.row_groups) {
    const chunk = columns.find((each) => each.meta_data?.path_in_schema[0] === element.name);
    if (!chunk?.meta_data || chunk.file_path) throw new Error('a column is in another file');
    const { type, codec } = chunk.meta_data;
    yield* pagesOf(
      bytes,
      chunk.meta_data,
      { ...shared, type, codec, parsers: FLAT_PARSERS },
      indexPages,
    );
  }
}

async function* nestedBatches(
  file: AsyncBuffer,
  metadata: FileMetaData,
  { element }: SchemaTree,
): AsyncGenerator<RowBatch> {
  const scan = await parquetScan({ file, metadata, compressors, utf8: false });
  for (const range of scan.ranges)
    yield { values: await scan.readColumn({ column: element.name, ...range }) };
}
