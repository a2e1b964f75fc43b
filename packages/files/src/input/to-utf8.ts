import type { ReadContext } from '../read-context';
import { concat, startsWith } from './bytes';
import { detectCodePage } from './code-page';
import { unsupportedFileError } from './detect-format';
import { countLineEnds, textOf } from './lines';

const SLICE_BYTES = 2 ** 19;
const DOS_END = 0x1a;

/** Converts text in any encoding to valid UTF-8 with no byte-order mark. UTF-8 is not copied. */
export async function toUtf8(file: Uint8Array, context: ReadContext): Promise<Uint8Array> {
  const hasUtf8Bom = startsWith(file, '\xef\xbb\xbf');
  const bytes = file.subarray(hasUtf8Bom ? 3 : 0);
  const declared = hasUtf8Bom ? 'utf-8' : (utf16ByBom(bytes) ?? context.options.encoding);
  const encoding = declared ? new TextDecoder(declared).encoding : utf16ByZeros(bytes);
  const text =
    encoding && encoding !== 'utf-8'
      ? await transcode(bytes, encoding, context)
      : await validateOrTranscode(bytes, encoding !== undefined, context);
  return text.at(-1) === DOS_END ? text.subarray(0, -1) : text;
}

function utf16ByBom(bytes: Uint8Array): string | undefined {
  if (startsWith(bytes, '\xff\xfe')) return 'utf-16le';
  return startsWith(bytes, '\xfe\xff') ? 'utf-16be' : undefined;
}

/** Detects UTF-16 with no byte-order mark: its digits and delimiters make every other byte zero. */
function utf16ByZeros(bytes: Uint8Array): string | undefined {
  const head = bytes.subarray(0, 1024);
  const zeros = (parity: number): number => head.filter((b, i) => !b && i % 2 === parity).length;
  const [even, odd] = [zeros(0), zeros(1)];
  if (Math.max(even, odd) <= head.length / 8 + 8 * Math.min(even, odd)) return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

async function validateOrTranscode(
  bytes: Uint8Array,
  isUtf8: boolean,
  context: ReadContext,
): Promise<Uint8Array> {
  const strict = new TextDecoder('utf-8', { fatal: true });
  let hasWideCharacters = false;
  for (let from = 0, to; from < bytes.length; from = to) {
    to = Math.min(from + SLICE_BYTES, bytes.length);
    for (let i = 0; i < 3 && (bytes[to] ?? 0) >> 6 === 0b10; i++) to++;
    try {
      hasWideCharacters =
        strict.decode(bytes.subarray(from, to)).length < to - from || hasWideCharacters;
    } catch {
      const text = textOf(bytes, from, to);
      if (bytes.subarray(0, 4096).includes(0)) throw unsupportedFileError('not text', context);
      const before = text.slice(0, text.indexOf('\ufffd'));
      const position = from + new TextEncoder().encode(before).length;
      const line = countLineEnds(bytes, 0, position) + 1;
      if (!isUtf8 && !hasWideCharacters && !isMostlyUtf8(text)) {
        return transcode(bytes, detectCodePage(bytes.subarray(from), line, context), context);
      }
      const problem = `line ${line} is not UTF-8, so the file is cut short or mixes encodings. Correct the line, or set the option encoding.`;
      throw context.error('INVALID_FILE', problem, { line });
    }
    await context.yieldIfDue();
  }
  return bytes;
}

/**
 * Whether most non-ASCII characters decoded. Text in a code page is seldom valid UTF-8 by chance.
 */
function isMostlyUtf8(text: string): boolean {
  const count = (pattern: RegExp): number => text.match(pattern)?.length ?? 0;
  return count(/[\x80-\ufffc]/g) >= count(/\ufffd/g);
}

async function transcode(
  bytes: Uint8Array,
  encoding: string,
  context: ReadContext,
): Promise<Uint8Array> {
  const decoder = new TextDecoder(encoding, { fatal: true });
  const encoder = new TextEncoder();
  const chunks: Uint8Array[] = [];
  let length = 0;
  try {
    await context.forEachSlice(bytes.length, SLICE_BYTES, (from, to) => {
      const chunk = encoder.encode(decoder.decode(bytes.subarray(from, to), { stream: true }));
      context.checkLimit('bytes', (length += chunk.length));
      chunks.push(chunk);
    });
    decoder.decode();
  } catch (cause) {
    throw context.damagedError(`text in ${encoding}`, cause);
  }
  return concat(chunks, context);
}
