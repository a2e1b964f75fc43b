import type { ColumnMetaData } from 'hyparquet';
import { parquetHeader, readPage } from 'hyparquet/src/column.js';
import { convert } from 'hyparquet/src/convert.js';
import { decompressPage, readDataPage, readDataPageV2 } from 'hyparquet/src/datapage.js';
import { isAllOnes, readRuns, type ByteReader } from './hybrid-runs';
import type { RowBatch } from './stored-column';

/** The settings that hyparquet needs to decode one column. */
export type Decoder = Parameters<typeof convert>[1];

type Header = ReturnType<typeof parquetHeader>;

/**
 * Reads the pages of a flat column's chunk. Most files store such a column as a dictionary and an
 * index for each row, and keeping that form avoids a hash look-up for each row.
 */
export function* pagesOf(
  file: Uint8Array,
  chunk: ColumnMetaData,
  decoder: Decoder,
  indexPages: IndexPageReader,
): Generator<RowBatch> {
  const start = Number(chunk.dictionary_page_offset || chunk.data_page_offset);
  const bytes = file.subarray(start, start + Number(chunk.total_compressed_size));
  const reader = readerOf(bytes);
  let dictionary: ArrayLike<unknown> = [];

  for (let left = Number(chunk.num_values); left > 0;) {
    const header = parquetHeader(reader);
    if (header.type === 'DICTIONARY_PAGE') {
      const { data = [] } = readPage(reader, header, decoder, undefined, undefined, 0);
      dictionary = convert(data, decoder);
      continue;
    }
    const dataHeader = header.data_page_header ?? header.data_page_header_v2;
    const fits = dataHeader && dataHeader.num_values <= left && header.compressed_page_size >= 0;
    if (!fits) throw new Error('a page does not fit its column');
    const compressed = bytes.subarray(
      reader.offset,
      (reader.offset += header.compressed_page_size),
    );
    yield dataHeader.encoding.endsWith('_DICTIONARY')
      ? {
          values: dictionary,
          ...indexPages.read(compressed, header, dataHeader.num_values, decoder),
        }
      : readValues(compressed, header, dataHeader.num_values, decoder);
    left -= dataHeader.num_values;
  }
}

function readValues(
  compressed: Uint8Array,
  header: Header,
  rowCount: number,
  decoder: Decoder,
): RowBatch {
  const { dataPage, definitionLevels } = header.data_page_header
    ? readDataPage(decompress(compressed, header, decoder), header.data_page_header, decoder)
    : readDataPageV2(compressed, header, decoder);
  const present = dataPage.length < rowCount ? definitionLevels : undefined;
  return { values: convert(dataPage, decoder), present };
}

/** Reads pages of dictionary indexes. It reuses its buffers, so each page overwrites the last. */
export class IndexPageReader {
  #levels = new Uint32Array();
  #indexes = new Uint32Array();

  read(
    compressed: Uint8Array,
    header: Header,
    rowCount: number,
    decoder: Decoder,
  ): Omit<RowBatch, 'values'> {
    if (rowCount > this.#indexes.length)
      [this.#levels, this.#indexes] = [new Uint32Array(rowCount), new Uint32Array(rowCount)];
    const reader = readerOf(decompress(compressed, header, decoder));
    let present: Uint32Array | undefined;
    if (decoder.element.repetition_type !== 'REQUIRED') {
      // A version 1 page compresses its definition levels with the data, after a 4-byte length.
      const levels = header.data_page_header ? { ...reader, offset: 4 } : readerOf(compressed);
      if (header.data_page_header) reader.offset = 4 + reader.view.getUint32(0, true);
      if (rowCount > 0 && !isAllOnes(levels, rowCount))
        readRuns(levels, 1, (present = this.#levels.subarray(0, rowCount)));
    }
    const count = present?.reduce((sum, level) => sum + level) ?? rowCount;
    const indexes = this.#indexes.subarray(0, count);
    if (count > 0) {
      const width = reader.view.getUint8(reader.offset++);
      if (width === 0) indexes.fill(0);
      else readRuns(reader, width, indexes);
    }
    return { indexes, present };
  }
}

function decompress(
  compressed: Uint8Array,
  header: Header,
  { codec, compressors }: Decoder,
): Uint8Array {
  const { definition_levels_byte_length: levelBytes = 0, is_compressed = true } =
    header.data_page_header_v2 ?? {};
  const [rest, length] = [
    compressed.subarray(levelBytes),
    header.uncompressed_page_size - levelBytes,
  ];
  return is_compressed && length > 0 ? decompressPage(rest, length, codec, compressors) : rest;
}

function readerOf({ buffer, byteOffset, length }: Uint8Array): ByteReader {
  return { view: new DataView(buffer, byteOffset, length), offset: 0 };
}
