// The package types only its index, which exports the same functions as these modules.
declare module 'hyparquet-compressors/src/*' {
  export { decompressBrotli, decompressLz4, decompressLz4Raw, gunzip } from 'hyparquet-compressors';
}
