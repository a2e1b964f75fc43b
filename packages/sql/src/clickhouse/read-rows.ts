import type { ResultCell } from '../database';

/**
 * Matches unquoted long integers, which `JSON.parse` would round; a server setting decides whether
 * they are quoted. It cannot match inside a string, where quotes are escaped.
 */
const LONG_INTEGER = /("_+\d+":)(-?\d{16,})(?=[,}])/g;

/**
 * Parses a JSONEachRow response as it arrives. Its columns must be named `_0`, `_1` and so on. If
 * the query fails after its first rows, the response ends with the error's text, which is thrown.
 */
export async function* readRows(body: AsyncIterable<Uint8Array>): AsyncGenerator<ResultCell[][]> {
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
  if (!rest) return;
  const errorStart = rest.search(/Code: \d+[.,] (DB::|e\.display)/);
  throw new Error(rest.slice(Math.max(0, errorStart)));
}

function parse(lines: readonly string[]): ResultCell[][] {
  const json = `[${lines.join().replace(LONG_INTEGER, '$1"$2"')}]`;
  return (JSON.parse(json) as Record<string, ResultCell>[]).map((row) => Object.values(row));
}
