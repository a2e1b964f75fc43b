import type { Compressors } from 'hyparquet';
// The package's index compiles WebAssembly on load, which a strict Content Security Policy blocks.
import { decompressBrotli } from 'hyparquet-compressors/src/brotli.js';
import { gunzip } from 'hyparquet-compressors/src/gzip.js';
import { decompressLz4, decompressLz4Raw } from 'hyparquet-compressors/src/lz4.js';
import { decompressZstd } from './zstd';

/** Parquet's codecs, in plain JavaScript. The reader has Snappy built in. */
export const compressors: Compressors = {
  GZIP: (bytes, length) => gunzip(bytes, new Uint8Array(length)),
  BROTLI: decompressBrotli,
  ZSTD: decompressZstd,
  LZ4: decompressLz4,
  LZ4_RAW: decompressLz4Raw,
};
