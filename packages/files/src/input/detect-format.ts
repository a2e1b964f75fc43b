import type { Job } from '../job';
import type { FileFormat } from '../options';
import { startsWith } from './read-bytes';

const SIGNATURES: readonly [signature: string, format: FileFormat][] = [
  ['PAR1\x15', 'parquet'],
  ['ARROW1\0', 'arrow'],
  ['\xff\xff\xff\xff', 'arrow'],
  ['PK\x03\x04', 'xlsx'],
];

const FOREIGN: readonly [signature: string, what: string][] = [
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

/** The format that a file's first bytes show or else that it claims, which its reader checks. */
export function binaryFormatOf(bytes: Uint8Array, job: Job): FileFormat | undefined {
  const foreign = FOREIGN.find(([signature]) => startsWith(bytes, signature));
  if (foreign) throw notATable(foreign[1], job);
  const shown = SIGNATURES.find(([signature]) => startsWith(bytes, signature));
  return job.options.format ?? shown?.[1] ?? formatByName(job);
}

/** The format of UTF-8 text. */
export function textFormatOf(text: Uint8Array, job: Job): FileFormat {
  const head = new TextDecoder().decode(text.subarray(0, 4096));
  if (head.trim() === '' && text.length <= 4096) {
    throw job.error('INVALID_FILE', 'it is empty. Choose a file that has rows.');
  }
  if (job.options.format) return job.options.format;
  if (/^\s*<(!doctype|html|\?xml|table|head|body)/i.test(head)) throw notATable('HTML or XML', job);
  // eslint-disable-next-line no-control-regex -- these are what tells data from text
  const controls = head.match(/[\0-\x08\x0e-\x19]/g)?.length ?? 0;
  if (controls > 2 + head.length / 100) throw notATable('not text', job);
  const named = formatByName(job);
  if (named === 'json' || named === 'jsonl') return named;
  return JSON_START.test(head) ? 'json' : (named ?? 'csv');
}

/** The error for a file of a kind that has no reader. */
export function notATable(what: string, job: Job): Error {
  return job.error('INVALID_FILE', `it is ${what}. Save it as CSV, JSON, Parquet, Arrow or xlsx.`);
}

function formatByName({ name = '' }: Job): FileFormat | undefined {
  const plain = name.toLowerCase().replace(/\.gz$/, '');
  return EXTENSIONS.find(([extension]) => extension.test(plain))?.[1];
}
