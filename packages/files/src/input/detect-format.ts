import type { FileFormat } from '../options';
import type { ReadContext } from '../read-context';
import { startsWith } from './bytes';

const SIGNATURES: readonly [signature: string, format: FileFormat][] = [
  ['PAR1\x15', 'parquet'],
  ['ARROW1\0', 'arrow'],
  ['\xff\xff\xff\xff', 'arrow'],
  ['PK\x03\x04', 'xlsx'],
];

const UNSUPPORTED_SIGNATURES: readonly [signature: string, what: string][] = [
  ['\xd0\xcf\x11\xe0', 'an old .xls workbook, or one with a password'],
  ['%PDF-', 'a PDF document'],
  ['SQLite format 3', 'a SQLite database'],
  ['\x89PNG', 'an image'],
  ['\xff\xd8\xff', 'an image'],
  ['\x28\xb5\x2f\xfd', 'a Zstandard archive'],
  ['\xfd7zXZ', 'an xz archive'],
  ['\xff\xfe\0\0', 'text in UTF-32'],
];

const EXTENSIONS: readonly [extension: RegExp, format: FileFormat][] = [
  [/\.csv$/, 'csv'],
  [/\.(tsv|tab)$/, 'tsv'],
  [/\.json$/, 'json'],
  [/\.(jsonl|ndjson)$/, 'jsonl'],
  [/\.(parquet|pq)$/, 'parquet'],
  [/\.(arrows?|feather|ipc)$/, 'arrow'],
  [/\.xls[xm]$/, 'xlsx'],
];

const JSON_START = /^\s*(\{\s*["}]|\[\s*([{[\]"]|[-\d.]+\s*,|$))/;

/**
 * The format from the `format` option, the file's signature or its name, in that order. The
 * format's reader validates it.
 */
export function binaryFormatOf(bytes: Uint8Array, context: ReadContext): FileFormat | undefined {
  const unsupported = UNSUPPORTED_SIGNATURES.find(([signature]) => startsWith(bytes, signature));
  if (unsupported) throw unsupportedFileError(unsupported[1], context);
  const detected = SIGNATURES.find(([signature]) => startsWith(bytes, signature));
  return context.options.format ?? detected?.[1] ?? formatByName(context);
}

/** Detects the format of UTF-8 text. */
export function textFormatOf(text: Uint8Array, context: ReadContext): FileFormat {
  const head = new TextDecoder().decode(text.subarray(0, 4096));
  if (head.trim() === '' && text.length <= 4096) {
    throw context.error('INVALID_FILE', 'it is empty. Choose a file that has rows.');
  }
  if (context.options.format) return context.options.format;
  if (/^\s*<(!doctype|html|\?xml|table|head|body)/i.test(head))
    throw unsupportedFileError('HTML or XML', context);
  // eslint-disable-next-line no-control-regex -- these are what tells data from text
  const controls = head.match(/[\0-\x08\x0e-\x19]/g)?.length ?? 0;
  if (controls > 2 + head.length / 100) throw unsupportedFileError('not text', context);
  const named = formatByName(context);
  if (named === 'json' || named === 'jsonl') return named;
  return JSON_START.test(head) ? 'json' : (named ?? 'csv');
}

/** The error for a file of a kind that has no reader. */
export function unsupportedFileError(what: string, context: ReadContext): Error {
  return context.error(
    'INVALID_FILE',
    `it is ${what}. Save it as CSV, JSON, Parquet, Arrow or xlsx.`,
  );
}

function formatByName({ name = '' }: ReadContext): FileFormat | undefined {
  const plain = name.toLowerCase().replace(/\.gz$/, '');
  return EXTENSIONS.find(([extension]) => extension.test(plain))?.[1];
}
