import { didYouMean, quote, type CodedColumn } from '@imkit/engine';
import type { FileTable } from './file-table';
import { binaryFormatOf, textFormatOf } from './input/detect-format';
import { nameOf, readBytes, type FileInput } from './input/read-bytes';
import { checkOptions, type ReadOptions } from './options';
import { ReadContext } from './read-context';

/**
 * Reads CSV, TSV, JSON, JSON Lines, Parquet, Arrow or xlsx into a table that can be used as a
 * source. It yields to the event loop as it works, and loads only the reader that the file needs.
 */
export async function readTable(input: FileInput, options: ReadOptions = {}): Promise<FileTable> {
  checkOptions(options);
  const context = new ReadContext(options.name ?? nameOf(input), options);
  context.reportProgress();
  const columns = await readColumns(await readBytes(input, context), context);
  const names = columns.map(({ name }) => name);
  const unknown = Object.keys(options.columns ?? {}).find((name) => !names.includes(name));
  if (unknown !== undefined) {
    const problem = `it has no column ${quote(unknown)}.${didYouMean(unknown, names)}`;
    throw context.error('INVALID_OPTION', problem);
  }
  context.setProgress('typing', 1);
  context.reportProgress();
  const rowCount = columns[0]?.codes.length ?? 0;
  return { kind: 'columns', rowCount, columns, skipped: context.skipped };
}

async function readColumns(bytes: Uint8Array, context: ReadContext): Promise<CodedColumn[]> {
  switch (binaryFormatOf(bytes, context)) {
    case 'parquet':
      return (await import('./binary/read-parquet')).readParquet(bytes, context);
    case 'arrow':
      return (await import('./binary/read-arrow')).readArrow(bytes, context);
    case 'xlsx':
      return (await import('./xlsx/read-xlsx')).readXlsx(bytes, context);
  }
  const text = await (await import('./input/to-utf8')).toUtf8(bytes, context);
  const format = textFormatOf(text, context);
  return format === 'json' || format === 'jsonl'
    ? (await import('./json/read-json')).readJson(text, format, context)
    : (await import('./csv/read-csv')).readCsv(text, format, context);
}
