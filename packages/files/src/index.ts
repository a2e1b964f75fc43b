export { AmbiguousFileError, FileError, type FileChoice } from './file-error';
export type { FileTable, SkippedRow } from './file-table';
export type { FileInput } from './input/read-bytes';
export type { FileLimits } from './limits';
export type { ColumnOptions, DateOrder, FileFormat, ReadProgress, ReadOptions } from './options';
export { readTable } from './read-table';
