import { findHeader, SAMPLE_ROWS } from '../grid/find-header';
import { isBlank, kindOf, type GridRow } from '../grid/grid-row';
import { parseNumber } from '../infer/parse-number';
import { nextLine, textOf } from '../input/lines';
import type { FileFormat } from '../options';
import type { ReadContext } from '../read-context';
import { RecordReader, type Location } from './record-reader';

/** A record near the top of a file. */
export interface SampleRow extends GridRow {
  readonly cells: readonly string[];
  readonly start: Location;
  readonly end: Location;
  readonly quoteError: string | undefined;
}

/** A file's delimiter, and its first non-blank records. */
export interface CsvLayout {
  readonly delimiter: string;
  readonly rows: readonly SampleRow[];
}

/** In order of preference. The comma is last because it is also common within values. */
const DELIMITERS = ['\t', ';', '|', ','];
const SAMPLE_BYTES = 2 ** 16;

/** Finds the delimiter under which the most records have as many fields as the header. */
export function findLayout(bytes: Uint8Array, format: FileFormat, context: ReadContext): CsvLayout {
  const [hint, declared] = /^"?sep=([\t -~])"?[,;\t]*(?=[\r\n])/i.exec(textOf(bytes, 0, 256)) ?? [];
  const skipped = Math.max(context.options.skipLines ?? 0, hint ? 1 : 0);
  let position = 0;
  for (let i = 0; i < skipped && position < bytes.length; i++) position = nextLine(bytes, position);
  const layoutOf = (delimiter: string): CsvLayout => ({
    delimiter,
    rows: sample(bytes, delimiter, { position, line: skipped + 1 }, context),
  });

  const given = context.options.delimiter ?? declared;
  if (given) return layoutOf(given);
  const layouts = DELIMITERS.map(layoutOf);
  const scores = layouts.map(({ rows }) => score(rows, context));
  const best = Math.max(...scores);
  const [byTab, byComma] = [layouts[0]!, layouts.at(-1)!];
  const found = layouts[scores.indexOf(best)]!;
  if (found === byComma && mayBeOneColumn(byComma.rows, context))
    throw delimiterAmbiguity(byComma.rows, context);
  if (best > 0) return found;

  // No delimiter fits, so there is one column. Commas in it are an error, unless they are in
  // numbers.
  const isOneValue = ({ cells: [text = ''] }: SampleRow): boolean =>
    !text.includes(',') || !!(parseNumber(text.trim(), ',') ?? parseNumber(text.trim(), '.'));
  return format === 'tsv' || byTab.rows.every(isOneValue) ? byTab : byComma;
}

/**
 * Whether lines such as `Smith, John` under a one-cell line could be the values of one column,
 * rather than a table under a title.
 */
function mayBeOneColumn([top, ...body]: readonly SampleRow[], { options }: ReadContext): boolean {
  const isProse = (cell: string, i: number): boolean =>
    kindOf(cell) === 'text' && (i === 0 || cell.startsWith(' '));
  return (
    options.skipLines === undefined &&
    top?.cells.length === 1 &&
    body[0]?.line === top.line + 1 &&
    body.every(({ cells }) => cells.every(isProse))
  );
}

function delimiterAmbiguity(rows: readonly SampleRow[], context: ReadContext): Error {
  const { line, cells } = rows.find((row) => row.cells.length > 1)!;
  const example = cells.join(',').slice(0, 60);
  return context.ambiguityError(
    `the commas in line ${line} could part columns, or belong to one.`,
    {
      option: 'delimiter',
      line,
      choices: [
        { value: '\t', label: `There is one column: ${example}` },
        { value: ',', label: `Commas part the columns: ${example}` },
      ],
    },
  );
}

function sample(
  bytes: Uint8Array,
  delimiter: string,
  from: Location,
  context: ReadContext,
): SampleRow[] {
  const reader = new RecordReader(bytes, delimiter, from, context.limits.columns + 1);
  const rows: SampleRow[] = [];
  for (let start = from; rows.length < SAMPLE_ROWS && reader.next(); start = reader.location) {
    const cells = reader.fields();
    const { line, location: end, quoteError } = reader;
    if (!isBlank(cells)) rows.push({ cells, line, start, end, quoteError });
    if (rows.length > 8 && end.position - from.position > SAMPLE_BYTES) break;
  }
  return rows;
}

function score(rows: readonly SampleRow[], context: ReadContext): number {
  const body = rows.slice(findHeader(rows, context.options));
  const width = body[0]?.cells.length ?? 0;
  if (width < 2) return 0;
  const fitting = body.filter(
    ({ cells, quoteError }) => !quoteError && cells.length >= width && isBlank(cells.slice(width)),
  );
  return fitting.length / rows.length;
}
