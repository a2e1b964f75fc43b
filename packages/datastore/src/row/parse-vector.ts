/** JSON.parse would round these. */
const LONG_INTEGERS = /(?<=[[,]\s*)-?\d{16,}(?=\s*[,\]])/g;

/** A vector's JSON as a list, with every digit. Other text is left for the field to refuse. */
export function parseVector(json: string): unknown {
  try {
    return JSON.parse(json.replace(LONG_INTEGERS, '"$&"'));
  } catch {
    return json;
  }
}
