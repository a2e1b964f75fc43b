export { AmbiguousFileError, FileError, type Choice } from './file-error';
export type { FileTable, SkippedRow } from './file-table';
export type { FileInput } from './input/read-bytes';
export type { Limits } from './limits';
export type { ColumnOptions, DateOrder, FileFormat, Progress, ReadOptions } from './options';
export { readTable } from './read-table';
