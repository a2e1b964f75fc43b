import type { ColumnMetaData } from 'hyparquet';
import { parquetHeader, readPage } from 'hyparquet/src/column.js';
import { convert } from 'hyparquet/src/convert.js';
import { decompressPage, readDataPage, readDataPageV2 } from 'hyparquet/src/datapage.js';
import { isAllOnes, readRuns, type Reader } from './hybrid-runs';
import type { Batch } from './stored-column';

/** All that the library needs to decode one column. */
export type Decoder = Parameters<typeof convert>[1];

type Header = ReturnType<typeof parquetHeader>;

/**
 * The pages of a chunk of a column that is not nested. Most files store such a column as a
 * dictionary and an index for each row, and reading it that way spares a look-up for each row.
 */
export function* pagesOf(
  file: Uint8Array,
  chunk: ColumnMetaData,
  decoder: Decoder,
  indexPages: IndexPages,
): Generator<Batch> {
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
    const facts = header.data_page_header ?? header.data_page_header_v2;
    const fits = facts && facts.num_values <= left && header.compressed_page_size >= 0;
    if (!fits) throw new Error('a page does not fit its column');
    const packed = bytes.subarray(reader.offset, (reader.offset += header.compressed_page_size));
    yield facts.encoding.endsWith('_DICTIONARY')
      ? { values: dictionary, ...indexPages.read(packed, header, facts.num_values, decoder) }
      : readValues(packed, header, facts.num_values, decoder);
    left -= facts.num_values;
  }
}

function readValues(packed: Uint8Array, header: Header, rowCount: number, decoder: Decoder): Batch {
  const { dataPage, definitionLevels } = header.data_page_header
    ? readDataPage(unpack(packed, header, decoder), header.data_page_header, decoder)
    : readDataPageV2(packed, header, decoder);
  const present = dataPage.length < rowCount ? definitionLevels : undefined;
  return { values: convert(dataPage, decoder), present };
}

/** Reads pages of indexes into two arrays, which each page overwrites. */
export class IndexPages {
  #levels = new Uint32Array();
  #indexes = new Uint32Array();

  read(
    packed: Uint8Array,
    header: Header,
    rowCount: number,
    decoder: Decoder,
  ): Omit<Batch, 'values'> {
    if (rowCount > this.#indexes.length)
      [this.#levels, this.#indexes] = [new Uint32Array(rowCount), new Uint32Array(rowCount)];
    const reader = readerOf(unpack(packed, header, decoder));
    let present: Uint32Array | undefined;
    if (decoder.element.repetition_type !== 'REQUIRED') {
      // The first version of pages packs the levels with the rest, after their length.
      const levels = header.data_page_header ? { ...reader, offset: 4 } : readerOf(packed);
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

function unpack(packed: Uint8Array, header: Header, { codec, compressors }: Decoder): Uint8Array {
  const { definition_levels_byte_length: levelBytes = 0, is_compressed = true } =
    header.data_page_header_v2 ?? {};
  const [rest, length] = [packed.subarray(levelBytes), header.uncompressed_page_size - levelBytes];
  return is_compressed && length > 0 ? decompressPage(rest, length, codec, compressors) : rest;
}

function readerOf({ buffer, byteOffset, length }: Uint8Array): Reader {
  return { view: new DataView(buffer, byteOffset, length), offset: 0 };
}
