import { isList, isRecord } from '../plain-data';
import { invalidNotice, parseSnapshot, type ParsedSnapshot, type Snapshot } from './snapshot';

/**
 * Serializes a snapshot as URL-safe text: its version, then each filter after a dot. Filters are
 * encoded separately, so that a truncated link keeps the filters before the cut.
 */
export function toLink({ version, filters }: Snapshot): string {
  const parts = filters.map(({ field, operation, values, ...rest }) =>
    toBase64Url(JSON.stringify([field, operation, values, rest])),
  );
  return [version, ...parts].join('.');
}

/** Parses a snapshot, its JSON text or a link. It never throws. */
export function parseSaved(input: unknown): ParsedSnapshot {
  if (typeof input !== 'string') return parseSnapshot(input);
  if (input.trimStart().startsWith('{')) return parseSnapshot(parseJson(() => input));
  const [version = '', ...parts] = input.split('.');
  const filters = parts.flatMap((part) => {
    const tuple = parseJson(() => fromBase64Url(part));
    if (!isList(tuple)) return [];
    const [field, operation, values, rest] = tuple;
    return { ...(isRecord(rest) && rest), field, operation, values };
  });
  const parsed = parseSnapshot(/^\d+$/.test(version) && { version: Number(version), filters });
  if (!parsed.filters || filters.length === parts.length) return parsed;
  const damage = invalidNotice(
    'Part of the link is damaged, so some of its filters were left out.',
  );
  return { ...parsed, notices: [damage, ...parsed.notices] };
}

function parseJson(read: () => string): unknown {
  try {
    return JSON.parse(read());
  } catch {
    return undefined;
  }
}

function toBase64Url(text: string): string {
  const bytes = Array.from(new TextEncoder().encode(text), (byte) => String.fromCharCode(byte));
  return btoa(bytes.join('')).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

function fromBase64Url(text: string): string {
  const binary = atob(text.replaceAll('-', '+').replaceAll('_', '/'));
  const bytes = Uint8Array.from(binary, (character) => character.charCodeAt(0));
  return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
}
