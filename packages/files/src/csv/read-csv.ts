import type { CodedColumn } from '@imkit/engine';
import { IntegerList } from '../column/integer-list';
import { SpanColumn } from '../column/span-column';
import { takeHeader } from '../grid/take-header';
import { typeGrid } from '../grid/type-grid';
import type { Job } from '../job';
import type { FileFormat } from '../options';
import { findLayout } from './find-layout';
import { fieldText, QUOTE, RecordReader } from './record-reader';

/** How many bytes are read between looks at the clock. */
const SLICE = 2 ** 15;
const HASH = 0x23;

/** Reads delimited UTF-8 text. */
export async function readCsv(
  bytes: Uint8Array,
  format: FileFormat,
  job: Job,
): Promise<CodedColumn[]> {
  const { delimiter, rows } = findLayout(bytes, format, job);
  const { first, names, above } = takeHeader(rows, job);
  if (first.fault) {
    throw job.error('INVALID_FILE', `line ${first.line} ${first.fault}. Correct it.`, first);
  }
  const width = names.length;
  // A delimiter at the end of the header alone does not make the rows short.
  const needed = above ? names.findLastIndex((name) => name.trim() !== '') + 1 : width;
  const start = above?.end ?? first.start;
  const reader = new RecordReader(bytes, delimiter, start, job.limits.columns + 1);
  const read = (from: number, to: number): string => fieldText(bytes, from, to);
  // Room for somewhat more rows than the first ones suggest spares copying the columns as they grow.
  const rowLength = Math.max(
    (rows.at(-1)!.end.position - first.start.position) / rows.length,
    width,
  );
  const capacity = Math.floor(
    Math.min((1.25 * bytes.length) / rowLength, job.limits.cells / width),
  );
  const columns = names.map(() => new SpanColumn(bytes, read, capacity));
  const lines = new IntegerList(capacity);
  let rowCount = 0;

  function isRow(): boolean {
    const { count, line, fault, spans } = reader;
    // In a single column, a pair of quotes is how a row with no value is told from an empty line.
    if (!fault && reader.isBlankFrom(0)) return width === 1 && bytes[spans[0]!] === QUOTE;
    if (!fault && count >= needed && (count <= width || reader.isBlankFrom(width))) return true;
    if (bytes[spans[0]!] === HASH && count === 1) job.skipped.push({ line, reason: 'comment' });
    else if (fault) job.rejectRow(line, 'unreadable', fault);
    else {
      const doubt = rowCount === 0 ? ` (if line ${first.line} is a title, set skipLines)` : '';
      const cut =
        reader.position > bytes.length && count < width ? ', so the file may be cut short' : '';
      job.rejectRow(
        line,
        'ragged',
        `has ${count} ${count === 1 ? 'field' : 'fields'} where the header has ${width}${cut}${doubt}`,
      );
    }
    return false;
  }

  function readUntil(end: number): void {
    const { spans } = reader;
    while (reader.position < end && reader.next()) {
      if (!isRow()) continue;
      const count = Math.min(reader.count, width);
      for (let i = 0; i < count; i++) {
        const column = columns[i]!;
        column.codes.set(rowCount, column.codeOf(spans[2 * i]!, spans[2 * i + 1]!));
      }
      lines.set(rowCount++, reader.line);
    }
  }

  await job.slices(bytes.length, SLICE, (_, to) => {
    readUntil(to);
    job.checkSize(rowCount, width);
    job.advance('parsing', to / bytes.length);
  });
  job.checkRows();
  return typeGrid(
    {
      columns: columns.map((column, i) => column.finish(names[i]!, rowCount)),
      lineOf: (row) => lines.at(row),
      delimiter,
    },
    job,
  );
}
