/** Matches integers that `JSON.parse` would round. */
const LONG_INTEGERS = /(?<=[[,]\s*)-?\d{16,}(?=\s*[,\]])/g;

/**
 * Parses a vector's JSON without losing digits. Invalid JSON is returned as is, for the codec to
 * reject.
 */
export function parseVector(json: string): unknown {
  try {
    return JSON.parse(json.replace(LONG_INTEGERS, '"$&"'));
  } catch {
    return json;
  }
}
