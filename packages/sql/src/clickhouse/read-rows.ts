import type { Cell } from '../database';

/** Whether 64-bit integers are quoted is a setting. A quote within text would be escaped. */
const LONG_INTEGER = /("_+\d+":)(-?\d{16,})(?=[,}])/g;

/**
 * The rows of a response in JSONEachRow whose columns are named `_0`, `_1` and so on, as they
 * arrive. A query that fails after its first rows ends with its error instead of a row.
 */
export async function* readRows(body: AsyncIterable<Uint8Array>): AsyncGenerator<Cell[][]> {
  const decoder = new TextDecoder();
  let rest = '';
  let hasFailed = false;
  try {
    for await (const chunk of body) {
      rest += decoder.decode(chunk, { stream: true });
      if (hasFailed) continue;
      const lines = rest.split('\n');
      hasFailed = lines.slice(0, -1).some((line) => !line.startsWith('{"_') || !line.endsWith('}'));
      if (hasFailed) continue;
      rest = lines.pop()!;
      if (lines.length > 0) yield parse(lines);
    }
  } catch (error) {
    if (!hasFailed) throw error;
  }
  if (rest)
    throw new Error(rest.slice(Math.max(0, rest.search(/Code: \d+[.,] (DB::|e\.display)/))));
}

function parse(lines: readonly string[]): Cell[][] {
  const json = `[${lines.join().replace(LONG_INTEGER, '$1"$2"')}]`;
  return (JSON.parse(json) as Record<string, Cell>[]).map((row) => Object.values(row));
}
