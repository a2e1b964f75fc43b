import {
  checkKeys,
  FIELD_TYPES,
  ImkitError,
  quote,
  resolveCalendar,
  type FieldType,
} from '@imkit/engine';
import { MAX_BYTES, type FileLimits } from './limits';

const FORMATS = ['csv', 'tsv', 'json', 'jsonl', 'parquet', 'arrow', 'xlsx'] as const;

/** The kinds of file that can be read. */
export type FileFormat = (typeof FORMATS)[number];

/** The order of day, month and year in a date such as 03/04/2024. */
export type DateOrder = 'DMY' | 'MDY' | 'YMD';

/** How values are written. These options apply to a whole file, or to one column. */
interface Spelling {
  /** The decimal mark. The other of the two is then the thousands separator. */
  readonly decimal?: '.' | ',' | undefined;
  /** The order of day, month and year in dates such as 03/04/2024. */
  readonly dateOrder?: DateOrder | undefined;
  /** The time zone of values that have no UTC offset, in a timestamp column. */
  readonly timeZone?: string | undefined;
  /**
   * The texts to read as null, in text columns too. They replace the defaults, such as `NA` and
   * `null`, which apply only to other columns.
   */
  readonly missing?: readonly string[] | undefined;
  /** Whether to trim the spaces around text. The default is true. */
  readonly trim?: boolean | undefined;
}

/** The options for one column. They override those of the file. */
export interface ColumnOptions extends Spelling {
  /** The column's type, instead of an inferred one. A value of another type is an error. */
  readonly type?: FieldType | undefined;
}

/** The progress of a read, as passed to `onProgress`. */
export interface ReadProgress {
  /** The current stage: loading the bytes, splitting them into cells, or inferring types. */
  readonly stage: 'fetching' | 'parsing' | 'typing';
  /** The fraction of the whole read that is done, from 0 to 1. It never decreases. */
  readonly fraction: number;
}

/** The options of `readTable`. Whatever is omitted is detected from the file. */
export interface ReadOptions extends Spelling {
  /**
   * The file's name, for error messages and as a hint of its format. The default is the name of a
   * `File`, or the end of a `Response`'s URL.
   */
  readonly name?: string | undefined;
  /** The file's format. By default it is detected from the content and the name. */
  readonly format?: FileFormat | undefined;
  /** A `TextDecoder` label, such as `windows-1252`. A byte-order mark overrides it. */
  readonly encoding?: string | undefined;
  /** The field delimiter of a CSV or TSV file: one ASCII character. */
  readonly delimiter?: string | undefined;
  /** How many lines come before the header. */
  readonly skipLines?: number | undefined;
  /** Whether the first row holds the names of the columns. */
  readonly header?: boolean | undefined;
  /** Whether the last row holds totals, and is to be left out. */
  readonly totalRow?: boolean | undefined;
  /**
   * What to do with ragged or unreadable rows. `refuse`, the default, fails the read. `skip` leaves
   * them out, and lists them in the table's `skipped`.
   */
  readonly badRows?: 'refuse' | 'skip' | undefined;
  /** A workbook's sheet, by name or by position from 1. */
  readonly sheet?: string | number | undefined;
  /** The path of the rows in a JSON object, such as `data.items`. `''` is the object itself. */
  readonly path?: string | undefined;
  /** Options for single columns, by column name. */
  readonly columns?: Readonly<Record<string, ColumnOptions>> | undefined;
  /** Overrides for the default size limits. */
  readonly limits?: Partial<FileLimits> | undefined;
  /** Aborts the read, which then rejects with the signal's reason. */
  readonly signal?: AbortSignal | undefined;
  /** Called periodically during the read. */
  readonly onProgress?: ((progress: ReadProgress) => void) | undefined;
}

type Validator = readonly [expected: string, isValid: (value: unknown) => boolean];

const oneOf = (values: readonly unknown[]): Validator => [
  `one of ${values.map(quote).join(', ')}`,
  (value) => values.includes(value),
];
const isText = (value: unknown): value is string => typeof value === 'string';
const TEXT: Validator = ['text', isText];
const FLAG = oneOf([true, false]);
const COUNT: Validator = [
  'a whole number',
  (value) => Number.isInteger(value) && Number(value) >= 0,
];
const OBJECT: Validator = ['an object', (value) => typeof value === 'object' && value !== null];

const VALUE_VALIDATORS: Record<keyof Spelling, Validator> = {
  decimal: oneOf(['.', ',']),
  dateOrder: oneOf(['DMY', 'MDY', 'YMD']),
  timeZone: ['a zone', (value) => isText(value) && !!resolveCalendar({ timeZone: value })],
  missing: ['a list of words', (value) => Array.isArray(value) && value.every(isText)],
  trim: FLAG,
};

const COLUMN_VALIDATORS: Record<keyof ColumnOptions, Validator> = {
  ...VALUE_VALIDATORS,
  type: oneOf(FIELD_TYPES),
};

const LIMIT_VALIDATORS: Record<keyof FileLimits, Validator> = {
  bytes: [`at most ${MAX_BYTES}`, (value) => typeof value === 'number' && value <= MAX_BYTES],
  columns: COUNT,
  cells: COUNT,
  depth: COUNT,
};

const FILE_VALIDATORS: Record<keyof ReadOptions, Validator> = {
  ...VALUE_VALIDATORS,
  name: TEXT,
  format: oneOf(FORMATS),
  encoding: ['an encoding such as "windows-1252"', isEncoding],
  delimiter: ['one ASCII character', (value) => isText(value) && /^[\t -!#-~]$/.test(value)],
  skipLines: COUNT,
  header: FLAG,
  totalRow: FLAG,
  badRows: oneOf(['refuse', 'skip']),
  sheet: ['a name or a position', (value) => isText(value) || Number.isInteger(value)],
  path: TEXT,
  columns: OBJECT,
  limits: OBJECT,
  signal: OBJECT,
  onProgress: ['a function', (value) => typeof value === 'function'],
};

/** Throws if an option is unknown or has an invalid value. */
export function checkOptions(options: ReadOptions): void {
  check(options, FILE_VALIDATORS, 'readTable');
  check(options.limits ?? {}, LIMIT_VALIDATORS, 'the limits of readTable');
  for (const [name, column] of Object.entries(options.columns ?? {})) {
    check(column, COLUMN_VALIDATORS, `the column ${quote(name)}`);
  }
}

function check(
  options: object,
  validators: Readonly<Record<string, Validator>>,
  where: string,
): void {
  if (!OBJECT[1](options)) {
    const message = `The options of ${where} are ${quote(options)}. Give an object.`;
    throw new ImkitError('INVALID_OPTION', message);
  }
  checkKeys(options, Object.keys(validators), 'INVALID_OPTION', where);
  for (const [key, value] of Object.entries(options)) {
    const [expected, isValid] = validators[key]!;
    if (value === undefined || isValid(value)) continue;
    const message = `The option ${key} of ${where} is ${quote(value)}. It must be ${expected}.`;
    throw new ImkitError('INVALID_OPTION', message);
  }
}

function isEncoding(label: unknown): boolean {
  try {
    return isText(label) && new TextDecoder(label).encoding !== '';
  } catch {
    return false;
  }
}
