import { didYouMean, quote, type CodedColumn } from '@imkit/engine';
import type { FileTable } from './file-table';
import { binaryFormatOf, textFormatOf } from './input/detect-format';
import { nameOf, readBytes, type FileInput } from './input/read-bytes';
import { Job } from './job';
import { checkOptions, type ReadOptions } from './options';

/**
 * Reads CSV, TSV, JSON, JSON Lines, Parquet, Arrow or xlsx into a table that is a source. It
 * shares the thread as it works, and loads only the reader that the file needs.
 */
export async function readTable(input: FileInput, options: ReadOptions = {}): Promise<FileTable> {
  checkOptions(options);
  const job = new Job(options.name ?? nameOf(input), options);
  job.report();
  const columns = await readColumns(await readBytes(input, job), job);
  const names = columns.map(({ name }) => name);
  const unknown = Object.keys(options.columns ?? {}).find((name) => !names.includes(name));
  if (unknown !== undefined) {
    const problem = `it has no column ${quote(unknown)}.${didYouMean(unknown, names)}`;
    throw job.error('INVALID_OPTION', problem);
  }
  job.advance('typing', 1);
  job.report();
  const rowCount = columns[0]?.codes.length ?? 0;
  return { kind: 'columns', rowCount, columns, skipped: job.skipped };
}

async function readColumns(bytes: Uint8Array, job: Job): Promise<CodedColumn[]> {
  switch (binaryFormatOf(bytes, job)) {
    case 'parquet':
      return (await import('./binary/read-parquet')).readParquet(bytes, job);
    case 'arrow':
      return (await import('./binary/read-arrow')).readArrow(bytes, job);
    case 'xlsx':
      return (await import('./xlsx/read-xlsx')).readXlsx(bytes, job);
  }
  const text = await (await import('./input/to-utf8')).toUtf8(bytes, job);
  const format = textFormatOf(text, job);
  return format === 'json' || format === 'jsonl'
    ? (await import('./json/read-json')).readJson(text, format, job)
    : (await import('./csv/read-csv')).readCsv(text, format, job);
}
