import type { CodedColumn } from '@imkit/engine';
import { IntegerList } from '../column/integer-list';
import { SpanColumn } from '../column/span-column';
import { takeHeader } from '../grid/take-header';
import { typeGrid } from '../grid/type-grid';
import type { FileFormat } from '../options';
import type { ReadContext } from '../read-context';
import { findLayout } from './find-layout';
import { fieldText, QUOTE, RecordReader } from './record-reader';

/** How many bytes are parsed between chances to yield. */
const SLICE_BYTES = 2 ** 15;
const HASH = 0x23;

/** Reads delimited UTF-8 text. */
export async function readCsv(
  bytes: Uint8Array,
  format: FileFormat,
  context: ReadContext,
): Promise<CodedColumn[]> {
  const { delimiter, rows } = findLayout(bytes, format, context);
  const { first, names, above } = takeHeader(rows, context);
  if (first.quoteError) {
    throw context.error(
      'INVALID_FILE',
      `line ${first.line} ${first.quoteError}. Correct it.`,
      first,
    );
  }
  const width = names.length;
  // A trailing delimiter in the header alone must not make the rows count as too short.
  const minFields = above ? names.findLastIndex((name) => name.trim() !== '') + 1 : width;
  const start = above?.end ?? first.start;
  const reader = new RecordReader(bytes, delimiter, start, context.limits.columns + 1);
  const read = (from: number, to: number): string => fieldText(bytes, from, to);
  // Allocate 25% more rows than the sample suggests, to avoid copying the columns as they grow.
  const rowLength = Math.max(
    (rows.at(-1)!.end.position - first.start.position) / rows.length,
    width,
  );
  const capacity = Math.floor(
    Math.min((1.25 * bytes.length) / rowLength, context.limits.cells / width),
  );
  const columns = names.map(() => new SpanColumn(bytes, read, capacity));
  const lines = new IntegerList(capacity);
  let rowCount = 0;

  function isRow(): boolean {
    const { count, line, quoteError, spans } = reader;
    // In a one-column file, `""` is a row with no value, whereas an empty line is no row.
    if (!quoteError && reader.isBlankFrom(0)) return width === 1 && bytes[spans[0]!] === QUOTE;
    if (!quoteError && count >= minFields && (count <= width || reader.isBlankFrom(width)))
      return true;
    if (bytes[spans[0]!] === HASH && count === 1) context.skipped.push({ line, reason: 'comment' });
    else if (quoteError) context.rejectRow(line, 'unreadable', quoteError);
    else {
      const titleHint = rowCount === 0 ? ` (if line ${first.line} is a title, set skipLines)` : '';
      const truncationHint =
        reader.position > bytes.length && count < width ? ', so the file may be cut short' : '';
      context.rejectRow(
        line,
        'ragged',
        `has ${count} ${count === 1 ? 'field' : 'fields'} where the header has ${width}${truncationHint}${titleHint}`,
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

  await context.forEachSlice(bytes.length, SLICE_BYTES, (_, to) => {
    readUntil(to);
    context.checkSize(rowCount, width);
    context.setProgress('parsing', to / bytes.length);
  });
  context.checkRows();
  return typeGrid(
    {
      columns: columns.map((column, i) => column.finish(names[i]!, rowCount)),
      lineOf: (row) => lines.at(row),
      delimiter,
    },
    context,
  );
}
