import type { ScanResult } from '@imkit/engine';
import { resultBytes, VALUE_BYTES } from '../limits/result-limits';

/** A result of more bytes than this is serialized in pieces of about this size. */
const PIECE_BYTES = 512 * 1024;

/** Whether a result's JSON is too long to make at once. */
export function isLarge(result: ScanResult): boolean {
  return resultBytes(result) > PIECE_BYTES;
}

/**
 * The JSON of `{ ...envelope, result }` in pieces, so that neither the thread nor the heap has to
 * hold all of it. The envelope must have a property.
 */
export function* jsonPieces(envelope: object, result: ScanResult): Generator<string, void> {
  const { columns, ...rest } = result;
  let text = `${JSON.stringify(envelope).slice(0, -1)},"result":${JSON.stringify(rest).slice(0, -1)},"columns":[`;
  let bytes = 0;
  for (const [i, column] of columns.entries()) {
    text += i > 0 ? ',[' : '[';
    for (let start = 0, end = 0; start < column.length; start = end) {
      while (end < column.length && bytes < PIECE_BYTES) {
        const value = column[end++];
        bytes += VALUE_BYTES + (typeof value === 'string' ? value.length : 0);
      }
      text += (start > 0 ? ',' : '') + JSON.stringify(column.slice(start, end)).slice(1, -1);
      if (bytes < PIECE_BYTES) continue;
      yield text;
      [text, bytes] = ['', 0];
    }
    text += ']';
  }
  yield `${text}]}}`;
}
