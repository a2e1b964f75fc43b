import { findHeader, SAMPLE_ROWS } from '../grid/find-header';
import { isBlank, kindOf, type GridRow } from '../grid/grid-row';
import { parseNumber } from '../infer/parse-number';
import { nextLine, textOf } from '../input/lines';
import type { Job } from '../job';
import type { FileFormat } from '../options';
import { RecordReader, type Mark } from './record-reader';

/** A record near the top of a file. */
export interface SampleRow extends GridRow {
  readonly cells: readonly string[];
  readonly start: Mark;
  readonly end: Mark;
  readonly fault: string | undefined;
}

/** How a file is delimited, and its first records that are not blank. */
export interface Layout {
  readonly delimiter: string;
  readonly rows: readonly SampleRow[];
}

/** In order of preference. The comma is last because it is also common within values. */
const DELIMITERS = ['\t', ';', '|', ','];
const SAMPLE_BYTES = 2 ** 16;

/** Finds the delimiter under which the most records have as many fields as the header. */
export function findLayout(bytes: Uint8Array, format: FileFormat, job: Job): Layout {
  const [hint, declared] = /^"?sep=([\t -~])"?[,;\t]*(?=[\r\n])/i.exec(textOf(bytes, 0, 256)) ?? [];
  const skipped = Math.max(job.options.skipLines ?? 0, hint ? 1 : 0);
  let position = 0;
  for (let i = 0; i < skipped && position < bytes.length; i++) position = nextLine(bytes, position);
  const layoutOf = (delimiter: string): Layout => ({
    delimiter,
    rows: sample(bytes, delimiter, { position, line: skipped + 1 }, job),
  });

  const given = job.options.delimiter ?? declared;
  if (given) return layoutOf(given);
  const layouts = DELIMITERS.map(layoutOf);
  const scores = layouts.map(({ rows }) => score(rows, job));
  const best = Math.max(...scores);
  const [byTab, byComma] = [layouts[0]!, layouts.at(-1)!];
  const found = layouts[scores.indexOf(best)]!;
  if (found === byComma && mayBeOneColumn(byComma.rows, job)) throw askDelimiter(byComma.rows, job);
  if (best > 0) return found;

  // There is one column. Commas in it are a fault, unless they are in numbers.
  const isWhole = ({ cells: [text = ''] }: SampleRow): boolean =>
    !text.includes(',') || !!(parseNumber(text.trim(), ',') ?? parseNumber(text.trim(), '.'));
  return format === 'tsv' || byTab.rows.every(isWhole) ? byTab : byComma;
}

/** Below one cell, lines such as `Smith, John` are its values, or a table under a title. */
function mayBeOneColumn([top, ...body]: readonly SampleRow[], { options }: Job): boolean {
  const isProse = (cell: string, i: number): boolean =>
    kindOf(cell) === 'text' && (i === 0 || cell.startsWith(' '));
  return (
    options.skipLines === undefined &&
    top?.cells.length === 1 &&
    body[0]?.line === top.line + 1 &&
    body.every(({ cells }) => cells.every(isProse))
  );
}

function askDelimiter(rows: readonly SampleRow[], job: Job): Error {
  const { line, cells } = rows.find((row) => row.cells.length > 1)!;
  const example = cells.join(',').slice(0, 60);
  return job.ambiguity(`the commas in line ${line} could part columns, or belong to one.`, {
    option: 'delimiter',
    line,
    choices: [
      { value: '\t', label: `There is one column: ${example}` },
      { value: ',', label: `Commas part the columns: ${example}` },
    ],
  });
}

function sample(bytes: Uint8Array, delimiter: string, from: Mark, job: Job): SampleRow[] {
  const reader = new RecordReader(bytes, delimiter, from, job.limits.columns + 1);
  const rows: SampleRow[] = [];
  for (let start = from; rows.length < SAMPLE_ROWS && reader.next(); start = reader.mark) {
    const cells = reader.fields();
    const { line, mark: end, fault } = reader;
    if (!isBlank(cells)) rows.push({ cells, line, start, end, fault });
    if (rows.length > 8 && end.position - from.position > SAMPLE_BYTES) break;
  }
  return rows;
}

function score(rows: readonly SampleRow[], job: Job): number {
  const body = rows.slice(findHeader(rows, job.options));
  const width = body[0]?.cells.length ?? 0;
  if (width < 2) return 0;
  const fitting = body.filter(
    ({ cells, fault }) => !fault && cells.length >= width && isBlank(cells.slice(width)),
  );
  return fitting.length / rows.length;
}
