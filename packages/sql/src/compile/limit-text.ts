import type { Dialect } from '../dialect';
import type { OutputColumn } from './expression';

/**
 * Wraps a SELECT, whose outputs have the quoted `names`, so that the database hands over at most
 * `maxBytes` of text. Past that, texts are null, and an added last column is 1 instead of 0.
 */
export function limitText(
  select: string,
  names: readonly string[],
  outputs: readonly OutputColumn[],
  maxBytes: number,
  { byteLength }: Dialect,
): string {
  const texts = names.filter((_, i) => ['string', 'vector'].includes(outputs[i]!.type));
  if (!byteLength || texts.length === 0) return select;
  const lengths = texts.map((name) => `coalesce(${byteLength(name)}, 0)`);
  // A window with no order of its own streams, and keeps the order of the rows.
  const total = `sum(${sumOf(lengths)}) OVER (ROWS UNBOUNDED PRECEDING)`;
  const fits = `text_bytes <= ${Math.floor(maxBytes)}`;
  const columns = names.map((name) =>
    texts.includes(name) ? `CASE WHEN ${fits} THEN ${name} END AS ${name}` : name,
  );
  return [
    `SELECT ${columns.join(', ')}, CASE WHEN ${fits} THEN 0 ELSE 1 END`,
    `FROM (SELECT *, ${total} AS text_bytes FROM (${select}) AS answer) AS measured`,
  ].join('\n');
}

/** Adds in a balanced tree, since a database limits the depth of an expression. */
function sumOf(terms: readonly string[]): string {
  if (terms.length === 1) return terms[0]!;
  const half = terms.length >> 1;
  return `(${sumOf(terms.slice(0, half))} + ${sumOf(terms.slice(half))})`;
}
