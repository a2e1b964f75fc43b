import { quote, WIRE_VERSION, type Scan, type WireBatch, type WireRequest } from '@imkit/engine';
import * as v from 'valibot';
import { limitError } from '../limits/limit-error';
import type { Limits } from '../limits/limits';
import { nameSchema, scanSchema } from '../scan/scan-schema';
import { RequestError } from './request-error';

const versioned = v.object({ version: v.number() });
const batched = v.object({ kind: v.literal('batch'), scans: v.array(v.unknown()) });

const requestSchema = v.variant('kind', [
  v.strictObject({ ...versioned.entries, kind: v.literal('user') }),
  v.strictObject({ ...versioned.entries, kind: v.literal('changes') }),
  v.strictObject({ ...versioned.entries, kind: v.literal('describe'), table: nameSchema }),
  v.strictObject({ ...versioned.entries, kind: v.literal('scan'), scan: scanSchema }),
  v.strictObject({
    ...versioned.entries,
    ...batched.entries,
    maxAge: v.optional(v.pipe(v.number(), v.minValue(0))),
  }),
  v.strictObject({
    ...versioned.entries,
    kind: v.literal('cancel'),
    batch: v.string(),
    scans: v.array(v.number()),
  }),
]);

const scanHolder = v.object({ scan: scanSchema });

/** A request whose batch, if it is one, holds scans that have yet to pass `parseScan`. */
export type ParsedRequest = Exclude<WireRequest, { kind: 'batch' }> | WireBatch<unknown>;

/** Parses a request body, and rejects one of the wrong version, shape or size. */
export function parseRequest(text: string, limits: Limits): ParsedRequest {
  const body = parseJson(text);
  const isBatch = v.is(batched, body);
  checkBounds(isBatch ? { ...body, scans: undefined } : body, limits, 1);
  if (isBatch && body.scans.length > limits.maxBatchScans)
    throw limitError('maxBatchScans', limits);
  if (v.is(versioned, body) && body.version !== WIRE_VERSION) {
    const message = `The client speaks version ${body.version} and the server version ${WIRE_VERSION}. Reload the page, or use the same imkit on both.`;
    throw new RequestError('UNSUPPORTED', message);
  }
  return checkShape(requestSchema, body);
}

/** Checks one scan of a batch as if it had come alone, so that a bad one fails only itself. */
export function parseScan(scan: unknown, limits: Limits): Scan {
  checkBounds({ scan }, limits, 1);
  return checkShape(scanHolder, { scan }).scan;
}

/** Parses JSON, and enforces `maxDepth` and `maxFilterValues`. */
export function parseBody(text: string, limits: Limits): unknown {
  const body = parseJson(text);
  checkBounds(body, limits, 1);
  return body;
}

/**
 * Returns the body if it matches the schema. Otherwise it throws an error that says where it
 * differs.
 */
export function checkShape<Shape>(schema: v.GenericSchema<Shape>, body: unknown): Shape {
  const parsed = v.safeParse(schema, body, { abortEarly: true });
  // Valibot's output omits keys such as `constructor`, which would widen a condition.
  if (parsed.success) return body as Shape;
  throw new RequestError('INVALID_REQUEST', `The request ${problemOf(parsed.issues[0])}.`);
}

function problemOf(issue: v.BaseIssue<unknown>): string {
  const { type, input, expected, message } = issue;
  const place = quote(v.getDotPath(issue) ?? 'body');
  if (expected === 'never') return `has the unknown key ${place}`;
  if (input === undefined && type === 'strict_object') return `lacks ${place}`;
  const need = type === 'regex' ? message : (expected ?? type);
  const measured = type.endsWith('_length') ? 'a length ' : '';
  return `has ${quote(input)} at ${place}, where it needs ${measured}${need}`;
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw new RequestError('INVALID_REQUEST', 'The request is not JSON. Check its body.');
  }
}

/** Must run before schema validation, which recurses and visits every value. */
function checkBounds(part: unknown, limits: Limits, depth: number): void {
  if (typeof part !== 'object' || part === null) return;
  if (depth > limits.maxDepth) throw limitError('maxDepth', limits);
  const listed = 'kind' in part && part.kind === 'in' && 'values' in part && part.values;
  if (Array.isArray(listed) && listed.length > limits.maxFilterValues) {
    throw limitError('maxFilterValues', limits);
  }
  for (const inner of Object.values(part)) checkBounds(inner, limits, depth + 1);
}
