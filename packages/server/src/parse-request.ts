import { quote, WIRE_VERSION, type WireRequest } from '@imkit/engine';
import * as v from 'valibot';
import { Refusal } from './refusal';
import { scanSchema } from './scan-schema';

/** How deep the arrays and objects of a request may nest. */
const MAX_DEPTH = 64;

const versioned = v.object({ version: v.number() });

const requestSchema = v.variant('kind', [
  v.strictObject({ ...versioned.entries, kind: v.literal('describe'), table: v.string() }),
  v.strictObject({ ...versioned.entries, kind: v.literal('scan'), scan: scanSchema }),
]);

/** Reads a request's body, and refuses one of the wrong version or shape. */
export function parseRequest(text: string): WireRequest {
  const body = parseJson(text);
  if (isDeeperThan(MAX_DEPTH, body)) {
    throw new Refusal('INVALID_REQUEST', `The request nests more than ${MAX_DEPTH} levels deep.`);
  }
  if (v.is(versioned, body) && body.version !== WIRE_VERSION) {
    const message = `The client speaks version ${body.version} and the server version ${WIRE_VERSION}. Reload the page, or use the same imkit on both.`;
    throw new Refusal('UNSUPPORTED', message);
  }
  const parsed = v.safeParse(requestSchema, body, { abortEarly: true });
  if (parsed.success) return parsed.output;
  const [issue] = parsed.issues;
  const place = quote(v.getDotPath(issue) ?? 'body');
  const problem =
    issue.expected === 'never'
      ? `has the unknown key ${place}`
      : `has ${quote(issue.input)} at ${place}, where it needs ${issue.expected ?? issue.type}`;
  throw new Refusal('INVALID_REQUEST', `The request ${problem}.`);
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw new Refusal('INVALID_REQUEST', 'The request is not JSON. Send it with httpProvider.');
  }
}

function isDeeperThan(depth: number, value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return depth === 0 || Object.values(value).some((part) => isDeeperThan(depth - 1, part));
}
