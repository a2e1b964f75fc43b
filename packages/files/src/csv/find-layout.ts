import { findHeader, SAMPLE_ROWS } from '../grid/find-header';
import { isBlank, type GridRow } from '../grid/grid-row';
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
  if (best > 0) return layouts[scores.indexOf(best)]!;

  // There is one column. Commas in it are a fault, unless they are in numbers.
  const [byTab, byComma] = [layouts[0]!, layouts.at(-1)!];
  const isWhole = ({ cells: [text = ''] }: SampleRow): boolean =>
    !text.includes(',') || !!(parseNumber(text.trim(), ',') ?? parseNumber(text.trim(), '.'));
  return format === 'tsv' || byTab.rows.every(isWhole) ? byTab : byComma;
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
