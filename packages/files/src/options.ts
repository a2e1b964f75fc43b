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

/** How values are written, in one column or in all. */
interface Spelling {
  /** The decimal mark. The other of the two separates thousands. */
  readonly decimal?: '.' | ',' | undefined;
  readonly dateOrder?: DateOrder | undefined;
  /** The zone of the times that have no offset, in a column of instants. */
  readonly timeZone?: string | undefined;
  /** The words that mean no value, in text too. They replace the usual ones. */
  readonly missing?: readonly string[] | undefined;
  /** `false` keeps the spaces around text. */
  readonly trim?: boolean | undefined;
}

/** What is known of one column. */
export interface ColumnOptions extends Spelling {
  /** A value that is not of this type is an error. */
  readonly type?: FieldType | undefined;
}

/** How far a read has come. */
export interface ReadProgress {
  /** Getting the bytes, finding the cells, or giving the columns their types. */
  readonly stage: 'fetching' | 'parsing' | 'typing';
  /** Of the whole read, from 0 to 1. It never goes back. */
  readonly fraction: number;
}

/** How to read a file. Whatever is left out is worked out from the file. */
export interface ReadOptions extends Spelling {
  /** The file's name, for messages and as a hint of its format. The default is a `File`'s own. */
  readonly name?: string | undefined;
  readonly format?: FileFormat | undefined;
  /** A label that `TextDecoder` knows, such as `windows-1252`. A byte-order mark overrules it. */
  readonly encoding?: string | undefined;
  /** One ASCII character. */
  readonly delimiter?: string | undefined;
  /** How many lines come before the header. */
  readonly skipLines?: number | undefined;
  /** Whether the first row holds the names of the columns. */
  readonly header?: boolean | undefined;
  /** Whether the last row holds totals, and is to be left out. */
  readonly totalRow?: boolean | undefined;
  /** `skip` leaves ragged and unreadable rows out, and lists them in the table's `skipped`. */
  readonly badRows?: 'refuse' | 'skip' | undefined;
  /** A workbook's sheet, by name or by position from 1. */
  readonly sheet?: string | number | undefined;
  /** Where a JSON object keeps its rows, such as `data.items`. `''` is the object itself. */
  readonly path?: string | undefined;
  readonly columns?: Readonly<Record<string, ColumnOptions>> | undefined;
  readonly limits?: Partial<FileLimits> | undefined;
  /** Stops the read, which rejects with the signal's reason. */
  readonly signal?: AbortSignal | undefined;
  readonly onProgress?: ((progress: ReadProgress) => void) | undefined;
}

type Rule = readonly [wanted: string, holds: (value: unknown) => boolean];

const oneOf = (values: readonly unknown[]): Rule => [
  `one of ${values.map(quote).join(', ')}`,
  (value) => values.includes(value),
];
const isText = (value: unknown): value is string => typeof value === 'string';
const TEXT: Rule = ['text', isText];
const FLAG = oneOf([true, false]);
const COUNT: Rule = ['a whole number', (value) => Number.isInteger(value) && Number(value) >= 0];
const OBJECT: Rule = ['an object', (value) => typeof value === 'object' && value !== null];

const SPELLING: Record<keyof Spelling, Rule> = {
  decimal: oneOf(['.', ',']),
  dateOrder: oneOf(['DMY', 'MDY', 'YMD']),
  timeZone: ['a zone', (value) => isText(value) && !!resolveCalendar({ timeZone: value })],
  missing: ['a list of words', (value) => Array.isArray(value) && value.every(isText)],
  trim: FLAG,
};

const COLUMN: Record<keyof ColumnOptions, Rule> = { ...SPELLING, type: oneOf(FIELD_TYPES) };

const LIMITS: Record<keyof FileLimits, Rule> = {
  bytes: [`at most ${MAX_BYTES}`, (value) => typeof value === 'number' && value <= MAX_BYTES],
  columns: COUNT,
  cells: COUNT,
  depth: COUNT,
};

const FILE: Record<keyof ReadOptions, Rule> = {
  ...SPELLING,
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

/** Refuses an option that is unknown or has an impossible value. */
export function checkOptions(options: ReadOptions): void {
  check(options, FILE, 'readTable');
  check(options.limits ?? {}, LIMITS, 'the limits of readTable');
  for (const [name, column] of Object.entries(options.columns ?? {})) {
    check(column, COLUMN, `the column ${quote(name)}`);
  }
}

function check(options: object, rules: Readonly<Record<string, Rule>>, where: string): void {
  if (!OBJECT[1](options)) {
    const message = `The options of ${where} are ${quote(options)}. Give an object.`;
    throw new ImkitError('INVALID_OPTION', message);
  }
  checkKeys(options, Object.keys(rules), 'INVALID_OPTION', where);
  for (const [key, value] of Object.entries(options)) {
    const [wanted, holds] = rules[key]!;
    if (value === undefined || holds(value)) continue;
    const message = `The option ${key} of ${where} is ${quote(value)}. It must be ${wanted}.`;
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
