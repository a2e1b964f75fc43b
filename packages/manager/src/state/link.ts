import { isList, isRecord } from '../plain-data';
import { invalid, readSnapshot, type Reading, type Snapshot } from './snapshot';

/**
 * Writes a snapshot as text that needs no escaping in a URL: its version, then each filter after a
 * dot. Filters are encoded one by one, so that a link which is cut short keeps those before the cut.
 */
export function toLink({ version, filters }: Snapshot): string {
  const parts = filters.map(({ field, operation, values, ...rest }) =>
    toBase64Url(JSON.stringify([field, operation, values, rest])),
  );
  return [version, ...parts].join('.');
}

/** Reads a snapshot, its JSON or a link. It never throws. */
export function readSaved(input: unknown): Reading {
  if (typeof input !== 'string') return readSnapshot(input);
  if (input.trimStart().startsWith('{')) return readSnapshot(parseJson(() => input));
  const [version = '', ...parts] = input.split('.');
  const filters = parts.flatMap((part) => {
    const tuple = parseJson(() => fromBase64Url(part));
    if (!isList(tuple)) return [];
    const [field, operation, values, rest] = tuple;
    return { ...(isRecord(rest) && rest), field, operation, values };
  });
  const reading = readSnapshot(/^\d+$/.test(version) && { version: Number(version), filters });
  if (!reading.filters || filters.length === parts.length) return reading;
  const damage = invalid('Part of the link is damaged, so some of its filters were left out.');
  return { ...reading, notices: [damage, ...reading.notices] };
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
