import { nextTask, quote, type ErrorCode } from '@imkit/engine';
import {
  AmbiguousFileError,
  FileError,
  type FileChoice,
  type Place,
  type Question,
} from './file-error';
import type { SkippedRow } from './file-table';
import { DEFAULT_LIMITS, MAX_DISTINCT, type FileLimits } from './limits';
import type { ColumnOptions, ReadProgress, ReadOptions } from './options';

/** How long a read may block the thread before it yields. */
const TIME_SLICE_MS = 12;

const STAGES: Record<ReadProgress['stage'], readonly [from: number, to: number]> = {
  fetching: [0, 0.15],
  parsing: [0.15, 0.8],
  typing: [0.8, 1],
};

const LIMIT_UNITS: Record<keyof FileLimits, string> = {
  bytes: 'bytes when unpacked',
  columns: 'columns',
  cells: 'cells',
  depth: 'levels of nesting',
};

/** The state of one `readTable` call: its options, limits, progress, time slicing and errors. */
export class ReadContext {
  readonly limits: FileLimits;
  readonly skipped: SkippedRow[] = [];
  #firstBadRow: { line: number; problem: string } | undefined;
  #progress: ReadProgress = { stage: 'fetching', fraction: 0 };
  #yieldAt = performance.now() + TIME_SLICE_MS;

  constructor(
    readonly name: string | undefined,
    readonly options: ReadOptions,
  ) {
    const given = Object.entries(options.limits ?? {}).filter(([, limit]) => limit !== undefined);
    this.limits = { ...DEFAULT_LIMITS, ...Object.fromEntries(given) };
  }

  /** Records the fraction of a stage that is done. The overall progress never decreases. */
  setProgress(stage: ReadProgress['stage'], done: number): void {
    const [from, to] = STAGES[stage];
    const fraction = from + (to - from) * Math.min(done || 0, 1);
    if (fraction >= this.#progress.fraction) this.#progress = { stage, fraction };
  }

  /** Calls `onProgress`, or throws if the read has been aborted. */
  reportProgress(): void {
    this.options.signal?.throwIfAborted();
    this.options.onProgress?.(this.#progress);
  }

  /** Yields to the event loop if the current time slice is used up. */
  async yieldIfDue(): Promise<void> {
    if (performance.now() < this.#yieldAt) return;
    this.reportProgress();
    await nextTask();
    this.options.signal?.throwIfAborted();
    this.#yieldAt = performance.now() + TIME_SLICE_MS;
  }

  /**
   * Calls `work` on `length` items, `size` at a time, yielding in between. It stops and returns
   * false if `work` returns false.
   */
  async forEachSlice(
    length: number,
    size: number,
    work: (from: number, to: number) => unknown,
  ): Promise<boolean> {
    for (let from = 0; from < length; from += size) {
      if (work(from, Math.min(from + size, length)) === false) return false;
      await this.yieldIfDue();
    }
    return true;
  }

  /** A column's options, merged over those of the file. */
  optionsOf(column: string): ColumnOptions {
    return { ...this.options, ...this.#columnOptions(column) };
  }

  error(code: ErrorCode, problem: string, details?: Place & ErrorOptions): FileError {
    return new FileError(code, this.#message(problem), details);
  }

  /** Wraps a decoder's error as `INVALID_FILE`. A `FileError` or an abort is returned as is. */
  damagedError(format: string, cause: unknown): unknown {
    if (cause instanceof FileError || this.options.signal?.aborted) return cause;
    const reason = cause instanceof Error ? ` (${cause.message})` : '';
    const problem = `it is cut short, damaged or not ${format}${reason}. Save or download it again.`;
    return this.error('INVALID_FILE', problem, { cause });
  }

  ambiguityError(
    problem: string,
    question: Question<Omit<FileChoice, 'options'>>,
  ): AmbiguousFileError {
    const { option, column } = question;
    const optionsWith = (value: FileChoice['value']): ReadOptions => {
      if (column === undefined) return { ...this.options, [option]: value };
      const own = { ...this.#columnOptions(column), [option]: value };
      return { ...this.options, columns: { ...this.options.columns, [column]: own } };
    };
    const choices = question.choices.map((each) => ({ ...each, options: optionsWith(each.value) }));
    const values = choices.map(({ value }) => quote(value)).join(' or ');
    const message = this.#message(`${problem} Set the option ${option} to ${values}.`);
    return new AmbiguousFileError(message, { ...question, choices });
  }

  checkLimit(limit: keyof FileLimits, amount: number): void {
    if (amount <= this.limits[limit]) return;
    const problem = `it has more than ${this.limits[limit].toLocaleString('en-US')} ${LIMIT_UNITS[limit]}. Raise limits.${limit}, or load it into a database.`;
    throw this.error('FILE_TOO_LARGE', problem);
  }

  checkSize(rows: number, columns: number): void {
    this.checkLimit('columns', columns);
    this.checkLimit('cells', rows * columns);
  }

  checkDistinct(column: string, count: number): void {
    if (count <= MAX_DISTINCT) return;
    const problem = `the column ${quote(column)} has more than ${MAX_DISTINCT.toLocaleString('en-US')} distinct values. Load it into a database.`;
    throw this.error('FILE_TOO_LARGE', problem, { column });
  }

  /** Records a bad row as skipped. `problem` follows the words "line 7" in the message. */
  rejectRow(line: number, reason: 'ragged' | 'unreadable', problem: string): void {
    this.#firstBadRow ??= { line, problem };
    this.skipped.push({ line, reason });
  }

  /** Throws if any row was rejected, unless `badRows` is `skip`. */
  checkRows(): void {
    if (!this.#firstBadRow || this.options.badRows === 'skip') return;
    const { line, problem } = this.#firstBadRow;
    const bad = this.skipped.filter(({ reason }) => reason === 'ragged' || reason === 'unreadable');
    const count = bad.length > 1 ? ` In all, ${bad.length} rows are faulty.` : '';
    const advice = 'Correct the file, or set the option badRows to "skip".';
    throw this.error('INVALID_ROW', `line ${line} ${problem}.${count} ${advice}`, { line });
  }

  #columnOptions(column: string): ColumnOptions | undefined {
    const { columns = {} } = this.options;
    return Object.hasOwn(columns, column) ? columns[column] : undefined;
  }

  #message(problem: string): string {
    return `Cannot read ${this.name === undefined ? 'the file' : quote(this.name)}: ${problem}`;
  }
}
