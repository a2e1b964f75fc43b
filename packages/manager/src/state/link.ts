import { isList, isRecord } from '../plain-data';
import { compress, decompress, MAX_BYTES } from './compress';
import {
  invalidNotice,
  parseSnapshot,
  VERSION,
  type ParsedSnapshot,
  type Snapshot,
} from './snapshot';

/** A longer link is compressed. It leaves room for the rest of a 2,000-character address. */
const MAX_PLAIN_LENGTH = 1500;
const COMPRESSED = '2';

/** Follows a link from which filters were left out because it was too long. */
export const SHORTENED = '~';

/**
 * Serializes a snapshot as URL-safe text: its version, then each filter after a dot, or else one
 * compressed line for each. Either way, a truncated link keeps the filters before the cut. No time
 * is spent on compressing past `limit` characters.
 */
export function toLink({ filters }: Snapshot, limit = Infinity): string {
  const lines = filters.map(({ field, operation, values, ...rest }) =>
    JSON.stringify([field, operation, values, rest]),
  );
  const encoder = new TextEncoder();
  const plain = [VERSION, ...lines.map((line) => toBase64Url(encoder.encode(line)))].join('.');
  if (plain.length <= MAX_PLAIN_LENGTH) return plain;
  const bytes = encoder.encode(lines.join('\n'));
  const packed = bytes.length <= MAX_BYTES && compress(bytes, (limit * 3) / 4);
  if (!packed) return plain;
  const compressed = `${COMPRESSED}.${toBase64Url(packed)}`;
  return compressed.length < plain.length ? compressed : plain;
}

/** Parses a snapshot, its JSON text or a link. It never throws. */
export function parseSaved(input: unknown): ParsedSnapshot {
  if (typeof input !== 'string') return parseSnapshot(input);
  if (input.trimStart().startsWith('{'))
    return parseSnapshot(attempt((): unknown => JSON.parse(input)));
  const [link = '', shortened] = input.split(SHORTENED);
  const [version = '', ...parts] = link.split('.');
  const lines =
    version === COMPRESSED
      ? attempt(() => compressedLines(parts.join('.')))
      : parts.map((part) => attempt(() => toText(fromBase64Url(part), true)));
  const filters = (lines ?? []).flatMap((line = '') => {
    const tuple = attempt((): unknown => JSON.parse(line));
    if (!isList(tuple)) return [];
    const [field, operation, values, rest] = tuple;
    return { ...(isRecord(rest) && rest), field, operation, values };
  });
  const isLink = version === COMPRESSED ? filters.length > 0 : /^\d+$/.test(version);
  const format = version === COMPRESSED ? VERSION : Number(version);
  const parsed = parseSnapshot(isLink && { version: format, filters });
  const problem =
    filters.length !== lines?.length
      ? 'Part of the link is damaged, so some of its filters were left out.'
      : shortened !== undefined && 'Some filters were too long for this link, and were left out.';
  if (!parsed.filters || !problem) return parsed;
  return { ...parsed, notices: [invalidNotice(problem), ...parsed.notices] };
}

/** The lines of a compressed link. One that is cut short gets an empty line, which is no filter. */
function compressedLines(text: string): string[] {
  // A cut can leave one character too many for base64.
  const { bytes, isWhole } = decompress(
    fromBase64Url(text.length % 4 === 1 ? text.slice(0, -1) : text),
  );
  return [...toText(bytes, false).split('\n'), ...(isWhole ? [] : [''])];
}

function attempt<Value>(read: () => Value): Value | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

function toText(bytes: Uint8Array, fatal: boolean): string {
  return new TextDecoder('utf-8', { fatal }).decode(bytes);
}

function toBase64Url(bytes: Uint8Array): string {
  const binary = Array.from(bytes, (byte) => String.fromCharCode(byte)).join('');
  return btoa(binary).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

function fromBase64Url(text: string): Uint8Array {
  const binary = atob(text.replaceAll('-', '+').replaceAll('_', '/'));
  return Uint8Array.from(binary, (character) => character.charCodeAt(0));
}
